package org.inkshelf.sim;

import java.util.Arrays;

/** One plane of controller RAM, which knows which of its bytes have been written. */
final class Ram {
    /** The value of a bit that nobody has written. */
    static final int UNDEFINED = 2;

    private static final short UNWRITTEN = -1;

    /** What an unwritten byte reads as. */
    private static final int NOISE = 0x5A;

    private final int rowBytes;
    private final int rows;
    private final short[] cells;

    Ram(Chip chip) {
        rowBytes = chip.ramRowBytes;
        rows = chip.ramRows;
        cells = new short[rowBytes * rows];
        lose();
    }

    void lose() {
        Arrays.fill(cells, UNWRITTEN);
    }

    boolean contains(int column, int row) {
        return column >= 0 && column < rowBytes && row >= 0 && row < rows;
    }

    void write(int column, int row, int value) {
        cells[row * rowBytes + column] = (short) value;
    }

    int read(int column, int row) {
        int cell = contains(column, row) ? cells[row * rowBytes + column] : UNWRITTEN;
        return cell == UNWRITTEN ? NOISE : cell;
    }

    /** 0, 1 or {@link #UNDEFINED}. Bit 7 is the leftmost pixel. */
    int bit(int x, int row) {
        int cell = contains(x >> 3, row) ? cells[row * rowBytes + (x >> 3)] : UNWRITTEN;
        return cell == UNWRITTEN ? UNDEFINED : cell >> (7 - (x & 7)) & 1;
    }

    void copyFrom(Ram other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
    }
}
