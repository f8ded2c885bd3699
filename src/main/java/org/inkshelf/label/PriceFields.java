package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/** Sets the price, the unit price and the offer. An amount is set whole or not at all: each method says which. */
final class PriceFields {
    private static final int OFFER_PADDING = 4;

    private final Scene scene;
    private final Text text;
    private final Product product;

    /** The height of the price's digits. The saving is never set larger. */
    private int priceHeight;

    PriceFields(Scene scene, Product product) {
        this.scene = scene;
        this.product = product;
        text = scene.text;
    }

    /** Large units and raised decimals if there is room; else one plain line. Flush right. */
    boolean setPrice(Box box) {
        int start = text.length();
        product.appendNumber(product.price, 0);
        for (int font = Scene.NUMERALS_104; font <= Scene.MEDIUM; font++) {
            priceHeight = scene.font(font).digitHeight;
            if (setRaised(box, font, start, text.length())) {
                return true;
            }
        }
        text.truncate(start);
        product.appendMoney(product.price, 0);
        return setLine(box, start, 0);
    }

    boolean setUnitPrice(Box box) {
        int start = text.length();
        product.appendUnitPrice();
        text.append('/');
        product.append(Product.UNIT);
        return setLine(box, start, 5);
    }

    /** A block of the accent colour, with the saving above the struck-out prior price. */
    boolean setOffer(Box box, int ink) {
        int saving = text.length();
        text.append('-');
        if (product.percentSaved() > 0) {
            text.appendNumber(product.percentSaved(), 0, 0, 0, 0);
            text.append('%');
        } else {
            product.appendNumber(product.was - product.price, 0);
        }
        int was = text.length();
        product.appendMoney(product.was, 0);
        int width = box.width - 2 * OFFER_PADDING;
        if (scene.width(Scene.MEDIUM, was, text.length()) > width) {
            // The price beside it names the currency.
            text.truncate(was);
            product.appendNumber(product.was, 0);
        }
        int end = text.length();
        int wasFont = scene.fit(Scene.LARGE, was, end, width, Math.min(box.height / 4, priceHeight));
        if (wasFont < 0) {
            return false;
        }
        int wasHeight = scene.font(wasFont).digitHeight;
        int room = Math.min(box.height - wasHeight - 3 * OFFER_PADDING, priceHeight);
        int savingFont = scene.fit(Scene.NUMERALS_32, saving, was, width, room);
        if (savingFont < 0) {
            return false;
        }
        int savingHeight = scene.font(savingFont).digitHeight;
        int gap = (box.height - savingHeight - wasHeight) / 3;
        int wasWidth = scene.width(wasFont, was, end);
        int wasX = box.x + (box.width - wasWidth) / 2;
        int wasBaseline = box.bottom() - gap;
        int savingX = box.x + (box.width - scene.width(savingFont, saving, was)) / 2;
        int stroke = wasFont == Scene.LARGE ? 2 : 1;
        scene.addRectangle(box.x, box.y, box.width, box.height, Surface.ACCENT);
        scene.addText(savingFont, saving, was, savingX, box.y + gap + savingHeight, ink);
        scene.addText(wasFont, was, end, wasX, wasBaseline, ink);
        scene.addRectangle(wasX - 2, wasBaseline - (wasHeight + stroke) / 2, wasWidth + 4, stroke, ink);
        return true;
    }

    private boolean setLine(Box box, int start, int spareHeight) {
        int end = text.length();
        int font = scene.fit(Scene.LARGE, start, end, box.width, box.height - spareHeight);
        if (font < 0) {
            return false;
        }
        Font face = scene.font(font);
        int baseline = box.y + (box.height - face.lineHeight) / 2 + face.ascent;
        scene.addText(font, start, end, box.right() - scene.width(font, start, end), baseline, Surface.BLACK);
        return true;
    }

    private boolean setRaised(Box box, int font, int start, int end) {
        int height = scene.font(font).digitHeight;
        int minor = font == Scene.NUMERALS_104 ? Scene.NUMERALS_48 : font + 1;
        int minorHeight = scene.font(minor).digitHeight;
        int decimals = end - product.decimals();
        int separator = decimals < end ? decimals - 1 : end;
        int symbolStart = product.start(Product.SYMBOL);
        int symbolEnd = product.end(Product.SYMBOL);

        int unitsWidth = scene.width(font, start, separator);
        int separatorWidth = scene.width(minor, separator, decimals);
        int decimalsWidth = scene.width(minor, decimals, end);
        // Where the decimals are raised clear of the separator, they can overhang it.
        int decimalsX = unitsWidth + (font <= Scene.NUMERALS_32 ? separatorWidth / 2 : separatorWidth);
        int width = decimalsX + decimalsWidth;
        if (width > box.width || height > box.height) {
            return false;
        }

        // The symbol goes under the raised decimals, or else beside the number, or else on a line of its own.
        boolean first = product.is(Product.SYMBOL_FIRST);
        int largest = Math.min(minor + 1, Scene.MEDIUM);
        int tucked = first
                ? -1
                : scene.fit(
                        largest, symbolStart, symbolEnd, decimalsWidth - separatorWidth / 2, height - minorHeight - 4);
        int beside = tucked >= 0 ? -1 : scene.fit(largest, symbolStart, symbolEnd, box.width - width - 2, height);
        int symbolFont = Math.max(tucked, beside);
        int ownLine = 0;
        if (symbolFont < 0) {
            symbolFont = Scene.MEDIUM;
            ownLine = scene.font(symbolFont).lineHeight;
        }
        int symbolWidth = scene.width(symbolFont, symbolStart, symbolEnd);
        if (height + ownLine > box.height || symbolWidth > box.width) {
            return false;
        }
        int symbolRoom = beside >= 0 && symbolWidth > 0 ? symbolWidth + 2 : 0;
        int x = box.right() - width - (first ? 0 : symbolRoom);
        int baseline = box.y + (box.height + height + (first ? ownLine : -ownLine)) / 2;
        scene.addText(font, start, separator, x, baseline, Surface.BLACK);
        scene.addText(minor, separator, decimals, x + unitsWidth, baseline, Surface.BLACK);
        scene.addText(minor, decimals, end, x + decimalsX, baseline - height + minorHeight, Surface.BLACK);
        if (first) {
            int raised = baseline - height + scene.font(symbolFont).digitHeight + 2 - ownLine;
            int symbolX = Math.min(x - symbolRoom, box.right() - symbolWidth);
            scene.addText(symbolFont, symbolStart, symbolEnd, symbolX, raised, Surface.BLACK);
        } else {
            int lowered = baseline + Math.max(0, ownLine - 2);
            scene.addText(symbolFont, symbolStart, symbolEnd, box.right() - symbolWidth, lowered, Surface.BLACK);
        }
        return true;
    }
}
