package ej.microui.display;

/** Stand-in: colours as 0xRRGGBB. */
public final class Colors {
    public static final int BLACK = 0x000000;
    public static final int WHITE = 0xFFFFFF;
    public static final int NAVY = 0x000080;
    public static final int RED = 0xFF0000;
    public static final int YELLOW = 0xFFFF00;

    private Colors() {}
}
