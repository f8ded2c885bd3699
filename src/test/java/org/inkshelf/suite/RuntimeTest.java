package org.inkshelf.suite;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Java's own rules, which an ahead-of-time translation has to be taught. */
public class RuntimeTest {
    private static final int SLOTS = 12;

    /** Not known when compiling. */
    private final int zero = Rig.BOARD.flashSize() % 4;

    @Test
    public void shiftCountsWrap() {
        assertEquals(2, 1 << (33 + zero));
        assertEquals(4, 8L >>> (65 + zero));
    }

    @Test
    public void implicitExceptionsSurviveCollections() {
        int caught = 0;
        for (int i = 0; i < 40_000; i++) {
            try {
                caught -= provoke(i % 5);
            } catch (ArithmeticException
                    | NegativeArraySizeException
                    | IndexOutOfBoundsException
                    | NullPointerException
                    | ClassCastException e) {
                caught++;
            }
        }
        assertEquals(40_000, caught);
    }

    @Test
    public void liveObjectsSurviveCollections() {
        byte[][] slots = new byte[SLOTS][];
        int random = 1;
        for (int i = 0; i < 100_000; i++) {
            random = random * 1_103_515_245 + 12_345;
            int slot = (random >>> 8) % SLOTS;
            byte[] old = slots[slot];
            if (old != null) {
                assertEquals((byte) (old.length + slot), old[old.length - 1]);
            }
            byte[] fresh = new byte[1 + (random >>> 24)];
            fresh[fresh.length - 1] = (byte) (fresh.length + slot);
            slots[slot] = fresh;
        }
    }

    private int provoke(int kind) {
        Object thing = kind == 3 + zero ? null : new byte[1];
        switch (kind) {
            case 0:
                return 1 / zero;
            case 1:
                return new int[zero - 1].length;
            case 4:
                return ((String) thing).length();
            default:
                return ((byte[]) thing)[kind];
        }
    }
}
