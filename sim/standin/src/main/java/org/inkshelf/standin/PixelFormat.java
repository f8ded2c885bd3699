package org.inkshelf.standin;

/** What a port's display keeps of a colour. Channels come back shifted, not scaled: RGB565's white is F8FCF8. */
public enum PixelFormat {
    /** Inkshelf's own two bits: black, white, red and yellow. */
    INKS(0, 0),
    RGB888(0xFFFFFF, 0),
    ARGB8888(0xFFFFFF, 0),
    RGB565(0xF8FCF8, 0),
    ARGB1555(0xF8F8F8, 0),
    ARGB4444(0xF0F0F0, 0),
    C4(0, 0x11),
    C2(0, 0x55),
    C1(0, 0xFF);

    private final int mask;
    private final int greyStep;

    PixelFormat(int mask, int greyStep) {
        this.mask = mask;
        this.greyStep = greyStep;
    }

    public int reduce(int rgb) {
        if (mask != 0) {
            return rgb & mask;
        }
        int red = rgb >> 16 & 0xFF;
        int green = rgb >> 8 & 0xFF;
        int blue = rgb & 0xFF;
        if (greyStep != 0) {
            return (red + green + blue) / 3 / greyStep * greyStep * 0x010101;
        }
        if (red - blue >= 128) {
            return green >= 128 ? 0xFFFF00 : 0xFF0000;
        }
        return 2 * red + 5 * green + blue >= 8 * 128 ? 0xFFFFFF : 0x000000;
    }
}
