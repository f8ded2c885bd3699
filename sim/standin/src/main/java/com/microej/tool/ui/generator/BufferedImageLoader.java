package com.microej.tool.ui.generator;

/** Stand-in: what the SDK's image generator lets a platform extend. */
public class BufferedImageLoader {
    public BufferedImageLoader() {}

    public int convertARGBColorToDisplayColor(int argb) {
        return argb;
    }
}
