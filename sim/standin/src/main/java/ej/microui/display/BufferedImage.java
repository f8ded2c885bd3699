package ej.microui.display;

/** Stand-in: an image to draw into, in the display's pixel format. */
public final class BufferedImage {
    private final GraphicsContext context;

    public BufferedImage(int width, int height) {
        context = new GraphicsContext(width, height);
    }

    public GraphicsContext getGraphicsContext() {
        return context;
    }

    public void close() {}
}
