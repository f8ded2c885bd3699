package org.inkshelf.example;

import ej.microui.MicroUI;
import ej.microui.display.Colors;
import ej.microui.display.Display;
import ej.microui.display.Displayable;
import ej.microui.display.Font;
import ej.microui.display.GraphicsContext;
import ej.microui.display.Painter;

/** A plain MicroUI application. It knows nothing of e-paper: depending on Inkshelf is what puts it on the glass. */
public final class OpeningHours extends Displayable {
    private static final int MARGIN = 6;

    private OpeningHours() {}

    /** Shows the sign. */
    public static void main(String[] args) {
        MicroUI.start();
        Display.getDisplay().requestShow(new OpeningHours());
    }

    @Override
    protected void render(GraphicsContext g) {
        Font font = Font.getDefaultFont();
        int pitch = font.getHeight() + MARGIN;
        g.setColor(Colors.WHITE);
        Painter.fillRectangle(g, 0, 0, g.getWidth(), g.getHeight());
        g.setColor(Colors.RED);
        Painter.fillRectangle(g, 0, 0, g.getWidth(), pitch + MARGIN);
        g.setColor(Colors.WHITE);
        Painter.drawString(g, "Opening hours", font, MARGIN, MARGIN);

        g.setColor(Colors.BLACK);
        drawRow(g, font, "Mon-Fri", "8-20", pitch + 2 * MARGIN);
        drawRow(g, font, "Saturday", "8-18", 2 * pitch + 2 * MARGIN);
        drawRow(g, font, "Sunday", "closed", 3 * pitch + 2 * MARGIN);
    }

    @Override
    public boolean handleEvent(int event) {
        return false;
    }

    private static void drawRow(GraphicsContext g, Font font, String days, String hours, int y) {
        Painter.drawString(g, days, font, MARGIN, y);
        Painter.drawString(g, hours, font, g.getWidth() - MARGIN - font.stringWidth(hours), y);
    }
}
