package org.inkshelf.display;

import org.inkshelf.draw.Surface;
import org.inkshelf.frame.Bytes;
import org.inkshelf.frame.Geometry;

/** A surface that keeps one band of the frame and clips to it, turning the label's coordinates into the panel's. */
final class BandSurface implements Surface {
    final byte[] black;

    /** Empty on a black and white panel. */
    final byte[] accent;

    private final Geometry geometry;
    private final int rotation;
    private int firstRow;
    private int clipLeft;
    private int clipTop;
    private int clipRight;
    private int clipBottom;

    BandSurface(Geometry geometry, int rotation) {
        this.geometry = geometry;
        this.rotation = rotation;
        black = new byte[geometry.bandBytes];
        accent = new byte[geometry.planes > 1 ? geometry.bandBytes : 0];
    }

    void moveTo(int band) {
        Bytes.clear(black, black.length);
        Bytes.clear(accent, accent.length);
        firstRow = band * geometry.bandRows;
        int rows = Math.min(geometry.bandRows, geometry.height - firstRow);
        int start = rotation < 180 ? firstRow : geometry.height - firstRow - rows;
        boolean turned = rotation == 90 || rotation == 270;
        clipLeft = turned ? start : 0;
        clipRight = turned ? start + rows : geometry.width;
        clipTop = turned ? 0 : start;
        clipBottom = turned ? geometry.width : start + rows;
    }

    @Override
    public void fill(int x, int y, int width, int height, int colour) {
        int left = x > clipLeft ? x : clipLeft;
        int top = y > clipTop ? y : clipTop;
        int right = x + width < clipRight ? x + width : clipRight;
        int bottom = y + height < clipBottom ? y + height : clipBottom;
        if (left >= right || top >= bottom) {
            return;
        }
        int sources = geometry.width;
        int gates = geometry.height;
        if (rotation == 0) {
            fillNative(left, top, right, bottom, colour);
        } else if (rotation == 90) {
            fillNative(sources - bottom, left, sources - top, right, colour);
        } else if (rotation == 180) {
            fillNative(sources - right, gates - bottom, sources - left, gates - top, colour);
        } else {
            fillNative(top, gates - right, bottom, gates - left, colour);
        }
    }

    @Override
    public int clipLeft() {
        return clipLeft;
    }

    @Override
    public int clipTop() {
        return clipTop;
    }

    @Override
    public int clipRight() {
        return clipRight;
    }

    @Override
    public int clipBottom() {
        return clipBottom;
    }

    private void fillNative(int left, int top, int right, int bottom, int colour) {
        byte[] blackInk = black;
        byte[] accentInk = accent;
        boolean hasAccent = accentInk.length > 0;
        int blackBits = colour == BLACK || (colour == ACCENT && !hasAccent) ? 0xFF : 0;
        int accentBits = colour == ACCENT ? 0xFF : 0;
        int stride = geometry.rowBytes;
        int end = (bottom - firstRow) * stride;
        int lastByte = (right - 1) >> 3;
        int mask = 0xFF >> (left & 7);
        for (int column = left >> 3; column <= lastByte; column++, mask = 0xFF) {
            if (column == lastByte) {
                mask &= 0xFF << (-right & 7);
            }
            for (int at = (top - firstRow) * stride + column; at < end; at += stride) {
                blackInk[at] = (byte) ((blackInk[at] & ~mask) | (blackBits & mask));
                if (hasAccent) {
                    accentInk[at] = (byte) ((accentInk[at] & ~mask) | (accentBits & mask));
                }
            }
        }
    }
}
