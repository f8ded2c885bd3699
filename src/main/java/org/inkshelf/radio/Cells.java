package org.inkshelf.radio;

import static org.inkshelf.radio.BridgeProtocol.CELLS;
import static org.inkshelf.radio.BridgeProtocol.FIRST_LONG_CELL;
import static org.inkshelf.radio.BridgeProtocol.MIDDLE_BYTES;
import static org.inkshelf.radio.BridgeProtocol.SHORT_CELLS;

/** The sealed messages that a bridge holds. The host decides which cell takes which. */
final class Cells {
    static final int NONE = -1;

    /** Stands for every ordinal. */
    static final int ANY = -1;

    private static final char FREE = 0xFFFF;

    final byte[] bytes = new byte[offsetOf(CELLS)];
    final char[] lengths = new char[CELLS];
    final byte[] sessions = new byte[CELLS];

    private final char[] numbers = new char[CELLS];
    private final byte[] ordinals = new byte[CELLS];

    static int offsetOf(int cell) {
        return cell * OnAir.FRAGMENT_BYTES
                + Math.max(0, cell - SHORT_CELLS) * (MIDDLE_BYTES - OnAir.FRAGMENT_BYTES)
                + Math.max(0, cell - FIRST_LONG_CELL) * (OnAir.MAX_MESSAGE_BYTES - MIDDLE_BYTES);
    }

    void clear() {
        for (int cell = 0; cell < CELLS; cell++) {
            free(cell);
        }
    }

    void free(int cell) {
        numbers[cell] = FREE;
    }

    /** Ignores what does not fit. */
    void load(int cell, int number, int ordinal, int session, byte[] message, int at, int length) {
        if (cell < CELLS && length > 0 && length <= offsetOf(cell + 1) - offsetOf(cell)) {
            int old = find(number, ordinal);
            if (old != NONE) {
                free(old);
            }
            numbers[cell] = (char) number;
            ordinals[cell] = (byte) ordinal;
            sessions[cell] = (byte) session;
            lengths[cell] = (char) length;
            System.arraycopy(message, at, bytes, offsetOf(cell), length);
        }
    }

    int find(int number, int ordinal) {
        char[] held = numbers;
        for (int cell = 0; cell < CELLS; cell++) {
            if (held[cell] == number && (ordinal == ANY || ordinals[cell] == (byte) ordinal)) {
                return cell;
            }
        }
        return NONE;
    }
}
