package org.inkshelf.sim;

/** The RAM address counter of the SSD family, which runs through a window in one of eight orders. */
final class AddressCounter {
    private static final int X_MASK = 0x3F;
    private static final int Y_MASK = 0x1FF;

    int x;
    int y;

    static int word(int[] register, int at) {
        return (register[at] | register[at + 1] << 8) & Y_MASK;
    }

    /** At the window's end an axis returns to its start, and the other takes a step. */
    void step(int entryMode, int[] windowX, int[] windowY) {
        if ((entryMode & 4) == 0 ? stepX(entryMode, windowX) : stepY(entryMode, windowY)) {
            if ((entryMode & 4) == 0) {
                stepY(entryMode, windowY);
            } else {
                stepX(entryMode, windowX);
            }
        }
    }

    private boolean stepX(int entryMode, int[] window) {
        boolean wraps = x == (window[1] & X_MASK);
        x = (wraps ? window[0] : x + ((entryMode & 1) != 0 ? 1 : -1)) & X_MASK;
        return wraps;
    }

    private boolean stepY(int entryMode, int[] window) {
        boolean wraps = y == word(window, 2);
        y = (wraps ? word(window, 0) : y + ((entryMode & 2) != 0 ? 1 : -1)) & Y_MASK;
        return wraps;
    }
}
