package org.inkshelf.standin;

import com.is2t.hil.NativeInterface;
import ej.microui.display.GraphicsContext;
import java.util.Map;
import java.util.Objects;

/** What a MicroEJ platform fixes when it is built, and the desktop sets before it starts MicroUI. */
public final class Platform {
    private static volatile int width = 296;
    private static volatile int height = 128;
    private static volatile NativeInterface hil = new SharedMemory();
    private static volatile PixelFormat format = PixelFormat.INKS;
    private static volatile Runnable flushListener = () -> {};
    private static volatile Map<byte[], GraphicsContext> lent = Map.of();

    private Platform() {}

    public static void setDisplaySize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
    }

    public static int displayWidth() {
        return width;
    }

    public static int displayHeight() {
        return height;
    }

    /** Replaces the engine that the mock talks to. */
    public static void setHil(NativeInterface engine) {
        hil = engine;
    }

    public static NativeInterface hil() {
        return hil;
    }

    public static void setPixelFormat(PixelFormat newFormat) {
        format = newFormat;
    }

    /** The colour that the display keeps of an RGB one. */
    public static int reduce(int rgb) {
        return format.reduce(rgb);
    }

    /** Sets the port's flush function. It runs on the UI thread. */
    public static void setFlushListener(Runnable listener) {
        flushListener = listener;
    }

    public static Runnable flushListener() {
        return flushListener;
    }

    /** Makes the array by which natives know a context. It is good until the next is made. */
    public static byte[] lend(GraphicsContext context) {
        byte[] handle = new byte[0];
        lent = Map.of(handle, context);
        return handle;
    }

    public static GraphicsContext contextOf(byte[] handle) {
        return Objects.requireNonNull(lent.get(handle), "no such context");
    }
}
