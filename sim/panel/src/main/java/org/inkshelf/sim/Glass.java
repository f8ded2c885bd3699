package org.inkshelf.sim;

import java.awt.image.BufferedImage;
import java.util.Arrays;

/** The ink, which stays as it is without power. It starts out undefined. */
public final class Glass {
    public static final byte WHITE = 0;
    public static final byte BLACK = 1;
    public static final byte ACCENT = 2;
    public static final byte UNDEFINED = 3;

    final byte[] pixels;

    private final PanelModel model;

    Glass(PanelModel model) {
        this.model = model;
        pixels = new byte[model.width() * model.height()];
        Arrays.fill(pixels, UNDEFINED);
    }

    /** Every pixel, row by row in the native orientation. */
    public byte[] pixels() {
        return pixels.clone();
    }

    /** Puts back what {@link #pixels} gave. */
    public void restore(byte[] saved) {
        System.arraycopy(saved, 0, pixels, 0, pixels.length);
    }

    public int undefinedPixels() {
        int count = 0;
        for (byte pixel : pixels) {
            count += pixel == UNDEFINED ? 1 : 0;
        }
        return count;
    }

    /** The glass as seen when it is turned anticlockwise by 0, 90, 180 or 270 degrees. Undefined pixels are grey. */
    public BufferedImage image(int rotation) {
        int w = model.width();
        int h = model.height();
        int[] palette = {0xFFFFFF, 0x000000, model.accent(), 0x808080};

        boolean turned = rotation % 180 != 0;
        BufferedImage image = new BufferedImage(turned ? h : w, turned ? w : h, BufferedImage.TYPE_INT_RGB);
        int[] seen = new int[pixels.length];
        for (int y = 0; y < h; y++) {
            for (int x = 0; x < w; x++) {
                seen[indexWhenTurned(x, y, w, h, rotation)] = palette[pixels[y * w + x]];
            }
        }
        image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), seen);
        return image;
    }

    private static int indexWhenTurned(int x, int y, int w, int h, int rotation) {
        switch (rotation) {
            case 0:
                return y * w + x;
            case 90:
                return (w - 1 - x) * h + y;
            case 180:
                return (h - 1 - y) * w + (w - 1 - x);
            case 270:
                return x * h + (h - 1 - y);
            default:
                throw new IllegalArgumentException("rotation " + rotation);
        }
    }
}
