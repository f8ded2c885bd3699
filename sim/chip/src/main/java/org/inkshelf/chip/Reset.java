package org.inkshelf.chip;

/** Why the chip starts over. */
enum Reset {
    POWER(0),
    PIN(1),
    WATCHDOG(2),
    SOFTWARE(4),
    LOCKUP(8);

    /** Its bit in POWER.RESETREAS. */
    final int reason;

    Reset(int reason) {
        this.reason = reason;
    }

    /** A soft reset leaves the watchdog running. */
    boolean isSoft() {
        return this == SOFTWARE || this == LOCKUP;
    }
}
