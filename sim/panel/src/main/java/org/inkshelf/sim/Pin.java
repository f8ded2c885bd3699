package org.inkshelf.sim;

/** The wires between the MCU and the panel. */
public enum Pin {
    CS,
    DC,
    RESET,
    BS1,
    CLK,
    DATA,
    BUSY;

    /** Hears every edge. */
    public interface Listener {
        void changed(long nanos, Pin pin, boolean high);
    }
}
