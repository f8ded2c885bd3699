package org.inkshelf.label;

import org.inkshelf.draw.Surface;

/** One colour on one surface, with its clip at hand. A turned pen writes downwards: its x is the label's y. */
final class Pen {
    int left;
    int top;
    int right;
    int bottom;
    int colour;

    @SuppressWarnings("NullAway.Init") // A pen is set before it is used.
    private Surface surface;

    private boolean turned;

    void set(Surface surface, boolean turned) {
        this.surface = surface;
        this.turned = turned;
        left = turned ? surface.clipTop() : surface.clipLeft();
        right = turned ? surface.clipBottom() : surface.clipRight();
        top = turned ? -surface.clipRight() : surface.clipTop();
        bottom = turned ? -surface.clipLeft() : surface.clipBottom();
    }

    void fill(int x, int y, int width, int height) {
        if (turned) {
            surface.fill(-y - height, x, height, width, colour);
        } else {
            surface.fill(x, y, width, height, colour);
        }
    }
}
