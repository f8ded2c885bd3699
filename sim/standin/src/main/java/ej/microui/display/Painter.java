package ej.microui.display;

/** Stand-in: drawing in the context's colour. */
public final class Painter {
    private Painter() {}

    public static void fillRectangle(GraphicsContext g, int x, int y, int width, int height) {
        g.fill(x, y, width, height);
    }
}
