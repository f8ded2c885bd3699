package org.inkshelf.suite;

import static org.junit.Assert.assertEquals;

import org.inkshelf.board.Fault;
import org.inkshelf.display.LabelDisplay;
import org.inkshelf.panel.Mode;
import org.junit.Test;

public class RefreshTest {
    @Test
    public void full() throws Fault {
        check(Mode.FULL);
    }

    @Test
    public void fastWhereThePanelHasIt() throws Fault {
        check(Mode.FAST);
    }

    @Test
    public void partialWhereThePanelHasIt() throws Fault {
        check(Mode.PARTIAL);
    }

    @Test
    public void noneForAnUnchangedFrame() throws Fault {
        LabelDisplay display = Rig.bootNew();
        Rig.show(display, Rig.square(0));
        assertEquals(Mode.NONE, Rig.show(display, Rig.square(0)).mode());
    }

    private static void check(int mode) throws Fault {
        LabelDisplay display = Rig.bootNew();
        assertEquals(Mode.FULL, Rig.show(display, Rig.square(0)).mode());
        display.requestMode(mode);
        int expected = display.panel().supports(mode, 23) ? mode : Mode.FULL;
        assertEquals(expected, Rig.show(display, Rig.square(mode)).mode());
    }
}
