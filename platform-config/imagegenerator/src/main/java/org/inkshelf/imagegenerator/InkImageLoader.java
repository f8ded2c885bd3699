package org.inkshelf.imagegenerator;

import com.microej.tool.ui.generator.BufferedImageLoader;

/** The platform's pixel format for images that are converted at build time: 0 black, 1 white, 2 red, 3 yellow. */
public final class InkImageLoader extends BufferedImageLoader {
    @Override
    public int convertARGBColorToDisplayColor(int argb) {
        int red = argb >> 16 & 0xFF;
        int green = argb >> 8 & 0xFF;
        int blue = argb & 0xFF;
        return red - blue >= 128 ? 2 + green / 128 : (2 * red + 5 * green + blue) / 1024;
    }
}
