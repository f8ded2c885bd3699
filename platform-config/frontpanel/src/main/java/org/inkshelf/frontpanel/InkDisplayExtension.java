package org.inkshelf.frontpanel;

import ej.fp.widget.Display;

/** The platform's pixel format in the SDK's simulator: 0 black, 1 white, 2 red, 3 yellow. */
public final class InkDisplayExtension implements Display.DisplayExtension {
    private static final int[] INKS = {0xFF000000, 0xFFFFFFFF, 0xFFFF0000, 0xFFFFFF00};

    @Override
    public int convertARGBColorToDisplayColor(Display display, int argb) {
        int red = argb >> 16 & 0xFF;
        int green = argb >> 8 & 0xFF;
        int blue = argb & 0xFF;
        return red - blue >= 128 ? 2 + green / 128 : (2 * red + 5 * green + blue) / 1024;
    }

    @Override
    public int convertDisplayColorToARGBColor(Display display, int ink) {
        return INKS[ink & 3];
    }

    @Override
    public boolean isColor(Display display) {
        return true;
    }

    @Override
    public int getNumberOfColors(Display display) {
        return INKS.length;
    }
}
