package org.inkshelf.microej;

import ej.microui.display.Colors;
import ej.microui.display.GraphicsContext;
import org.inkshelf.frame.Bytes;
import org.inkshelf.frame.Crc32;
import org.inkshelf.panel.Panel;

/** Does in Java what {@code inkshelf_capture.c} does, for the SDK's simulator. */
final class JavaPacker extends Packer {
    private final int[] row;

    JavaPacker(Panel panel, int rotation) {
        super(panel, rotation);
        row = new int[geometry.width];
    }

    @Override
    int pack(GraphicsContext g, int band) {
        Bytes.clear(black, black.length);
        Bytes.clear(accent, accent.length);
        int top = band * geometry.bandRows;
        for (int y = 0; y < geometry.bandRows && top + y < geometry.height; y++) {
            packRow(g, top + y, y * geometry.rowBytes);
        }
        int changed = sum(band * geometry.planes, black);
        return geometry.planes == 1 ? changed : changed | sum(band * geometry.planes + 1, accent) << 1;
    }

    private void packRow(GraphicsContext g, int gate, int at) {
        int width = geometry.width;
        int line = rotation < 180 ? gate : geometry.height - 1 - gate;
        if (rotation % 180 == 0) {
            g.readPixels(row, 0, width, 0, line, width, 1);
        } else {
            g.readPixels(row, 0, 1, line, 0, 1, width);
        }
        boolean backwards = rotation == 90 || rotation == 180;
        for (int source = 0; source < width; source++) {
            int ink = inkOf(row[backwards ? width - 1 - source : source]);
            byte bit = (byte) (0x80 >> (source & 7));
            if (ink == accentRgb && geometry.planes > 1) {
                accent[at + (source >> 3)] |= bit;
            } else if (ink == Colors.BLACK || ink == Colors.RED) {
                black[at + (source >> 3)] |= bit;
            }
        }
    }

    /** A clearly warm colour is red or yellow. Any other is white or black by its brightness. */
    private static int inkOf(int argb) {
        int red = argb >> 16 & 0xFF;
        int green = argb >> 8 & 0xFF;
        int blue = argb & 0xFF;
        if (red - blue >= 128) {
            return green >= 128 ? Colors.YELLOW : Colors.RED;
        }
        return 2 * red + 5 * green + blue >= 8 * 128 ? Colors.WHITE : Colors.BLACK;
    }

    private int sum(int index, byte[] ink) {
        int before = sums[1 + index];
        sums[0] = Crc32.update(index == 0 ? 0 : sums[0], ink, 0, ink.length);
        sums[1 + index] = Crc32.update(0, ink, 0, ink.length);
        return sums[1 + index] == before ? 0 : 1;
    }
}
