package org.inkshelf.suite;

import static org.junit.Assert.assertEquals;

import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.microej.Configuration;
import org.inkshelf.panel.Panel;
import org.junit.Test;

public class RenderingTest {
    /** 1.79, was 2.29; 200 g; an EAN-13; a name with an accent. One char is one byte. */
    private static final String RECORD = "\001\012,.\263\0\0\0\345\0\0\0\001\0\100\015\003\0"
            + "\003\342\202\254\002kg\005200 g\0154006381333931\006Cr\303\250me";

    @Test
    public void aPriceLabelHasItsKnownChecksum() throws Fault {
        byte[] record = new byte[RECORD.length()];
        for (int i = 0; i < record.length; i++) {
            record[i] = (byte) RECORD.charAt(i);
        }
        Rig.eraseFlash();
        Panel panel = Configuration.panel();
        LabelDisplay display = new LabelDisplay(Rig.BOARD, panel, panel.geometry().width > 128 ? 0 : 90);
        PriceLabel label = new PriceLabel(display.width(), display.height(), panel.accent() == Panel.YELLOW);
        assertEquals(PriceLabel.OK, label.set(record, 0, record.length));
        display.store(label);
        assertEquals(expected(panel), display.status().checksum());
    }

    /** From the desktop JVM. They change when the layout or a font does. */
    private static int expected(Panel panel) {
        if (panel.geometry().width == 400) {
            return panel.accent() == Panel.RED ? 0x35158E3B : 0xADEF4FFC;
        }
        if (panel.accent() == Panel.RED) {
            return 0xFC6121B5;
        }
        return panel.geometry().width == 128 ? 0x88D060A6 : 0xD6CBCF9D;
    }
}
