package org.inkshelf.suite.ui;

import static org.junit.Assert.assertEquals;

import ej.microui.MicroUI;
import ej.microui.display.BufferedImage;
import ej.microui.display.Colors;
import ej.microui.display.Display;
import ej.microui.display.GraphicsContext;
import ej.microui.display.Painter;
import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.display.Status;
import org.inkshelf.draw.Drawing;
import org.inkshelf.draw.Surface;
import org.inkshelf.microej.Configuration;
import org.inkshelf.microej.DrawingDisplayable;
import org.inkshelf.microej.EpaperScreen;
import org.inkshelf.microej.NativeBoard;
import org.inkshelf.panel.Panel;
import org.junit.Test;

/** What MicroUI draws must be stored as the very frame that drawing in bands gives. */
public class MicroUiTest {
    /** Left, top, width, height and ink: lopsided, and over the edges of bytes and bands. */
    private static final int[] MARKS = {
        0, 0, 1, 1, Surface.BLACK, 5, 9, 43, 13, Surface.BLACK, 30, 60, 9, 51, Surface.ACCENT
    };

    private static final Drawing PATTERN = new Drawing() {
        @Override
        public void draw(Surface surface) {
            for (int i = 0; i < MARKS.length; i += 5) {
                surface.fill(MARKS[i], MARKS[i + 1], MARKS[i + 2], MARKS[i + 3], MARKS[i + 4]);
            }
        }
    };

    private final Panel panel = Configuration.panel();

    /** On a port with a display of another size, that is an LCD's, and the tests with images are the ones that count. */
    @Test
    public void aFlushOfTheDisplayIsCapturedThoughAnotherWaitsForItToo() throws Fault {
        MicroUI.start();
        Display display = Display.getDisplay();
        int rotation = Configuration.rotation();
        if (display.getWidth() != panel.geometry().widthAt(rotation)
                || display.getHeight() != panel.geometry().heightAt(rotation)) {
            assertImageIsCaptured(rotation, Colors.BLACK, Colors.WHITE);
            return;
        }
        int expected = checksumInBands(rotation);
        EpaperScreen screen = new EpaperScreen(panel, rotation);
        display.callOnFlushCompleted(new Runnable() {
            @Override
            public void run() {}
        });
        display.requestShow(new DrawingDisplayable(PATTERN, panel.accent()));
        assertEquals(expected, nextChecksum(screen));
    }

    @Test
    public void everyRotationIsCaptured() throws Fault {
        MicroUI.start();
        for (int rotation = 0; rotation < 360; rotation += 90) {
            assertImageIsCaptured(rotation, Colors.BLACK, Colors.WHITE);
        }
    }

    @Test
    public void darkColoursAreBlackAndLightOnesWhite() throws Fault {
        MicroUI.start();
        // A display of one bit keeps only pure white.
        boolean hasShades = (Display.getDisplay().getDisplayColor(0xE0E0E0) & 0xFFFFFF) != Colors.BLACK;
        assertImageIsCaptured(0, Colors.NAVY, hasShades ? 0xE0E0E0 : Colors.WHITE);
    }

    private void assertImageIsCaptured(int rotation, int dark, int light) throws Fault {
        int expected = checksumInBands(rotation);
        BufferedImage image = new BufferedImage(
                panel.geometry().widthAt(rotation), panel.geometry().heightAt(rotation));
        try {
            GraphicsContext g = image.getGraphicsContext();
            g.setColor(light);
            Painter.fillRectangle(g, 0, 0, g.getWidth(), g.getHeight());
            for (int i = 0; i < MARKS.length; i += 5) {
                g.setColor(MARKS[i + 4] == Surface.BLACK ? dark : panel.accent());
                Painter.fillRectangle(g, MARKS[i], MARKS[i + 1], MARKS[i + 2], MARKS[i + 3]);
            }
            EpaperScreen screen = new EpaperScreen(panel, rotation, image);
            screen.flush();
            assertEquals(expected, nextChecksum(screen));
        } finally {
            image.close();
        }
    }

    /** Leaves the label white, so that a capture changes it. */
    private int checksumInBands(int rotation) throws Fault {
        LabelDisplay display = new LabelDisplay(new NativeBoard(), panel, rotation);
        display.store(PATTERN);
        int checksum = display.status().checksum();
        display.goWhite();
        return checksum;
    }

    private static int nextChecksum(final EpaperScreen screen) {
        final int[] checksum = new int[1];
        screen.setListener(new EpaperScreen.Listener() {
            @Override
            public void updated(Status status) {
                if (checksum[0] != 0 && status.checksum() != checksum[0]) {
                    screen.stop();
                }
                checksum[0] = status.checksum();
            }
        });
        screen.run();
        return checksum[0];
    }
}
