package org.inkshelf.product;

/** A product as a person wrote it. What was left out is empty. */
public record ProductText(String name, String price, String was, String currency, String quantity, String gtin) {
    public ProductText {
        name = Texts.clean(name);
        price = Texts.clean(price);
        was = blankIfNothing(was);
        currency = blankIfNothing(currency);
        quantity = blankIfNothing(quantity);
        gtin = blankIfNothing(gtin);
    }

    private static String blankIfNothing(String text) {
        String clean = Texts.clean(text);
        return clean.matches("(?i)[-–—]+|n/?a|null|none|nan|\\\\N") ? "" : clean;
    }
}
