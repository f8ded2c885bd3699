package org.inkshelf.microej;

import ej.annotation.Nullable;
import ej.microui.display.BufferedImage;
import ej.microui.display.Display;
import ej.microui.display.GraphicsContext;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;

/**
 * The pixels that a label follows: MicroUI's display, or an image. Their stamp changes with each flush. It is a count
 * of flushes; or where the port tells of none, as in the SDK's simulator, a checksum that has to be polled.
 */
final class Source {
    /** The stamp until something has been drawn. */
    static final int UNDRAWN = 0;

    private final @Nullable BufferedImage image;
    private final Capture capture;
    private final UiBridge ui = new UiBridge();
    private final boolean polled;
    private volatile int imageFlushes;

    // Written on the UI thread while the label's thread waits for it.
    private int stampSeen;
    private boolean drawn;

    private final UiBridge.Job look = new UiBridge.Job() {
        @Override
        public void run() {
            stampSeen = stampOnUiThread();
        }
    };

    private final UiBridge.Job store = new UiBridge.Job() {
        @Override
        public void run() throws Fault {
            GraphicsContext g = settledContext();
            stampSeen = count();
            capture.store(g);
            stampSeen = polled ? capture.checksumOf(g) : stampSeen;
        }
    };

    Source(LabelDisplay display, @Nullable BufferedImage image) {
        this.image = image;
        GraphicsContext g = context();
        if (g.getWidth() != display.width() || g.getHeight() != display.height()) {
            throw new IllegalArgumentException((image == null ? "MicroUI's display" : "the image") + " must be "
                    + display.width() + "x" + display.height() + " for this panel and rotation");
        }
        capture = new Capture(display);
        polled = image == null && UiNatives.flushCount() == UiNatives.NO_SIGNAL;
    }

    boolean isDisplay() {
        return image == null;
    }

    boolean isPolled() {
        return polled;
    }

    synchronized void countImageFlush() {
        imageFlushes++;
    }

    int stamp() throws Fault {
        if (!polled) {
            return count();
        }
        ui.call(look);
        return stampSeen;
    }

    int stampOnUiThread() {
        GraphicsContext g = settledContext();
        if (!polled) {
            return count();
        }
        drawn = drawn || Display.getDisplay().getDisplayable() != null || !isPlain(g);
        return drawn ? capture.checksumOf(g) : UNDRAWN;
    }

    /** Stores the pixels once everything queued so far has been drawn, and returns their stamp. */
    int capture() throws Fault {
        ui.call(store);
        return stampSeen;
    }

    private int count() {
        return image == null ? UiNatives.flushCount() : imageFlushes;
    }

    private GraphicsContext context() {
        return image == null ? Display.getDisplay().getGraphicsContext() : image.getGraphicsContext();
    }

    /** A read waits for a flush or a GPU's drawing that is under way, which our native could not do. */
    private GraphicsContext settledContext() {
        GraphicsContext g = context();
        g.readPixel(-g.getTranslationX(), -g.getTranslationY());
        return g;
    }

    private static boolean isPlain(GraphicsContext g) {
        int[] row = new int[g.getWidth()];
        int first = g.readPixel(-g.getTranslationX(), -g.getTranslationY());
        for (int y = 0; y < g.getHeight(); y++) {
            g.readPixels(row, 0, row.length, 0, y, row.length, 1);
            for (int pixel : row) {
                if (pixel != first) {
                    return false;
                }
            }
        }
        return true;
    }
}
