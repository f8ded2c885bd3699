package ej.microui.display;

import java.util.Arrays;
import java.util.Objects;
import org.inkshelf.standin.Platform;

/** Stand-in: the display's buffer, which starts out black, and the drawing colour. */
public final class GraphicsContext {
    private static final int OPAQUE = 0xFF000000;

    private final int width;
    private final int height;
    private final int[] pixels;
    private int colour;
    private int originX;
    private int originY;
    private boolean dirty;

    GraphicsContext(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        Arrays.fill(pixels, OPAQUE);
    }

    public int getWidth() {
        return width;
    }

    public int getHeight() {
        return height;
    }

    public void setColor(int rgb) {
        colour = Platform.reduce(rgb);
    }

    public void reset() {
        colour = Colors.BLACK;
        originX = 0;
        originY = 0;
    }

    public void translate(int x, int y) {
        originX += x;
        originY += y;
    }

    public int getTranslationX() {
        return originX;
    }

    public int getTranslationY() {
        return originY;
    }

    public byte[] getSNIContext() {
        return Platform.lend(this);
    }

    /** Unlike {@link #readPixels}, this applies the translation. */
    public int readPixel(int x, int y) {
        return pixels[Objects.checkIndex(y + originY, height) * width + Objects.checkIndex(x + originX, width)];
    }

    public void readPixels(int[] argb, int offset, int scanLength, int x, int y, int w, int h) {
        Objects.checkFromIndexSize(x, w, width);
        Objects.checkFromIndexSize(y, h, height);
        for (int row = 0; row < h; row++) {
            System.arraycopy(pixels, (y + row) * width + x, argb, offset + row * scanLength, w);
        }
    }

    /** Whether anything has been drawn since the last call. */
    boolean takeDirty() {
        boolean was = dirty;
        dirty = false;
        return was;
    }

    void fill(int x, int y, int w, int h) {
        dirty = true;
        x += originX;
        y += originY;
        int left = Math.max(x, 0);
        int right = Math.min(x + w, width);
        for (int row = Math.max(y, 0); row < Math.min(y + h, height) && left < right; row++) {
            Arrays.fill(pixels, row * width + left, row * width + right, OPAQUE | colour);
        }
    }
}
