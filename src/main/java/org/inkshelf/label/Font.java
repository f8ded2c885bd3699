package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/**
 * A bitmap font in a string literal, which the VM leaves in flash. Every char holds 15 bits, which keeps clear of the
 * surrogates. All fonts number their glyphs alike; those for numerals stop early.
 *
 * <pre>
 * header    glyph count; digit height; ascent; line height
 * a glyph   offset (13 bits), left + 2 (2); width (7), height (8); advance (7), top above the baseline + 16 (8)
 * a bitmap  for each row a 1 and its pixels, or a 0 to repeat the row above; the first bit is the highest
 * </pre>
 */
final class Font {
    private static final int HEADER_CHARS = 4;
    private static final int GLYPH_CHARS = 3;
    private static final int CHAR_BITS = 15;

    final int digitHeight;

    /** From the top of an accented capital to the baseline. */
    final int ascent;

    final int lineHeight;

    private final String data;
    private final int glyphCount;

    Font(String data) {
        this.data = data;
        glyphCount = data.charAt(0);
        digitHeight = data.charAt(1);
        ascent = data.charAt(2);
        lineHeight = data.charAt(3);
    }

    /** The number of a character's glyph, or -1. */
    static int glyphOf(int codePoint) {
        int glyph = 0;
        for (int i = 0; i < Glyphs.RANGES.length(); i += 2) {
            int first = Glyphs.RANGES.charAt(i);
            int last = Glyphs.RANGES.charAt(i + 1);
            if (codePoint >= first && codePoint <= last) {
                return glyph + codePoint - first;
            }
            glyph += last - first + 1;
        }
        return -1;
    }

    boolean has(int glyph) {
        return glyph < glyphCount;
    }

    int advance(int glyph) {
        return data.charAt(HEADER_CHARS + GLYPH_CHARS * glyph + 2) >> 8;
    }

    /** Draws a glyph with its pen position on the baseline. */
    void draw(Surface surface, int glyph, int penX, int baseline, int colour) {
        int entry = HEADER_CHARS + GLYPH_CHARS * glyph;
        int place = data.charAt(entry);
        int size = data.charAt(entry + 1);
        int width = size >> 8;
        int x = penX + (place & 3) - 2;
        int y = baseline - ((data.charAt(entry + 2) & 0xFF) - 16);
        int clipTop = surface.clipTop();
        int bottom = Math.min(y + (size & 0xFF), surface.clipBottom());
        int from = Math.max(0, surface.clipLeft() - x);
        int to = Math.min(width, surface.clipRight() - x);
        int at = HEADER_CHARS + GLYPH_CHARS * glyphCount + (place >> 2);
        int bit = 0;
        while (y < bottom && from < to) {
            int rowAt = at;
            int rowBit = bit + 1;
            int rows = 0;
            bit += width;
            do {
                rows++;
                for (bit++; bit >= CHAR_BITS; bit -= CHAR_BITS) {
                    at++;
                }
            } while (y + rows < bottom && (data.charAt(at) << bit & 1 << CHAR_BITS - 1) == 0);
            if (y + rows > clipTop) {
                drawRow(surface, rowAt, rowBit + from, x + from, x + to, y, rows, colour);
            }
            y += rows;
        }
    }

    /** Fills each run of set bits, {@code rows} high. */
    private void drawRow(Surface surface, int at, int bit, int x, int endX, int y, int rows, int colour) {
        for (; bit >= CHAR_BITS; bit -= CHAR_BITS) {
            at++;
        }
        int bits = data.charAt(at);
        int mask = 1 << CHAR_BITS - 1 - bit;
        int run = 0;
        for (; x < endX; x++, mask >>= 1) {
            if (mask == 0) {
                bits = data.charAt(++at);
                mask = 1 << CHAR_BITS - 1;
            }
            if ((bits & mask) != 0) {
                run++;
            } else if (run > 0) {
                surface.fill(x - run, y, run, rows, colour);
                run = 0;
            }
        }
        if (run > 0) {
            surface.fill(x - run, y, run, rows, colour);
        }
    }
}
