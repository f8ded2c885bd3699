package org.inkshelf.fonts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs glyphs in the format that the firmware's {@code Font} describes. Look-alike letters share one bitmap. */
final class FontPacker {
    private static final int CHAR_BITS = 15;

    private FontPacker() {}

    static String pack(List<Glyph> glyphs, int digitHeight, int ascent, int lineHeight) {
        StringBuilder table = new StringBuilder();
        table.append((char) glyphs.size())
                .append((char) digitHeight)
                .append((char) ascent)
                .append((char) lineHeight);
        StringBuilder bitmaps = new StringBuilder();
        Map<List<String>, Integer> offsets = new HashMap<>();
        for (Glyph glyph : glyphs) {
            int offset = offsets.computeIfAbsent(glyph.rows(), rows -> append(bitmaps, rows));
            table.append(fields(offset, glyph.left() - Glyph.MIN_LEFT, 2));
            table.append(fields(glyph.width(), glyph.rows().size(), 8));
            table.append(fields(glyph.advance(), glyph.top() + 16, 8));
        }
        return table.append(bitmaps).toString();
    }

    private static int append(StringBuilder bitmaps, List<String> rows) {
        StringBuilder bits = new StringBuilder();
        for (int y = 0; y < rows.size(); y++) {
            bits.append(y > 0 && rows.get(y).equals(rows.get(y - 1)) ? "0" : "1" + rows.get(y));
        }
        bits.append("0".repeat(Math.floorMod(-bits.length(), CHAR_BITS)));
        int offset = bitmaps.length();
        for (int i = 0; i < bits.length(); i += CHAR_BITS) {
            bitmaps.append((char) Integer.parseInt(bits, i, i + CHAR_BITS, 2));
        }
        return offset;
    }

    private static char fields(int high, int low, int lowBits) {
        if (high >> CHAR_BITS - lowBits != 0 || low >> lowBits != 0) {
            throw new IllegalStateException("a glyph is too large for the format");
        }
        return (char) (high << lowBits | low);
    }
}
