package ej.microui.display;

/** Stand-in: drawing in the context's colour. */
public final class Painter {
    private Painter() {}

    public static void fillRectangle(GraphicsContext g, int x, int y, int width, int height) {
        g.fill(x, y, width, height);
    }

    public static void drawString(GraphicsContext g, String text, Font font, int x, int y) {
        for (char c : text.toCharArray()) {
            font.draw(g, c, x, y);
            x += font.charWidth(c);
        }
    }
}
