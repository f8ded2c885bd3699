package org.inkshelf.label;

import org.inkshelf.draw.Drawing;
import org.inkshelf.draw.Surface;

/** A shelf label, drawn from a {@link ProductRecord}. It allocates nothing after its constructor. */
public final class PriceLabel implements Drawing {
    /** From {@link #set}: the label shows the product. */
    public static final int OK = 0;

    /** From {@link #set}: the bytes are not a record, or a price, the check digit or the name is wrong. */
    public static final int MALFORMED = 1;

    /** From {@link #set}: an amount or the barcode would have to be cut short. */
    public static final int DOES_NOT_FIT = 2;

    private final Scene scene = new Scene();
    private final Product product = new Product(scene.text);
    private final Paragraph paragraph = new Paragraph(scene);
    private final PriceFields prices = new PriceFields(scene, product);
    private final Layout layout;
    private final Barcode barcode;
    private final int offerInk;
    private final byte[] shown = new byte[ProductRecord.MAX_BYTES];
    private int shownLength;

    /**
     * Creates a blank label.
     *
     * @param lightAccent whether the accent is yellow, on which text must be black instead of white
     */
    public PriceLabel(int width, int height, boolean lightAccent) {
        layout = new Layout(width, height);
        barcode = product.barcode;
        offerInk = lightAccent ? Surface.BLACK : Surface.WHITE;
    }

    /** Whether the fonts have a character. One that they lack is drawn as an empty box. */
    public static boolean hasGlyph(int codePoint) {
        return Font.glyphOf(codePoint) >= 0;
    }

    /** Lays out a record. Unless the result is {@link #OK}, the label stays as it was. */
    public int set(byte[] record, int offset, int length) {
        int result = layOut(record, offset, length);
        if (result == OK) {
            System.arraycopy(record, offset, shown, 0, length);
            shownLength = length;
        } else {
            layOut(shown, 0, shownLength);
        }
        return result;
    }

    /** How many characters of the product are drawn as empty boxes. */
    public int missingGlyphs() {
        return product.missingGlyphs;
    }

    @Override
    public void draw(Surface surface) {
        scene.draw(surface);
        barcode.draw(surface);
    }

    private int layOut(byte[] record, int offset, int length) {
        scene.clear();
        barcode.box.set(0, 0, 0, 0);
        if (!product.read(record, offset, length)) {
            return MALFORMED;
        }
        layout.arrange(product.has(Product.CODE), product.was != 0);
        Box header = layout.header;
        scene.addRectangle(header.x, header.y, header.width, header.height, Surface.BLACK);
        int nameColour = header.height > 0 ? Surface.WHITE : Surface.BLACK;
        paragraph.set(layout.name, product.start(Product.NAME), product.end(Product.NAME), nameColour);
        paragraph.set(layout.quantity, product.start(Product.QUANTITY), product.end(Product.QUANTITY), Surface.BLACK);
        boolean fits = prices.setPrice(layout.price)
                && (product.was == 0 || prices.setOffer(layout.offer, offerInk))
                && (!product.has(Product.UNIT) || prices.setUnitPrice(layout.unitPrice))
                && (!product.has(Product.CODE) || setBarcode());
        return fits ? OK : DOES_NOT_FIT;
    }

    private boolean setBarcode() {
        int start = product.start(Product.CODE);
        int end = product.end(Product.CODE);
        Box box = layout.digits;
        int spare = box.width - scene.width(Scene.SMALL, start, end);
        // Centred under the bars; beside a ladder, flush left like the text above.
        int x = box.x + (layout.bars.width > layout.bars.height ? spare / 2 : 0);
        scene.addText(Scene.SMALL, start, end, x, box.bottom(), Surface.BLACK);
        Box bars = layout.bars;
        int length = barcode.fit(Math.max(bars.width, bars.height));
        if (bars.width > bars.height) {
            barcode.box.set((bars.width - length) / 2, bars.y, length, bars.height);
        } else {
            barcode.box.set(bars.x, (bars.height - length) / 2, bars.width, length);
        }
        return spare >= 0 && length > 0;
    }
}
