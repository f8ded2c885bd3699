package org.inkshelf.frame;

import org.inkshelf.board.Fault;

/** Finds out at power-up whose the region is, and what state it was left in. */
final class Recovery {
    private Recovery() {}

    static void readState(PageRing ring, Ledger ledger) {
        boolean hasBlocks = false;
        for (int page = 0; page < ring.pages; page++) {
            int kind = ring.kindOf(page);
            hasBlocks |= kind == PageRing.BLOCKS;
            if (kind == PageRing.NEWER_FORMAT) {
                ledger.refusal = Fault.NEWER_FORMAT;
            } else if (kind == PageRing.OTHER_PANEL && ledger.refusal == Fault.NONE) {
                ledger.refusal = Fault.OTHER_PANEL;
            }
        }
        if (ledger.refusal != Fault.NONE) {
            ledger.state.set(State.HAS_REFRESHED, true);
            return;
        }
        for (int page = 0; page < ring.pages; page++) {
            if (ring.kindOf(page) == PageRing.JOURNAL) {
                ledger.journal.scan(page);
            }
        }
        if (ledger.journal.isEmpty() ? hasBlocks : !ledger.journal.recover(ledger.state)) {
            ledger.loseContent();
            ledger.state.set(State.HAS_REFRESHED, true);
        }
        ring.cursor = ledger.state.cursor;
    }

    /** Erases a region that is off limits, but for its values. Does nothing to one that is not. */
    static void reclaim(PageRing ring, Ledger ledger) throws Fault {
        for (int page = 0; page < ring.pages && ledger.refusal != Fault.NONE; page++) {
            int kind = ring.kindOf(page);
            if (kind != PageRing.UNUSED && kind != PageRing.VALUES && !ring.erase(page)) {
                throw new Fault(Fault.FLASH_WORN);
            }
        }
        ledger.refusal = Fault.NONE;
    }
}
