package org.inkshelf.display;

import org.inkshelf.board.Fault;
import org.inkshelf.board.Sensors;
import org.inkshelf.frame.RefreshHistory;

/**
 * Watches the cell. A spent one reads well at rest and collapses under the booster, which resets the label. So a mark is
 * put in flash before the booster starts, and one that is still there at power-up tells of a collapse.
 */
final class Cell {
    /** A rise of this much at rest is taken for new cells. */
    private static final int NEW_CELLS_MILLIVOLTS = 125;

    private final Sensors sensors;
    private final RefreshHistory history;
    private final Policy policy;
    private final Status status;
    private boolean interruptionUnrecorded;

    Cell(Sensors sensors, RefreshHistory history, Policy policy, Status status) {
        this.sensors = sensors;
        this.history = history;
        this.policy = policy;
        this.status = status;
    }

    /** Returns whether the cells may be new: power went while the label was at rest, or has come back higher. */
    boolean powerUp() {
        interruptionUnrecorded = history.has(RefreshHistory.DRIVING);
        if (!interruptionUnrecorded) {
            return history.has(RefreshHistory.WEAK_CELL);
        }
        history.set(RefreshHistory.DRIVING, false);
        history.set(RefreshHistory.WEAK_CELL, true);
        measure();
        return !history.has(RefreshHistory.WEAK_CELL);
    }

    /** So that the next power-up is not taken for the same collapse. */
    void recordInterruption() {
        if (interruptionUnrecorded) {
            interruptionUnrecorded = false;
            history.tryToRecord();
        }
    }

    boolean warns() {
        return history.has(RefreshHistory.LOW_SUPPLY | RefreshHistory.WEAK_CELL);
    }

    void measure() {
        int millivolts = sensors.supplyMillivolts();
        status.supplyMillivolts = millivolts;
        history.set(RefreshHistory.LOW_SUPPLY, policy.isSupplyLow(millivolts, history.has(RefreshHistory.LOW_SUPPLY)));
        if (millivolts >= history.supplyMillivolts() + NEW_CELLS_MILLIVOLTS) {
            history.set(RefreshHistory.WEAK_CELL, false);
        }
    }

    /** Keeps the last reading at rest, to tell new cells by. */
    void noteSupply() {
        history.setSupplyMillivolts(status.supplyMillivolts);
    }

    /** The booster is about to start for something other than a refresh, which has a record of its own. */
    void engage() throws Fault {
        noteSupply();
        history.engage();
    }

    /** The booster is off, and the label still has power. */
    void release(boolean failed) {
        history.release(failed);
    }

    void noteLoad(int millivolts) {
        if (policy.isSupplyLow(millivolts, false)) {
            history.set(RefreshHistory.WEAK_CELL, true);
        }
    }

    void carriedRefresh(int loadedMillivolts) {
        history.set(RefreshHistory.WEAK_CELL, policy.isSupplyLow(loadedMillivolts, false));
    }
}
