package org.inkshelf.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.inkshelf.board.Fault;
import org.inkshelf.display.SelfTest;
import org.inkshelf.panel.Session;
import org.junit.Test;

public class BusTest {
    @Test
    public void thePanelPassesItsSelfTest() {
        int result = SelfTest.run(Rig.boot());
        assertTrue(SelfTest.describe(result), result == SelfTest.PASSED);
    }

    @Test
    public void busyLastsWhileTheBoosterStarts() throws Fault {
        try (Session session = Rig.boot().openSession()) {
            int millis = session.cycleBoosterMillis();
            assertTrue("BUSY was too short or too long", millis >= 10 && millis <= 500);
        }
    }

    @Test
    public void aBusyWaitTimesOutOnTheWrongLevelOnly() throws Fault {
        try (Session session = Rig.boot().openSession()) {
            session.cycleBoosterMillis();
            boolean idleLevel = Rig.BOARD.busyAwait(true, 0);
            long start = Rig.BOARD.clockMillis();
            assertTrue(Rig.BOARD.busyAwait(idleLevel, 1000));
            assertTrue(!Rig.BOARD.busyAwait(!idleLevel, 50));
            assertEquals(1, (Rig.BOARD.clockMillis() - start) / 50);
        }
    }

    @Test
    public void aWakeUpEndsTheNextIdle() {
        long start = Rig.BOARD.clockMillis();
        Rig.BOARD.wake();
        Rig.BOARD.idle(5000);
        assertTrue(Rig.BOARD.clockMillis() - start < 1000);
    }
}
