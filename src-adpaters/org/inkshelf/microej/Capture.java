package org.inkshelf.microej;

import ej.microui.display.GraphicsContext;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.display.Status;
import org.inkshelf.frame.Geometry;

/** Copies MicroUI's pixels into the back frame. It runs on the UI thread, where no render can tear them. */
final class Capture {
    private final LabelDisplay display;
    private final Geometry geometry;
    private final Packer packer;

    /** Whether the packer's sums are all of one frame. */
    private boolean summed;

    Capture(LabelDisplay display) {
        this.display = display;
        geometry = display.panel().geometry();
        packer = UiNatives.canPack()
                ? new Packer(display.panel(), display.rotation())
                : new JavaPacker(display.panel(), display.rotation());
    }

    void store(GraphicsContext g) throws Fault {
        // The link, a fault or a reboot may have left another frame in flash than the one last packed.
        Status status = display.status();
        boolean stored = status.content() == Status.STORED || status.content() == Status.SHOWN;
        int unknown = summed && stored && status.checksum() == packer.sums[0] ? 0 : -1;
        display.beginFrame();
        summed = false;
        for (int band = 0; band < geometry.bands; band++) {
            int changed = packer.pack(g, band) | unknown;
            display.putSummedBand((changed & 1) == 0 ? null : packer.black, packer.sums[0]);
            if (geometry.planes > 1) {
                display.putSummedBand((changed & 2) == 0 ? null : packer.accent, packer.sums[0]);
            }
        }
        summed = true;
        display.commitFrame();
    }

    /** The checksum that the pixels would be stored with. */
    int checksumOf(GraphicsContext g) {
        summed = false;
        for (int band = 0; band < geometry.bands; band++) {
            packer.pack(g, band);
        }
        summed = true;
        return packer.sums[0];
    }
}
