package org.inkshelf.microej;

import org.inkshelf.mock.internal.DisplayLayer;

/** The mock of the class that declares the natives for MicroUI. */
public final class UiNatives {
    private UiNatives() {}

    public static int flushCount() {
        return DisplayLayer.attached().flushCount();
    }

    public static boolean canPack() {
        return DisplayLayer.attached().canPack();
    }

    public static int packBand(
            byte[] context, int rotation, int accentRgb, int band, byte[] black, byte[] accent, int[] sums) {
        return DisplayLayer.attached().packBand(context, rotation, accentRgb, band, black, accent, sums);
    }
}
