package org.inkshelf.sim;

/** Something that a driver should not have done. A violation breaks the datasheet; a warning is merely untidy. */
public record Finding(boolean violation, Kind kind, String message) {
    /** What went wrong. */
    public enum Kind {
        SENT_WHILE_BUSY,
        SENT_WHILE_ASLEEP,
        NO_LUT,
        NO_POWER,
        UNDEFINED_RAM,
        CLOCK_TOO_FAST,
        OUT_OF_RANGE,
        OTP_BURN,
        BOOSTER_LEFT_ON,
        REFRESH_INTERRUPTED,
        RATINGS,
        PROTOCOL,
        FLASH
    }

    @Override
    public String toString() {
        return (violation ? "violation: " : "warning: ") + message;
    }
}
