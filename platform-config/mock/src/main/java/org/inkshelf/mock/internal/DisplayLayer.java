package org.inkshelf.mock.internal;

import org.jspecify.annotations.Nullable;

/** What a port's C does for MicroUI. This one does nothing, as in the SDK's simulator; a harness may attach more. */
public class DisplayLayer {
    private static final DisplayLayer NONE = new DisplayLayer();
    private static volatile DisplayLayer attached = NONE;

    public static void attach(@Nullable DisplayLayer layer) {
        attached = layer == null ? NONE : layer;
    }

    public static DisplayLayer attached() {
        return attached;
    }

    /** The flushes so far, or -1 if they are not signalled. */
    public int flushCount() {
        return -1;
    }

    public boolean canPack() {
        return false;
    }

    public int packBand(
            byte[] context, int rotation, int accentRgb, int band, byte[] black, byte[] accent, int[] sums) {
        throw new IllegalStateException("the simulator packs in Java");
    }
}
