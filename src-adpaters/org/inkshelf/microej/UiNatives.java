package org.inkshelf.microej;

/** The SNI natives that concern MicroUI. */
final class UiNatives {
    /** From {@link #flushCount}: this port does not tell of its flushes. */
    static final int NO_SIGNAL = -1;

    private UiNatives() {}

    /** The flushes so far, modulo 2^31. Each also ends an {@link BoardNatives#idle}. */
    static native int flushCount();

    /** Whether {@link #packBand} works. It does not in the SDK's simulator, which runs no C. */
    static native boolean canPack();

    /** As {@link Packer#pack}, from the SNI context of a graphics context. */
    static native int packBand(
            byte[] context, int rotation, int accentRgb, int band, byte[] black, byte[] accent, int[] sums);
}
