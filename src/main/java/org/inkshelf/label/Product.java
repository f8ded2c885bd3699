package org.inkshelf.label;

/** A product record, checked and unpacked. Its texts go into a {@link Text} as glyphs. */
final class Product {
    // The texts, in the record's order.
    static final int SYMBOL = 0;
    static final int UNIT = 1;
    static final int QUANTITY = 2;
    static final int GTIN = 3;
    static final int NAME = 4;

    private static final long MILLION = 1_000_000;

    int price;
    int was;
    int missingGlyphs;

    private final Text text;
    private final int[] starts = new int[NAME + 2];
    private int format;
    private int decimalSeparator;
    private int groupSeparator;
    private long millionths;

    Product(Text text) {
        this.text = text;
    }

    static boolean areSeparators(int decimal, int group) {
        return (decimal == '.' || decimal == ',')
                && group != decimal
                && (group == 0 || group == '.' || group == ',' || group == '\'' || group == ' ');
    }

    /** Returns false if the bytes are not a sound record. */
    boolean read(byte[] record, int offset, int length) {
        if (length < ProductRecord.HEADER_BYTES || record[offset] != ProductRecord.VERSION) {
            return false;
        }
        format = record[offset + 1];
        decimalSeparator = record[offset + 2];
        groupSeparator = record[offset + 3];
        price = number(record, offset + 4, 4);
        was = number(record, offset + 8, 4);
        millionths = (long) number(record, offset + 12, 2) * number(record, offset + 14, 4);
        return format >> 4 == 0
                && areSeparators(decimalSeparator, groupSeparator)
                && price >= 0
                && price <= ProductRecord.MAX_PRICE
                && (was == 0 || (was > price && was <= ProductRecord.MAX_PRICE))
                && readTexts(record, offset + ProductRecord.HEADER_BYTES, offset + length)
                && (has(UNIT) ? millionths > 0 : millionths == 0)
                && has(NAME)
                && (!has(GTIN) || Barcode.isValid(text, start(GTIN), end(GTIN)));
    }

    int start(int field) {
        return starts[field];
    }

    int end(int field) {
        return starts[field + 1];
    }

    boolean has(int field) {
        return end(field) > start(field);
    }

    int decimals() {
        return format & ProductRecord.DECIMALS;
    }

    boolean isSymbolFirst() {
        return (format & ProductRecord.SYMBOL_FIRST) != 0;
    }

    /** Rounded half up. */
    long unitPrice() {
        return (2 * MILLION * price + millionths) / (2 * millionths);
    }

    /** Rounded down: a saving is never overstated. */
    int percentSaved() {
        return (int) (100L * (was - price) / was);
    }

    /** Appends an amount without its symbol. */
    void appendNumber(long amount) {
        text.appendNumber(amount, decimals(), decimalSeparator, groupSeparator);
    }

    /** Appends an amount with its symbol. */
    void appendMoney(long amount) {
        boolean spaced = has(SYMBOL) && (format & ProductRecord.SYMBOL_SPACED) != 0;
        if (!isSymbolFirst()) {
            appendNumber(amount);
        } else {
            append(SYMBOL);
        }
        if (spaced) {
            text.append(' ');
        }
        if (isSymbolFirst()) {
            appendNumber(amount);
        } else {
            append(SYMBOL);
        }
    }

    void append(int field) {
        text.appendCopy(start(field), end(field));
    }

    private boolean readTexts(byte[] record, int at, int end) {
        text.truncate(0);
        missingGlyphs = 0;
        for (int field = SYMBOL; field <= NAME; field++) {
            int length = at < end ? record[at++] & 0xFF : -1;
            if (length < 0 || length > maxBytes(field) || length > end - at || !readUtf8(record, at, at + length)) {
                return false;
            }
            at += length;
            starts[field + 1] = text.length();
        }
        return at == end;
    }

    private boolean readUtf8(byte[] record, int at, int end) {
        while (at < end) {
            int lead = record[at++] & 0xFF;
            int more = lead < 0x80 ? 0 : lead < 0xC2 ? -1 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : lead < 0xF5 ? 3 : -1;
            if (more < 0 || more > end - at) {
                return false;
            }
            int codePoint = more == 0 ? lead : lead & 0x3F >> more;
            for (; more > 0; more--) {
                if ((record[at] & 0xC0) != 0x80) {
                    return false;
                }
                codePoint = codePoint << 6 | (record[at++] & 0x3F);
            }
            if (!text.append(codePoint)) {
                missingGlyphs++;
            }
        }
        return true;
    }

    private static int maxBytes(int field) {
        switch (field) {
            case NAME:
                return ProductRecord.MAX_NAME_BYTES;
            case GTIN:
                return ProductRecord.MAX_GTIN_DIGITS;
            case QUANTITY:
                return ProductRecord.MAX_QUANTITY_BYTES;
            default:
                return ProductRecord.MAX_SYMBOL_BYTES;
        }
    }

    private static int number(byte[] record, int at, int bytes) {
        int value = 0;
        for (int i = bytes - 1; i >= 0; i--) {
            value = value << 8 | (record[at + i] & 0xFF);
        }
        return value;
    }
}
