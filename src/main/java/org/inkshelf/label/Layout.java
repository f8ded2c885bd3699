package org.inkshelf.label;

/**
 * Where the fields go: one design each for small and large labels, lying and standing. Only the offer and the price
 * make room for each other, so a change of price moves nothing else.
 */
final class Layout {
    private static final int LARGE_FROM = 240;
    private static final int DIGITS_HEIGHT = 9;

    final Box name = new Box();
    final Box quantity = new Box();
    final Box unitPrice = new Box();
    final Box offer = new Box();
    final Box price = new Box();

    /** The bars and their quiet zones. A box higher than wide makes a ladder. */
    final Box bars = new Box();

    final Box digits = new Box();

    /** A black band behind the name; empty on small labels. */
    final Box header = new Box();

    private final int width;
    private final int height;

    Layout(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void arrange(boolean hasBarcode, boolean hasOffer) {
        if (Math.min(width, height) >= LARGE_FROM) {
            large(hasBarcode, hasOffer);
        } else if (width >= height) {
            smallLandscape(hasBarcode, hasOffer);
        } else {
            smallPortrait(hasBarcode);
        }
    }

    private void smallLandscape(boolean hasBarcode, boolean hasOffer) {
        int inner = width - 8;
        int spare = Math.max(0, Math.min(height - 122, 6));
        digits.set(0, height - DIGITS_HEIGHT - 1, width, DIGITS_HEIGHT);
        bars.set(0, digits.y - 14 - spare / 2, width, 13 + spare / 2);
        int details = (hasBarcode ? bars.y : height - 1) - 15;
        name.set(4, 0, inner, 32);
        shareRow(4, details, inner, 14);
        int middle = details - 1 - (name.bottom() + 1);
        int offerWidth = width / 3;
        offer.set(4, name.bottom() + 1 + (middle - 48) / 2, offerWidth, 48);
        int taken = hasOffer ? offerWidth + 4 : 0;
        price.set(4 + taken, name.bottom() + 1, inner - taken, middle);
    }

    /** Two pixels a module do not fit across, so the barcode climbs the right edge. */
    private void smallPortrait(boolean hasBarcode) {
        int full = width - 6;
        bars.set(width - 21, 0, 19, Math.min(height - 20, 2 * 113));
        int column = hasBarcode ? bars.x - 7 : full;
        unitPrice.set(3, height - 19, full, 17);
        boolean priceBelowBars = unitPrice.y - bars.bottom() >= 50;
        price.set(3, unitPrice.y - 52, priceBelowBars ? full : column, 51);
        offer.set(3, price.y - 51, column, 48);
        digits.set(3, 4, column, DIGITS_HEIGHT);
        quantity.set(3, offer.y - 22, column, 18);
        int top = hasBarcode ? digits.bottom() + 4 : 3;
        name.set(3, top, column, quantity.y - 1 - top);
    }

    private void large(boolean hasBarcode, boolean hasOffer) {
        int inner = width - 24;
        boolean landscape = width >= height;
        digits.set(0, height - DIGITS_HEIGHT - 6, width, DIGITS_HEIGHT);
        bars.set(0, digits.y - (landscape ? 36 : 46), width, landscape ? 34 : 44);
        int details = (hasBarcode ? bars.y : height) - 34;
        header.set(0, 0, width, landscape ? 66 : 88);
        name.set(12, 4, inner, header.height - 8);
        shareRow(12, details, inner, 26);
        int top = header.bottom() + 8;
        if (landscape) {
            int taken = hasOffer ? 132 : 0;
            offer.set(12, (top + details - 4 - 104) / 2, 124, 104);
            price.set(12 + taken, top, inner - taken, details - 4 - top);
        } else {
            offer.set(12, top, inner, 76);
            price.set(12, offer.bottom() + 4, inner, details - 6 - offer.bottom());
        }
    }

    /** The quantity on the left, the unit price on the right. */
    private void shareRow(int x, int y, int rowWidth, int rowHeight) {
        int left = rowWidth * 9 / 20;
        quantity.set(x, y, left - 4, rowHeight);
        unitPrice.set(x + left, y, rowWidth - left, rowHeight);
    }
}
