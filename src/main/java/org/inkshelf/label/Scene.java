package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/** The label once it is laid out: a list of rectangles and lines of text, cheap to replay for every band. */
final class Scene {
    // The fonts, each kind from large to small.
    static final int NUMERALS_104 = 0;
    static final int NUMERALS_72 = 1;
    static final int NUMERALS_48 = 2;
    static final int NUMERALS_32 = 3;
    static final int NUMERALS_22 = 4;
    static final int LARGE = 5;
    static final int MEDIUM = 6;
    static final int SMALL = 7;

    /** The most lines that a name takes. */
    static final int MAX_NAME_LINES = 8;

    private static final int CAPACITY = MAX_NAME_LINES + 16;
    private static final int RECTANGLE = -1;

    // An item. For text, the last two are a range of glyphs and Y is the baseline.
    private static final int FONT = 0;
    private static final int COLOUR = 1;
    private static final int X = 2;
    private static final int Y = 3;
    private static final int WIDTH_OR_START = 4;
    private static final int HEIGHT_OR_END = 5;
    private static final int ITEM_SIZE = 6;

    /** No glyph reaches further than this beyond its own advance. */
    private static final int OVERHANG = 6;

    final Text text = new Text();

    private final Font[] fonts = {
        new Font(Glyphs.NUMERALS_104),
        new Font(Glyphs.NUMERALS_72),
        new Font(Glyphs.NUMERALS_48),
        new Font(Glyphs.NUMERALS_32),
        new Font(Glyphs.NUMERALS_22),
        new Font(Glyphs.LARGE),
        new Font(Glyphs.MEDIUM),
        new Font(Glyphs.SMALL)
    };
    private final short[] items = new short[CAPACITY * ITEM_SIZE];
    private int size;

    Font font(int font) {
        return fonts[font];
    }

    int width(int font, int start, int end) {
        return text.width(fonts[font], start, end);
    }

    /** The first font from {@code largest} on in which the text fits a width and a digit height, or -1. */
    int fit(int largest, int start, int end, int width, int height) {
        for (int font = largest; font <= SMALL; font++) {
            if (fonts[font].digitHeight <= height && width(font, start, end) <= width) {
                return font;
            }
        }
        return -1;
    }

    void clear() {
        size = 0;
    }

    void addRectangle(int x, int y, int width, int height, int colour) {
        add(RECTANGLE, colour, x, y, width, height);
    }

    void addText(int font, int start, int end, int x, int baseline, int colour) {
        add(font, colour, x, baseline, start, end);
    }

    void draw(Surface surface) {
        for (int at = 0; at < size; at += ITEM_SIZE) {
            if (items[at + FONT] == RECTANGLE) {
                surface.fill(
                        items[at + X],
                        items[at + Y],
                        items[at + WIDTH_OR_START],
                        items[at + HEIGHT_OR_END],
                        items[at + COLOUR]);
            } else {
                drawText(surface, at);
            }
        }
    }

    private void drawText(Surface surface, int at) {
        Font font = fonts[items[at + FONT]];
        int baseline = items[at + Y];
        if (baseline - font.ascent - OVERHANG >= surface.clipBottom()
                || baseline + font.lineHeight - font.ascent + OVERHANG <= surface.clipTop()) {
            return;
        }
        int left = surface.clipLeft() - OVERHANG;
        int right = surface.clipRight() + OVERHANG;
        int x = items[at + X];
        for (int i = items[at + WIDTH_OR_START]; i < items[at + HEIGHT_OR_END] && x < right; i++) {
            int glyph = text.at(i);
            int next = x + font.advance(glyph);
            if (next > left) {
                font.draw(surface, glyph, x, baseline, items[at + COLOUR]);
            }
            x = next;
        }
    }

    private void add(int font, int colour, int x, int y, int widthOrStart, int heightOrEnd) {
        items[size + FONT] = (short) font;
        items[size + COLOUR] = (short) colour;
        items[size + X] = (short) x;
        items[size + Y] = (short) y;
        items[size + WIDTH_OR_START] = (short) widthOrStart;
        items[size + HEIGHT_OR_END] = (short) heightOrEnd;
        size += ITEM_SIZE;
    }
}
