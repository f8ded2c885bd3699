package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/** EAN-13, UPC-A, EAN-8, UPC-E and Code 128. The bars are far shorter than GS1 asks: a label has no room for more. */
final class Barcode {
    // The symbologies, as the record numbers them.
    static final int GTIN = 0;
    static final int UPC_E = 1;
    static final int CODE_128 = 2;

    /** Number set A, seven modules for each digit. Set C is its inverse. */
    private static final String SET_A = "\015\031\023\075\043\061\057\073\067\013";

    private static final String SET_B = "\047\063\033\041\035\071\005\021\011\027";

    /** For each first digit of an EAN-13, which of the next six are in set B. */
    private static final String EAN_PARITIES = "\000\013\015\016\023\031\034\025\026\032";

    /** The same for each check digit of a UPC-E of number system 0. System 1 has the inverse. */
    private static final String UPC_E_PARITIES = "\070\064\062\061\054\046\043\052\051\045";

    /** The eleven modules of each Code 128 value. */
    private static final String CODE_128_SYMBOLS =
            "\u06cc\u066c\u0666\u0498\u048c\u044c\u04c8\u04c4\u0464\u0648\u0644\u0624\u059c\u04dc\u04ce\u05cc"
                    + "\u04ec\u04e6\u0672\u065c\u064e\u06e4\u0674\u076e\u074c\u072c\u0726\u0764\u0734\u0732\u06d8\u06c6"
                    + "\u0636\u0518\u0458\u0446\u0588\u0468\u0462\u0688\u0628\u0622\u05b8\u058e\u046e\u05d8\u05c6\u0476"
                    + "\u0776\u068e\u062e\u06e8\u06e2\u06ee\u0758\u0746\u0716\u0768\u0762\u071a\u077a\u0642\u078a\u0530"
                    + "\u050c\u04b0\u0486\u042c\u0426\u0590\u0584\u04d0\u04c2\u0434\u0432\u0612\u0650\u07ba\u0614\u047a"
                    + "\u053c\u04bc\u049e\u05e4\u04f4\u04f2\u07a4\u0794\u0792\u06de\u06f6\u07b6\u0578\u051e\u045e\u05e8"
                    + "\u05e2\u07a8\u07a2\u05de\u05ee\u075e\u07ae\u0684\u0690\u069c";

    private static final int SWITCH_TO_C = 99;
    private static final int START_B = 104;
    private static final int START_C = 105;
    private static final int CHECK_MODULUS = 103;
    private static final int STOP = 0b1100011101011;

    private static final int EDGE_GUARD = 0b101;
    private static final int CENTRE_GUARD = 0b01010;
    private static final int UPC_E_GUARD = 0b010101;

    /** The longest Code 128, with its start, check, stop and quiet zones. */
    private static final int MAX_MODULES = 11 * (ProductRecord.MAX_CODE_LENGTH + 2) + 13 + 2 * 10;

    /** The bars with their quiet zones. Higher than wide, they make a ladder. */
    final Box box = new Box();

    private final byte[] modules = new byte[MAX_MODULES / 8 + 1];
    private int count;
    private int moduleSize;

    /** Takes a code in ASCII, or none. Returns false if the symbology cannot say it or its check digit is wrong. */
    boolean encode(int symbology, byte[] code, int at, int length) {
        count = 0;
        if (length == 0) {
            return symbology == GTIN;
        }
        return symbology == CODE_128
                ? encode128(code, at, at + length)
                : symbology <= UPC_E && encodeRetail(symbology == UPC_E, code, at, length);
    }

    /** Sizes the symbol for its room, at two pixels a module if it can. Returns its length: 0 if it cannot fit. */
    int fit(int room) {
        moduleSize = 2 * count <= room ? 2 : count <= room ? 1 : 0;
        return count * moduleSize;
    }

    void draw(Surface surface) {
        if (box.y >= surface.clipBottom() || box.bottom() <= surface.clipTop()) {
            return;
        }
        boolean ladder = box.height > box.width;
        int start = ladder ? box.y : box.x;
        int shift = moduleSize >> 1;
        int from = Math.max(0, ((ladder ? surface.clipTop() : surface.clipLeft()) - start) >> shift);
        int to = Math.min(count, ((ladder ? surface.clipBottom() : surface.clipRight()) - start + 1) >> shift);
        for (int i = from, bar = 0; i <= to; i++) {
            if (i < to && (modules[i >> 3] >> (i & 7) & 1) != 0) {
                bar += moduleSize;
            } else if (bar > 0) {
                int at = start + i * moduleSize - bar;
                if (ladder) {
                    surface.fill(box.x, at, box.width, bar, Surface.BLACK);
                } else {
                    surface.fill(at, box.y, bar, box.height, Surface.BLACK);
                }
                bar = 0;
            }
        }
    }

    private boolean encodeRetail(boolean upcE, byte[] code, int at, int digits) {
        if (digits != 8 && (upcE || digits < 12 || digits > 13)) {
            return false;
        }
        // A UPC-E is checked as the UPC-A that it stands for. Its sixth digit says where zeros were left out, and so
        // which digits weigh three: bit 0 is the first digit, and the sixth itself counts only if it is no 3 or 4.
        int sixth = code[at + 6] - '0';
        int triple = !upcE
                ? (digits == 13 ? 0xAAA : 0x555)
                : sixth <= 2 ? 0x2D : sixth == 3 ? 0x25 : sixth == 4 ? 0x35 : 0x55;
        int sum = upcE && (sixth == 3 || sixth == 4) ? -sixth : 0;
        for (int i = 0; i < digits; i++) {
            int digit = code[at + i] - '0';
            if (digit < 0 || digit > 9) {
                return false;
            }
            sum += (triple >> i & 1) != 0 ? 3 * digit : digit;
        }
        int first = code[at] - '0';
        int parity = upcE
                ? UPC_E_PARITIES.charAt(code[at + 7] - '0') ^ -first
                : digits == 13 ? EAN_PARITIES.charAt(first) : 0;
        int drawn = upcE ? 6 : digits & ~1;
        int half = upcE ? 6 : drawn / 2;
        at += upcE ? 1 : digits & 1;
        append(0, digits == 13 ? 11 : digits == 12 || upcE ? 9 : 7);
        append(EDGE_GUARD, 3);
        for (int i = 0; i < drawn; i++) {
            if (i == half) {
                append(CENTRE_GUARD, 5);
            }
            int pattern = (i < half && (parity << i & 0x20) != 0 ? SET_B : SET_A).charAt(code[at + i] - '0');
            append(i < half ? pattern : ~pattern, 7);
        }
        append(upcE ? UPC_E_GUARD : EDGE_GUARD, upcE ? 6 : 3);
        append(0, digits == 12 ? 9 : 7);
        return sum % 10 == 0 && (!upcE || first <= 1);
    }

    /** In code set B, then from the last four or more digits on in set C, which takes them in pairs. */
    private boolean encode128(byte[] code, int at, int end) {
        int pairs = end;
        while (pairs > at && code[pairs - 1] >= '0' && code[pairs - 1] <= '9') {
            pairs--;
        }
        pairs = end - pairs < 4 ? end : pairs + ((end - pairs) & 1);
        boolean inC = pairs == at;
        int sum = inC ? START_C : START_B;
        append(0, 10);
        append(CODE_128_SYMBOLS.charAt(sum), 11);
        for (int weight = 1; at < end; weight++) {
            int value;
            if (inC) {
                value = 10 * (code[at] - '0') + code[at + 1] - '0';
                at += 2;
            } else if (at == pairs) {
                value = SWITCH_TO_C;
                inC = true;
            } else if (code[at] < ' ' || code[at] > '~') {
                return false;
            } else {
                value = code[at++] - ' ';
            }
            sum += weight * value;
            append(CODE_128_SYMBOLS.charAt(value), 11);
        }
        append(CODE_128_SYMBOLS.charAt(sum % CHECK_MODULUS), 11);
        append(STOP, 13);
        append(0, 10);
        return true;
    }

    private void append(int pattern, int length) {
        for (int bit = length - 1; bit >= 0; bit--, count++) {
            int before = (count & 7) == 0 ? 0 : modules[count >> 3];
            modules[count >> 3] = (byte) (before | (pattern >> bit & 1) << (count & 7));
        }
    }
}
