package org.inkshelf.label;

import java.io.ByteArrayOutputStream;
import java.io.UnsupportedEncodingException;

/**
 * Builds the record from which a {@link PriceLabel} is drawn. Money is counted in the currency's smallest unit. Text
 * should be in composed form (NFC).
 */
public final class ProductRecord {
    /** The highest price. */
    public static final int MAX_PRICE = 999_999_999;

    /** The longest name, in bytes of UTF-8. */
    public static final int MAX_NAME_BYTES = 160;

    /** The longest quantity, in bytes of UTF-8. */
    public static final int MAX_QUANTITY_BYTES = 40;

    /** The longest currency symbol or unit, in bytes of UTF-8. */
    public static final int MAX_SYMBOL_BYTES = 10;

    static final int VERSION = 1;
    static final int MAX_GTIN_DIGITS = 13;
    static final int HEADER_BYTES = 18;
    static final int MAX_TEXT_BYTES = MAX_NAME_BYTES + MAX_QUANTITY_BYTES + 2 * MAX_SYMBOL_BYTES + MAX_GTIN_DIGITS;
    static final int MAX_BYTES = HEADER_BYTES + 5 + MAX_TEXT_BYTES;

    // The format byte.
    static final int DECIMALS = 0x03;
    static final int SYMBOL_FIRST = 0x04;
    static final int SYMBOL_SPACED = 0x08;

    private final String name;
    private final int price;
    private int was;
    private int format = 2;
    private char decimalSeparator = '.';
    private char groupSeparator = ',';
    private String symbol = "";
    private String quantity = "";
    private String unit = "";
    private int packs;
    private int millionths;
    private String gtin = "";

    /** Starts a record with two decimals and no currency symbol. */
    public ProductRecord(String name, int price) {
        this.name = name;
        this.price = price;
    }

    /** Makes it an offer. The prior price must be the higher. */
    public ProductRecord was(int priorPrice) {
        was = priorPrice;
        return this;
    }

    /** Sets the currency, with its 0 to 3 decimals, and where its symbol stands. */
    public ProductRecord currency(String symbol, int decimals, boolean symbolFirst, boolean spaced) {
        if (decimals < 0 || decimals > DECIMALS) {
            throw new IllegalArgumentException("a currency has 0 to 3 decimals");
        }
        this.symbol = symbol;
        format = decimals | (symbolFirst ? SYMBOL_FIRST : 0) | (spaced ? SYMBOL_SPACED : 0);
        return this;
    }

    /** Sets the separators: a point or comma, and a point, comma, apostrophe, space or 0 for none. */
    public ProductRecord separators(char decimal, char group) {
        if (!Product.areSeparators(decimal, group)) {
            throw new IllegalArgumentException("unusable separators");
        }
        decimalSeparator = decimal;
        groupSeparator = group;
        return this;
    }

    /** Sets the quantity as it is printed. */
    public ProductRecord quantity(String text) {
        quantity = text;
        return this;
    }

    /** Adds a unit price: 6 x 330 ml is {@code unitPrice("l", 6, 330_000)}. There are at most 65535 packs. */
    public ProductRecord unitPrice(String unit, int packs, int millionthsOfUnitEach) {
        if (packs < 1 || packs > 0xFFFF || millionthsOfUnitEach < 1) {
            throw new IllegalArgumentException("the quantity is out of range");
        }
        this.unit = unit;
        this.packs = packs;
        millionths = millionthsOfUnitEach;
        return this;
    }

    /** Adds a barcode: the 13, 12 or 8 digits of an EAN-13, UPC-A or EAN-8, check digit included. */
    public ProductRecord gtin(String digits) {
        gtin = digits;
        return this;
    }

    /** The record. {@link PriceLabel#set} checks its values. */
    public byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        put(out, VERSION | format << 8 | decimalSeparator << 16 | groupSeparator << 24, 4);
        put(out, price, 4);
        put(out, was, 4);
        put(out, packs, 2);
        put(out, millionths, 4);
        put(out, symbol, MAX_SYMBOL_BYTES);
        put(out, unit, MAX_SYMBOL_BYTES);
        put(out, quantity, MAX_QUANTITY_BYTES);
        put(out, gtin, MAX_GTIN_DIGITS);
        put(out, name, MAX_NAME_BYTES);
        return out.toByteArray();
    }

    private static void put(ByteArrayOutputStream out, int value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.write(value >> 8 * i);
        }
    }

    private static void put(ByteArrayOutputStream out, String text, int maxBytes) {
        byte[] utf8;
        try {
            utf8 = text.getBytes("UTF-8");
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException("the VM was built without UTF-8", e);
        }
        if (utf8.length > maxBytes) {
            throw new IllegalArgumentException("'" + text + "' is longer than " + maxBytes + " bytes");
        }
        out.write(utf8.length);
        out.write(utf8, 0, utf8.length);
    }
}
