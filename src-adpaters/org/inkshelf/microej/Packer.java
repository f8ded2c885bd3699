package org.inkshelf.microej;

import ej.microui.display.GraphicsContext;
import org.inkshelf.frame.Geometry;
import org.inkshelf.panel.Panel;

/** Turns MicroUI's pixels into bands. The panel's own accent stays; other red becomes black and other yellow white. */
class Packer {
    final byte[] black;
    final byte[] accent;

    /** The CRC-32 of the frame so far, and then that of each band as it was last packed. */
    final int[] sums;

    final Geometry geometry;
    final int rotation;
    final int accentRgb;

    Packer(Panel panel, int rotation) {
        this.rotation = rotation;
        geometry = panel.geometry();
        accentRgb = panel.accent();
        black = new byte[geometry.bandBytes];
        accent = new byte[geometry.bandBytes];
        sums = new int[1 + geometry.bandCount()];
    }

    /**
     * Packs both planes of a band. Bands are packed in order, from 0.
     *
     * @return bit 0 if the black plane differs from when it was last packed, and bit 1 if the accent plane does
     */
    int pack(GraphicsContext g, int band) {
        return UiNatives.packBand(g.getSNIContext(), rotation, accentRgb, band, black, accent, sums);
    }
}
