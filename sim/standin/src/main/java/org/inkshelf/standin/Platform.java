package org.inkshelf.standin;

import com.is2t.hil.NativeInterface;

/** What a MicroEJ platform fixes when it is built, and the desktop sets before it starts MicroUI. */
public final class Platform {
    private static volatile int width = 296;
    private static volatile int height = 128;
    private static volatile NativeInterface hil = new SharedMemory();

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

    /** The colour that the platform's 2-bit pixel format keeps of an RGB one: red, yellow, white or black. */
    public static int reduce(int rgb) {
        int red = rgb >> 16 & 0xFF;
        int green = rgb >> 8 & 0xFF;
        int blue = rgb & 0xFF;
        if (red - blue >= 128) {
            return green >= 128 ? 0xFFFF00 : 0xFF0000;
        }
        return 2 * red + 5 * green + blue >= 8 * 128 ? 0xFFFFFF : 0x000000;
    }
}
