package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/** Sets the amounts, each in a strip from the bottom of a box. An amount is set whole, or clears {@link Scene#fits}. */
final class PriceFields {
    /** Around the saving in its badge, and the price in its field. */
    private static final int PADDING = 3;

    /** In a narrower box the currency symbol may have a line of its own. */
    private static final int NARROW = 125;

    private final Scene scene;
    private final Text text;
    private final Product product;
    private final Paragraph paragraph;
    private final boolean lightAccent;

    /** Where the price that was last set begins. */
    int priceLeft;

    PriceFields(Scene scene, Product product, Paragraph paragraph, boolean lightAccent) {
        this.scene = scene;
        this.product = product;
        this.paragraph = paragraph;
        this.lightAccent = lightAccent;
        text = scene.text;
    }

    /** The price in font {@code smallest} or larger, flush right, with the words above and below that belong to it. */
    void takePrice(Box box, int smallest, int wordsFont) {
        // Yellow type cannot be read on white, so on such a panel an offer's price is black on a yellow field.
        boolean onField = product.was != 0 && lightAccent;
        int padding = onField ? wordsFont == Scene.LARGE ? 3 * PADDING : PADDING : 0;
        int bottom = box.bottom();
        box.set(box.x + padding, box.y + padding, box.width - 2 * padding, box.height - 2 * padding);
        if (product.deposit != 0) {
            int start = text.length();
            text.append('+');
            text.append(' ');
            product.appendMoney(product.deposit, 0);
            takePair(box, start, ' ', Product.DEPOSIT, wordsFont, true);
        }
        paragraph.take(
                box, product.start(Product.PER), product.end(Product.PER), Math.min(wordsFont, Scene.MEDIUM), true);
        int leadFont = Math.max(Scene.LARGE, wordsFont - 1);
        int leadHeight = product.has(Product.LEAD) ? scene.font(leadFont).lineHeight : 0;
        int ink = product.was == 0 || onField ? Surface.BLACK : Surface.ACCENT;
        int start = text.length();
        product.appendNumber(product.price, 0);
        int font = Scene.NUMERALS_104;
        while (font < Scene.LARGE && !takeRaised(box, box.height - leadHeight, font, start, ink)) {
            font++;
        }
        if (font == Scene.LARGE) {
            text.truncate(start);
            product.appendMoney(product.price, 0);
            if (scene.width(Scene.SMALL, start, text.length()) > box.width) {
                paragraph.take(box, product.start(Product.SYMBOL), product.end(Product.SYMBOL), Scene.MEDIUM, true);
                text.truncate(start);
                product.appendNumber(product.price, 0);
            }
            font = takeLine(box, start, text.length(), Scene.LARGE, ink, true);
            priceLeft = box.x;
        }
        scene.fits &= font <= smallest;
        int x = box.x;
        int width = box.width;
        int leadWidth = scene.width(leadFont, product.start(Product.LEAD), product.end(Product.LEAD));
        box.x = Math.max(x, Math.min(priceLeft, x + width - leadWidth));
        box.width = x + width - box.x;
        paragraph.take(box, product.start(Product.LEAD), product.end(Product.LEAD), leadFont, false);
        box.set(x - padding, box.y - padding, width + 2 * padding, box.height);
        if (onField) {
            scene.addRectangle(box.x, box.bottom(), box.width, bottom - box.bottom(), Surface.ACCENT);
        }
    }

    void takeUnitPrice(Box box, int largest, boolean flushRight) {
        if (product.has(Product.UNIT)) {
            int start = text.length();
            product.appendUnitPrice();
            takePair(box, start, '/', Product.UNIT, largest, flushRight);
        }
    }

    /** The saving in a badge, and the struck-out prior price beside it or, without room there, under it. */
    void takeOffer(Box box, int savingFont, int wordsFont) {
        if (product.was == 0) {
            return;
        }
        int wasFont = Math.min(wordsFont, Math.max(savingFont, Scene.MEDIUM));
        int saving = text.length();
        text.append('-');
        if (product.percentSaved() > 0) {
            text.appendNumber(product.percentSaved(), 0, 0, 0, 0);
            text.append('%');
        } else {
            product.appendMoney(product.was - product.price, 0);
        }
        int was = text.length();
        product.appendMoney(product.was, 0);
        if (scene.width(Scene.SMALL, was, text.length()) > box.width) {
            // The price beside it names the currency.
            text.truncate(was);
            product.appendNumber(product.was, 0);
        }
        int end = text.length();
        int font = scene.fit(savingFont, saving, was, box.width - 2 * PADDING, box.height);
        // A saving of under one per cent that has no room is no loss: the prior price tells it.
        int badgeWidth = font < 0 ? 0 : scene.width(font, saving, was) + 2 * PADDING;
        int badgeHeight = font < 0 ? 0 : scene.font(font).digitHeight + 2 * PADDING;
        boolean beside = font >= 0 && font <= wasFont && badgeWidth + 5 + scene.width(wasFont, was, end) <= box.width;
        if (!beside) {
            takeLine(box, was, end, wasFont, Surface.BLACK | Scene.STRUCK, false);
        }
        if (font >= 0) {
            int top = scene.take(box, badgeHeight + 2);
            scene.addRectangle(box.x, top, badgeWidth, badgeHeight, lightAccent ? Surface.BLACK : Surface.ACCENT);
            scene.addText(font, saving, was, box.x + PADDING, top + badgeHeight - PADDING, Surface.WHITE);
            if (beside) {
                int baseline = top + (badgeHeight + scene.font(wasFont).digitHeight) / 2;
                scene.addText(wasFont, was, end, box.x + badgeWidth + 5, baseline, Surface.BLACK | Scene.STRUCK);
            }
        }
    }

    /** The amount from {@code start} on, and a field behind a joint: on one line if that can be bold, else on two. */
    private void takePair(Box box, int start, char joint, int field, int largest, boolean flushRight) {
        int middle = text.length();
        text.append(joint);
        product.append(field);
        int end = text.length();
        for (int font = largest; font <= Math.max(largest, Scene.MEDIUM); font++) {
            int wordsFont = Math.max(font, Scene.LARGE);
            int amountWidth = scene.width(font, start, middle) + 1;
            int width = amountWidth + scene.width(wordsFont, middle, end);
            if (width <= box.width) {
                Font words = scene.font(wordsFont);
                int ascent = scene.font(font).ascent;
                int baseline = scene.take(box, ascent + words.lineHeight - words.ascent) + ascent;
                int x = flushRight ? box.right() - width : box.x;
                scene.addText(font, start, middle, x, baseline, Surface.BLACK);
                scene.addText(wordsFont, middle, end, x + amountWidth, baseline, Surface.BLACK);
                return;
            }
        }
        paragraph.take(box, joint == ' ' ? middle + 1 : middle, end, Math.max(largest, Scene.MEDIUM), flushRight);
        takeLine(box, start, middle, Math.max(largest, Scene.MEDIUM), Surface.BLACK, flushRight);
    }

    /** Returns the font. */
    private int takeLine(Box box, int start, int end, int largest, int style, boolean flushRight) {
        int font = scene.fit(largest, start, end, box.width, box.height - 5);
        if (font < 0) {
            scene.fits = false;
            return font;
        }
        Font face = scene.font(font);
        int x = flushRight ? box.right() - scene.width(font, start, end) : box.x;
        scene.addText(font, start, end, x, scene.take(box, face.lineHeight) + face.ascent, style);
        return font;
    }

    /** Large units and raised decimals. Returns false, having set nothing, if they do not fit in this font. */
    private boolean takeRaised(Box box, int room, int font, int start, int ink) {
        int end = text.length();
        int height = scene.font(font).digitHeight;
        int minor = font == Scene.NUMERALS_104 ? font + 1 : font + 2;
        int minorHeight = scene.font(minor).digitHeight;
        int decimals = end - product.decimals();
        int separator = decimals < end ? decimals - 1 : end;
        int symbolStart = product.start(Product.SYMBOL);
        int symbolEnd = product.end(Product.SYMBOL);
        if (height > room) {
            return false;
        }

        int unitsWidth = scene.width(font, start, separator);
        int separatorWidth = scene.width(minor, separator, decimals);
        int decimalsWidth = scene.width(minor, decimals, end);
        // Where the decimals are raised clear of the separator, they can overhang it.
        int decimalsX = unitsWidth + (font <= Scene.NUMERALS_30 ? separatorWidth / 2 : separatorWidth);
        int width = decimalsX + decimalsWidth;

        // The symbol goes under the raised decimals, or else beside the number, or else on a line of its own.
        boolean first = product.is(Product.SYMBOL_FIRST);
        int largest = Math.max(font + 1, Scene.NUMERALS_30);
        int smallest = font <= Scene.NUMERALS_40 ? Scene.LARGE : Scene.MEDIUM;
        int under = first ? -1 : decimalsWidth - separatorWidth / 2;
        int symbolFont = scene.fit(largest, symbolStart, symbolEnd, under, height - minorHeight - 3);
        int symbolRoom = 0;
        int ownLine = 0;
        if (symbolStart < symbolEnd && (symbolFont < 0 || symbolFont > smallest)) {
            symbolFont = scene.fit(largest, symbolStart, symbolEnd, box.width - width - 2, height);
            if (symbolFont >= 0 && symbolFont <= smallest) {
                symbolRoom = scene.width(symbolFont, symbolStart, symbolEnd) + 2;
            } else if (box.width < NARROW && font >= Scene.NUMERALS_30) {
                symbolFont = Scene.LARGE;
                ownLine = scene.font(symbolFont).lineHeight;
            } else {
                return false;
            }
        }
        symbolFont = symbolFont < 0 ? smallest : symbolFont;
        int symbolWidth = scene.width(symbolFont, symbolStart, symbolEnd);
        // A comma hangs below the digits, and the letters of a symbol may hang lower.
        int strip = 1 + height + ownLine + (!first && symbolEnd - symbolStart > 1 ? 5 : Math.max(3, minorHeight / 10));
        if (Math.max(width, symbolWidth) > box.width || strip > room) {
            return false;
        }
        int top = scene.take(box, strip) + 1 + (first ? ownLine : 0);
        int x = box.right() - width - (first ? 0 : symbolRoom);
        int baseline = top + height;
        scene.addText(font, start, separator, x, baseline, ink);
        scene.addText(minor, separator, decimals, x + unitsWidth, baseline, ink);
        scene.addText(minor, decimals, end, x + decimalsX, top + minorHeight, ink);
        Font symbol = scene.font(symbolFont);
        int symbolX = Math.min(first ? x - symbolRoom : box.right(), box.right() - symbolWidth);
        int symbolBaseline = first
                ? top + (ownLine > 0 ? symbol.ascent - ownLine : symbol.digitHeight + 2)
                : baseline + (ownLine > 0 ? symbol.ascent + 2 : 0);
        scene.addText(symbolFont, symbolStart, symbolEnd, symbolX, symbolBaseline, ink);
        priceLeft = Math.min(x, symbolX);
        return true;
    }
}
