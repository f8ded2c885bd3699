package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/**
 * Where the fields go. A lying label has the name on top, the details on the left and the price on the right; a
 * standing one has them in a column. The design is tried in ever smaller type until everything is whole.
 */
final class Layout {
    private static final int LARGE_FROM = 240;
    private static final int DIGITS_HEIGHT = 9;

    // A step gives a font to each of these. Large labels start with the first step, and small ones with the third.
    private static final int UNIT_PRICE = 0;
    private static final int SAVING = 1;
    private static final int WORDS = 2;
    private static final int SMALLEST_PRICE = 3;
    private static final int STEP_SIZE = 4;
    private static final String STEPS = "\4\3\5\1" + "\5\5\5\1" + "\5\5\6\2" + "\6\6\6\2" + "\6\6\7\2" + "\6\6\6\4"
            + "\6\6\7\4" + "\6\6\6\5" + "\6\6\6\6" + "\7\7\7\7";

    /** From this step on the name of a small lying label has one line. */
    private static final int SHORT_NAME_STEP = 7;

    private static final int LAST_STEP = 9;

    private final Scene scene;
    private final Product product;
    private final Paragraph paragraph;
    private final PriceFields prices;
    private final Box body = new Box();
    private final Box part = new Box();
    private final int width;
    private final int height;
    private final boolean large;
    private int step;

    Layout(Scene scene, Product product, int width, int height, boolean lightAccent) {
        this.scene = scene;
        this.product = product;
        this.width = width;
        this.height = height;
        large = Math.min(width, height) >= LARGE_FROM;
        paragraph = new Paragraph(scene);
        prices = new PriceFields(scene, product, paragraph, lightAccent);
    }

    /** Fills the scene from the product. Returns false if something cannot be whole. */
    boolean arrange() {
        int texts = scene.text.length();
        for (step = large ? 0 : 2; step <= LAST_STEP; step++) {
            if (attempt(texts, false) || ((large || height > width) && attempt(texts, true))) {
                return true;
            }
        }
        return false;
    }

    /** A wide price has the whole width: below the ladder, or on a large label in a row of its own. */
    private boolean attempt(int texts, boolean widePrice) {
        scene.clear();
        scene.text.truncate(texts);
        int margin = large ? 12 : 4;
        body.set(margin, 2, width - 2 * margin, height - 2 - (large ? 9 : height > width ? 2 : 4));
        if (height > width && !large) {
            smallStanding(widePrice);
            return scene.fits;
        }
        takeBarcode();
        setName();
        if (product.price == Product.NO_PRICE) {
            setNotice();
            return scene.fits;
        }
        if (width >= height && !widePrice) {
            lying();
        } else {
            takeNote(body);
            prices.takeUnitPrice(body, font(UNIT_PRICE), true);
            int first = scene.size();
            takePrice(body);
            scene.take(body, 8);
            prices.takeOffer(body, font(SAVING), font(WORDS));
            int quantity = scene.size();
            takeQuantity(body);
            scene.lift(first, quantity, body.height / 2);
            scene.lift(quantity, scene.size(), body.height);
        }
        return scene.fits;
    }

    /** On a large label the name is white on a black band. */
    private void setName() {
        int room = large
                ? width >= height ? 48 : 72
                : step >= SHORT_NAME_STEP ? 16 : step == 2 && !product.has(Product.CODE) ? 48 : 32;
        part.set(body.x, large ? 9 : 1, body.width, room);
        int first = scene.size();
        int used = set(part, Product.NAME, large ? Surface.WHITE : Surface.BLACK);
        int top = part.y + used + 1;
        if (large) {
            scene.lift(first, scene.size(), (used - room) / 2);
            scene.addRectangle(0, 0, width, room + 18, Surface.BLACK);
            top = room + 24;
        }
        body.set(body.x, top, body.width, body.bottom() - top);
    }

    private void lying() {
        boolean hasDetails = product.was != 0 || product.has(Product.UNIT) || product.has(Product.QUANTITY);
        int side = hasDetails ? body.width * (large ? 38 : step == LAST_STEP ? 52 : 45) / 100 : 0;
        // A short note goes under the details, where it takes no height from the price.
        boolean noteAside = step % 2 == 0
                && scene.width(noteFont(), product.start(Product.NOTE), product.end(Product.NOTE)) <= side;
        if (!noteAside) {
            takeNote(body);
        }
        int first = scene.size();
        part.set(body.x, body.y, side, body.height);
        if (noteAside) {
            takeNote(part);
        }
        prices.takeUnitPrice(part, font(UNIT_PRICE), false);
        takeQuantity(part);
        scene.take(part, large && step == 0 ? 8 : 0);
        prices.takeOffer(part, font(SAVING), font(WORDS));
        scene.lift(first, scene.size(), part.height / 2);
        first = scene.size();
        part.set(body.x + side + 4, body.y, body.width - side - 4, body.height);
        takePrice(part);
        if (!hasDetails && product.deposit == 0 && !product.has(Product.PER) && !product.has(Product.LEAD)) {
            scene.move(first, scene.size(), (prices.priceLeft - body.x) / 2, 0);
        }
        scene.lift(first, scene.size(), part.height / 2);
    }

    /** Two pixels a module do not fit across, so the barcode is a ladder down the right edge, its digits beside it. */
    private void smallStanding(boolean widePrice) {
        prices.takeUnitPrice(body, font(UNIT_PRICE), true);
        if (widePrice) {
            takePrice(body);
        }
        if (product.has(Product.CODE)) {
            // The quiet zone may reach into the blank top of the unit price's line.
            int best = product.barcode.fit(height);
            int length = fitBarcode(body.bottom() + (widePrice ? 0 : 2));
            // Only the last step narrows the bars to make room.
            scene.fits &= step == LAST_STEP || length == best;
            product.barcode.box.set(width - 18, 0, 15, length);
            setDigits(length, 18 + 2 + DIGITS_HEIGHT - width, Surface.BLACK | Scene.TURNED);
            body.width -= 28;
        }
        if (product.price != Product.NO_PRICE) {
            takeNote(body);
        }
        int first = scene.size();
        if (product.price == Product.NO_PRICE) {
            part.set(body.x, height / 2, body.width, body.bottom() - height / 2);
            set(part, Product.NOTE, Surface.BLACK);
            scene.take(body, part.height);
        } else if (!widePrice) {
            takePrice(body);
        }
        scene.take(body, 4);
        prices.takeOffer(body, font(SAVING), font(WORDS));
        scene.take(body, 4);
        int quantity = scene.size();
        takeQuantity(body);
        int name = scene.size();
        scene.fits &= body.height >= (step < SHORT_NAME_STEP ? 64 : 14);
        int spare = body.height - set(body, Product.NAME, Surface.BLACK);
        scene.lift(quantity, name, spare - Math.min(spare, 3));
        scene.lift(first, quantity, widePrice ? 0 : spare / 3);
    }

    private void takeBarcode() {
        if (product.has(Product.CODE)) {
            int length = fitBarcode(width);
            int barHeight = large ? 34 : height > 122 ? 14 : 13;
            int top = scene.take(body, barHeight + 1 + DIGITS_HEIGHT);
            product.barcode.box.set((width - length) / 2, top, length, barHeight);
            setDigits(width, top + barHeight + 1 + DIGITS_HEIGHT, Surface.BLACK);
            scene.take(body, large ? 6 : 2);
        }
    }

    private int fitBarcode(int room) {
        int length = product.barcode.fit(room);
        scene.fits &= length > 0;
        return length;
    }

    private void setDigits(int room, int baseline, int style) {
        int start = product.start(Product.CODE);
        int end = product.end(Product.CODE);
        int spare = room - scene.width(Scene.SMALL, start, end);
        scene.fits &= spare >= 0;
        scene.addText(Scene.SMALL, start, end, spare / 2, baseline, style);
    }

    /** What stands in place of a price. */
    private void setNotice() {
        takeQuantity(body);
        int first = scene.size();
        int used = set(body, Product.NOTE, Surface.BLACK);
        scene.lift(first, scene.size(), (used - body.height) / 2);
    }

    /** A name or a quantity may be cut short, and a note may not. */
    private int set(Box box, int field, int colour) {
        return paragraph.set(
                box, product.start(field), product.end(field), Scene.LARGE, colour, false, field == Product.NOTE);
    }

    private void takePrice(Box box) {
        if (product.price != Product.NO_PRICE) {
            prices.takePrice(box, font(SMALLEST_PRICE), font(WORDS));
        }
    }

    private void takeNote(Box box) {
        take(box, Product.NOTE, noteFont());
    }

    private int noteFont() {
        return large ? Scene.MEDIUM : Scene.SMALL;
    }

    /** Only the last step cuts a quantity short. */
    private void takeQuantity(Box box) {
        if (step < LAST_STEP || !product.has(Product.QUANTITY)) {
            take(box, Product.QUANTITY, font(WORDS));
            return;
        }
        int y = box.y;
        int line = scene.font(Scene.SMALL).lineHeight;
        box.set(box.x, scene.take(box, line), box.width, line);
        set(box, Product.QUANTITY, Surface.BLACK);
        box.set(box.x, y, box.width, box.y - y);
    }

    private void take(Box box, int field, int largest) {
        paragraph.take(box, product.start(field), product.end(field), largest, false);
    }

    private int font(int role) {
        return STEPS.charAt(step * STEP_SIZE + role);
    }
}
