package org.inkshelf.frame;

/**
 * The shape of a frame, in the panel's native orientation. A frame has a black plane and perhaps an accent plane, in
 * which a 1 is ink and bit 7 is the leftmost pixel. Planes are cut into bands of whole rows, small enough for RAM.
 */
public final class Geometry {
    /** The index of the black plane. */
    public static final int BLACK = 0;

    /** The index of the red or yellow plane. */
    public static final int ACCENT = 1;

    private static final int MAX_BAND_BYTES = 320;
    private static final int MAX_BAND_ROWS = 16;

    /** Pixels in a row. */
    public final int width;

    /** Rows. */
    public final int height;

    /** 1 or 2. */
    public final int planes;

    /** Bytes in a row of one plane. */
    public final int rowBytes;

    /** Rows in a band. The last band is padded with blank ones. */
    public final int bandRows;

    /** Bytes in a band of one plane. */
    public final int bandBytes;

    /** Bands in a plane. */
    public final int bands;

    /** Describes a frame. */
    public Geometry(int width, int height, int planes) {
        this.width = width;
        this.height = height;
        this.planes = planes;
        rowBytes = (width + 7) / 8;
        bandRows = Math.min(MAX_BAND_ROWS, MAX_BAND_BYTES / rowBytes);
        bandBytes = bandRows * rowBytes;
        bands = (height + bandRows - 1) / bandRows;
    }

    /** Bands in all planes. They are numbered from the top; with two planes, black and accent alternate. */
    public int bandCount() {
        return bands * planes;
    }

    /** The width of a label that is turned by 0, 90, 180 or 270 degrees. */
    public int widthAt(int rotation) {
        return rotation % 180 == 0 ? width : height;
    }

    /** The height of a label that is turned by 0, 90, 180 or 270 degrees. */
    public int heightAt(int rotation) {
        return rotation % 180 == 0 ? height : width;
    }

    /** Clears what lies beyond the glass, so that equal pictures have equal bytes. */
    void trim(int index, byte[] ink) {
        int unseenBits = rowBytes * 8 - width;
        if (unseenBits > 0) {
            for (int i = rowBytes - 1; i < bandBytes; i += rowBytes) {
                ink[i] &= (byte) (0xFF << unseenBits);
            }
        }
        for (int i = (height - index / planes * bandRows) * rowBytes; i < bandBytes; i++) {
            ink[i] = 0;
        }
    }
}
