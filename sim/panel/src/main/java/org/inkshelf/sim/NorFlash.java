package org.inkshelf.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.inkshelf.sim.Finding.Kind;

/** NOR flash: erased a page at a time, and programmed in aligned words that can only clear bits. */
public final class NorFlash {
    private static final int WORD = 4;

    private final byte[] cells;
    private final int pageBytes;
    private final int[] erases;
    private final BitSet deaf = new BitSet();
    private final BitSet weak = new BitSet();
    private final BitSet programmed = new BitSet();
    private final Findings findings;
    private int writeUnit = WORD;

    NorFlash(int size, int pageBytes, Findings findings) {
        if (pageBytes < WORD || pageBytes % WORD != 0 || size < 0 || size % pageBytes != 0) {
            throw new IllegalArgumentException("the flash size must be a whole number of pages");
        }
        this.pageBytes = pageBytes;
        this.findings = findings;
        cells = new byte[size];
        erases = new int[size / pageBytes];
        Arrays.fill(cells, (byte) 0xFF);
    }

    public int size() {
        return cells.length;
    }

    public int pageBytes() {
        return pageBytes;
    }

    public int writeUnit() {
        return writeUnit;
    }

    /** Makes it flash with ECC, which programs 8 or 16 bytes at a time and only once, even if that write was cut. */
    public void setWriteUnit(int bytes) {
        if (bytes != WORD && bytes != 8 && bytes != 16) {
            throw new IllegalArgumentException("flash programs 4, 8 or 16 bytes at a time");
        }
        writeUnit = bytes;
    }

    public byte[] contents() {
        return cells.clone();
    }

    /** Overwrites the cells, as a programmer or decay would. */
    public void restore(byte[] contents) {
        System.arraycopy(contents, 0, cells, 0, cells.length);
        for (int i = 0; i < cells.length && writeUnit > WORD; i++) {
            programmed.set(i, cells[i] != -1);
        }
    }

    /** How often the most worn page has been erased. */
    public int mostErases() {
        return Arrays.stream(erases).max().orElse(0);
    }

    /** Makes erasing a page do nothing. */
    public void refuseErase(int page) {
        deaf.set(page);
    }

    /** Makes the lowest bit of every byte in a page refuse to clear. */
    public void refuseProgram(int page) {
        weak.set(page);
    }

    /** Mends every page. */
    public void mend() {
        deaf.clear();
        weak.clear();
    }

    void read(int address, byte[] data, int offset, int length) {
        if (accepts("read", address, length, 1)) {
            System.arraycopy(cells, address, data, offset, length);
        }
    }

    void write(int address, byte[] data, int offset, int length) {
        if (!accepts("write", address, length, writeUnit)) {
            return;
        }
        if (writeUnit > WORD && !programmed.get(address, address + length).isEmpty()) {
            findings.violation(Kind.FLASH, String.format("flash at %X is programmed a second time", address));
            return;
        }
        programmed.set(address, address + length);
        for (int i = 0; i < length; i++) {
            if ((data[offset + i] & ~cells[address + i]) != 0) {
                findings.violation(Kind.FLASH, String.format("flash write at %X would have to set bits", address));
                return;
            }
        }
        for (int i = 0; i < length; i++) {
            cells[address + i] &= (byte) (data[offset + i] | (weak.get((address + i) / pageBytes) ? 1 : 0));
        }
    }

    void erase(int address) {
        if (accepts("erase", address, pageBytes, pageBytes) && !deaf.get(address / pageBytes)) {
            Arrays.fill(cells, address, address + pageBytes, (byte) 0xFF);
            programmed.clear(address, address + pageBytes);
            erases[address / pageBytes]++;
        }
    }

    /** Runs an operation on a range, and leaves it in one of the states that a power cut can. */
    void tear(int address, int length, Random random, Runnable operation) {
        byte[] before = contents();
        BitSet programmedBefore = (BitSet) programmed.clone();
        operation.run();
        programmed.or(programmedBefore);
        int manner = random.nextInt(6);
        int reached = random.nextInt(length + 1);
        for (int i = 0; i < length && address >= 0 && address + i < cells.length; i++) {
            int notDone = bitsNotDone(manner, i, reached, random);
            int at = address + i;
            cells[at] = (byte) (manner == 5 ? notDone : (cells[at] & ~notDone) | (before[at] & notDone));
        }
    }

    private static int bitsNotDone(int manner, int i, int reached, Random random) {
        switch (manner) {
            case 0:
                return 0;
            case 1:
                return 0xFF;
            case 2:
                return i < reached ? 0 : i < reached + WORD ? random.nextInt() : 0xFF;
            case 3:
                return i == reached ? 1 << random.nextInt(8) : 0;
            default:
                return random.nextInt();
        }
    }

    private boolean accepts(String what, int address, int length, int alignment) {
        boolean inside = address >= 0 && length >= 0 && length <= cells.length - address;
        if (inside && address % alignment == 0 && length % alignment == 0) {
            return true;
        }
        findings.violation(
                Kind.FLASH,
                String.format(
                        "flash %s of %d bytes at %X is %s",
                        what, length, address, inside ? "not aligned" : "outside the region"));
        return false;
    }
}
