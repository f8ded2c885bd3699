package org.inkshelf.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkshelf.draw.Drawing;
import org.inkshelf.draw.Surface;
import org.inkshelf.frame.Geometry;

/** A whole picture in desktop memory, in the {@link Surface} colours. It can be drawn on, and can draw itself. */
public final class Picture implements Surface, Drawing {
    private final int width;
    private final int height;
    private final byte[] pixels;

    /** A white picture. */
    public Picture(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new byte[width * height];
    }

    public static Picture of(Drawing drawing, int width, int height) {
        Picture picture = new Picture(width, height);
        drawing.draw(picture);
        return picture;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int get(int x, int y) {
        return pixels[y * width + x];
    }

    @Override
    public void fill(int x, int y, int w, int h, int colour) {
        int left = Math.max(x, 0);
        int right = Math.min(x + w, width);
        for (int row = Math.max(y, 0); row < Math.min(y + h, height) && left < right; row++) {
            Arrays.fill(pixels, row * width + left, row * width + right, (byte) colour);
        }
    }

    @Override
    public int clipLeft() {
        return 0;
    }

    @Override
    public int clipTop() {
        return 0;
    }

    @Override
    public int clipRight() {
        return width;
    }

    @Override
    public int clipBottom() {
        return height;
    }

    @Override
    public void draw(Surface surface) {
        int right = Math.min(width, surface.clipRight());
        for (int y = surface.clipTop(); y < Math.min(height, surface.clipBottom()); y++) {
            int start = surface.clipLeft();
            for (int x = start + 1; x <= right; x++) {
                if (x == right || get(x, y) != get(start, y)) {
                    surface.fill(start, y, x - start, 1, get(start, y));
                    start = x;
                }
            }
        }
    }

    /** The pixels in a panel's native orientation, row by row. Without an accent plane, the accent is black. */
    public byte[] onPanel(Geometry geometry, int rotation) {
        byte[] turned = new byte[geometry.width * geometry.height];
        for (int y = 0; y < geometry.height; y++) {
            for (int x = 0; x < geometry.width; x++) {
                int colour =
                        switch (rotation) {
                            case 0 -> get(x, y);
                            case 90 -> get(y, height - 1 - x);
                            case 180 -> get(width - 1 - x, height - 1 - y);
                            default -> get(width - 1 - y, x);
                        };
                turned[y * geometry.width + x] = (byte) (geometry.planes == 1 ? Math.min(colour, BLACK) : colour);
            }
        }
        return turned;
    }

    /** The picture as a panel's bands, in the order in which they are stored and sent. */
    public List<byte[]> bands(Geometry geometry, int rotation) {
        List<byte[]> bands = new ArrayList<>();
        while (bands.size() < geometry.bandCount()) {
            bands.add(new byte[geometry.bandBytes]);
        }
        byte[] turned = onPanel(geometry, rotation);
        for (int i = 0; i < turned.length; i++) {
            int x = i % geometry.width;
            int y = i / geometry.width;
            if (turned[i] != WHITE) {
                byte[] band = bands.get(y / geometry.bandRows * geometry.planes + (turned[i] == ACCENT ? 1 : 0));
                band[y % geometry.bandRows * geometry.rowBytes + x / 8] |= (byte) (0x80 >> x % 8);
            }
        }
        return bands;
    }
}
