package ej.fp.widget;

/** Stand-in: the front panel's display widget. */
public final class Display {
    /** A custom pixel format. */
    public interface DisplayExtension {
        int convertARGBColorToDisplayColor(Display display, int argb);

        int convertDisplayColorToARGBColor(Display display, int colour);

        boolean isColor(Display display);

        int getNumberOfColors(Display display);
    }

    private Display() {}
}
