package org.inkshelf.example;

import ej.microui.MicroUI;
import ej.microui.display.Colors;
import ej.microui.display.Display;
import ej.microui.display.Displayable;
import ej.microui.display.GraphicsContext;
import ej.microui.display.Painter;
import org.inkshelf.microej.EpaperScreen;
import org.inkshelf.panel.Panels;

/**
 * Shows ten boxes that show how full a shelf is, in red when it runs low.
 *
 * @deprecated {@link OpeningHours} is the example.
 */
@Deprecated
public final class StockGauge extends Displayable {
    private static final int BOXES = 10;
    private static final int LOW = 3;

    private volatile int stock = BOXES;

    /** Shows the gauge on a 2.9" three-colour panel. */
    public static void main(String[] args) {
        MicroUI.start();
        new EpaperScreen(Panels.mde029a128296rbw(), 90).start();

        StockGauge gauge = new StockGauge();
        Display.getDisplay().requestShow(gauge);
        gauge.setStock(2);
    }

    /** Changes the gauge. The panel follows. */
    public void setStock(int boxes) {
        stock = boxes;
        requestRender();
    }

    @Override
    protected void render(GraphicsContext g) {
        g.setColor(Colors.WHITE);
        Painter.fillRectangle(g, 0, 0, g.getWidth(), g.getHeight());
        int full = stock;
        int pitch = g.getWidth() / BOXES;
        for (int box = 0; box < BOXES; box++) {
            int height = box < full ? g.getHeight() - 40 : 4;
            g.setColor(box < full && full <= LOW ? Colors.RED : Colors.BLACK);
            Painter.fillRectangle(g, 6 + box * pitch, g.getHeight() - 20 - height, pitch - 6, height);
        }
    }

    @Override
    public boolean handleEvent(int event) {
        return false;
    }
}
