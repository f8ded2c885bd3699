package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/** EAN-13, UPC-A and EAN-8. The bars are far shorter than GS1 asks, since a label has no room for more. */
final class Barcode {
    /** An EAN-13 or UPC-A with both quiet zones. */
    static final int MAX_MODULES = 113;

    /** Number set A, seven modules for each digit. Set C is its inverse, and set B is C backwards. */
    private static final String SET_A = "\015\031\023\075\043\061\057\073\067\013";

    /** For each first digit of an EAN-13, which of the next six are in set B. */
    private static final String PARITIES = "\000\013\015\016\023\031\034\025\026\032";

    private static final int EDGE_GUARD = 0b101;
    private static final int CENTRE_GUARD = 0b01010;

    private final boolean[] modules = new boolean[95];
    private final Box box;
    private int count;
    private int moduleSize;
    private int origin;

    Barcode(Box box) {
        this.box = box;
    }

    static boolean isValid(Text text, int start, int end) {
        int sum = 0;
        for (int i = end - 1, weight = 1; i >= start; i--, weight ^= 2) {
            if (text.at(i) > 9) {
                return false;
            }
            sum += weight * text.at(i);
        }
        int digits = end - start;
        return (digits == 8 || digits == 12 || digits == 13) && sum % 10 == 0;
    }

    void clear() {
        count = 0;
    }

    /** Centres the symbol in its box, at two pixels a module if it can. Returns false if even one is too many. */
    boolean set(Text text, int start, int end) {
        int digits = end - start;
        int parity = digits == 13 ? PARITIES.charAt(text.at(start++)) : 0;
        int half = (end - start) / 2;
        count = 0;
        append(EDGE_GUARD, 3);
        for (int i = 0; i < 2 * half; i++) {
            int pattern = SET_A.charAt(text.at(start + i));
            if (i == half) {
                append(CENTRE_GUARD, 5);
            }
            append(i >= half ? ~pattern : (parity << i & 0x20) != 0 ? backwards(~pattern) : pattern, 7);
        }
        append(EDGE_GUARD, 3);

        int quietBefore = digits == 13 ? 11 : digits == 12 ? 9 : 7;
        int total = quietBefore + count + (digits == 12 ? 9 : 7);
        int room = Math.max(box.width, box.height);
        moduleSize = Math.min(2, room / total);
        origin = (room - total * moduleSize) / 2 + quietBefore * moduleSize;
        return moduleSize > 0;
    }

    void draw(Surface surface) {
        if (box.y >= surface.clipBottom() || box.bottom() <= surface.clipTop()) {
            return;
        }
        boolean ladder = box.height > box.width;
        int start = origin + (ladder ? box.y : box.x);
        int limit = ladder ? surface.clipBottom() : surface.clipRight();
        int first = Math.max(0, ((ladder ? surface.clipTop() : surface.clipLeft()) - start) / Math.max(1, moduleSize));
        for (int i = first, at = start + first * moduleSize; i < count && at < limit; i++, at += moduleSize) {
            if (modules[i] && ladder) {
                surface.fill(box.x, at, box.width, moduleSize, Surface.BLACK);
            } else if (modules[i]) {
                surface.fill(at, box.y, moduleSize, box.height, Surface.BLACK);
            }
        }
    }

    private void append(int pattern, int length) {
        for (int bit = length - 1; bit >= 0; bit--) {
            modules[count++] = (pattern >> bit & 1) != 0;
        }
    }

    private static int backwards(int pattern) {
        int result = 0;
        for (int bit = 0; bit < 7; bit++) {
            result = result << 1 | (pattern >> bit & 1);
        }
        return result;
    }
}
