package org.inkshelf.microej;

import ej.microui.display.GraphicsContext;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.frame.Geometry;
import org.inkshelf.panel.Panel;

/**
 * Copies MicroUI's buffer into the back buffer, a panel row at a time. The panel's own accent stays; other red becomes
 * black and other yellow white.
 *
 * <p>The VM interprets this loop for every pixel, so it has no branch. In our pixel format each channel reads back as 00
 * or FF, so one mask takes a pixel's bit from all three channels at once, and eight pixels make a byte of each.
 */
final class Capture {
    private final LabelDisplay display;
    private final Geometry geometry;
    private final int[] row;
    private final byte[] black;
    private final byte[] accent;

    /** All ones if the accent is red, or yellow. */
    private final int keepRed;

    private final int keepYellow;

    Capture(LabelDisplay display) {
        this.display = display;
        geometry = display.panel().geometry();
        row = new int[8 * geometry.rowBytes];
        black = new byte[geometry.bandBytes];
        accent = new byte[geometry.bandBytes];
        keepRed = display.panel().accent() == Panel.RED ? -1 : 0;
        keepYellow = display.panel().accent() == Panel.YELLOW ? -1 : 0;
    }

    /** Must run on the UI thread, where no render can tear the frame. */
    void store(GraphicsContext g) throws Fault {
        g.reset();
        display.beginFrame();
        for (int top = 0; top < geometry.height; top += geometry.bandRows) {
            int rows = Math.min(geometry.bandRows, geometry.height - top);
            for (int y = 0; y < rows; y++) {
                readRow(g, top + y, y * geometry.rowBytes);
            }
            display.putBand(black);
            if (geometry.planes > 1) {
                display.putBand(accent);
            }
        }
        display.commitFrame();
    }

    private void readRow(GraphicsContext g, int gate, int at) {
        int width = geometry.width;
        int rotation = display.rotation();
        int line = rotation < 180 ? gate : geometry.height - 1 - gate;
        boolean backwards = rotation == 90 || rotation == 180;
        // Read backwards, the unseen bits of the last byte come first.
        int offset = backwards ? row.length - width : 0;
        if (rotation % 180 == 0) {
            g.readPixels(row, offset, width, 0, line, width, 1);
        } else {
            g.readPixels(row, offset, 1, line, 0, 1, width);
        }
        int[] p = row;
        int step = backwards ? -1 : 1;
        at += backwards ? geometry.rowBytes - 1 : 0;
        for (int i = 0; i < p.length; i += 8, at += step) {
            int rgb = backwards
                    ? p[i] & 0x010101
                            | p[i + 1] & 0x020202
                            | p[i + 2] & 0x040404
                            | p[i + 3] & 0x080808
                            | p[i + 4] & 0x101010
                            | p[i + 5] & 0x202020
                            | p[i + 6] & 0x404040
                            | p[i + 7] & 0x808080
                    : p[i] & 0x808080
                            | p[i + 1] & 0x404040
                            | p[i + 2] & 0x202020
                            | p[i + 3] & 0x101010
                            | p[i + 4] & 0x080808
                            | p[i + 5] & 0x040404
                            | p[i + 6] & 0x020202
                            | p[i + 7] & 0x010101;
            int green = rgb >> 8;
            int coloured = (rgb >> 16 & ~green & keepRed) | (green & ~rgb & keepYellow);
            accent[at] = (byte) coloured;
            black[at] = (byte) ~(green | coloured);
        }
    }
}
