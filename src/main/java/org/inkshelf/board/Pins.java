package org.inkshelf.board;

/** The panel's control lines. */
public interface Pins {
    /** CS#, active low. High from power-up. */
    int CHIP_SELECT = 0;

    /** D/C#: low for a command, high for data. */
    int DATA_COMMAND = 1;

    /** RES#, active low. High from power-up. */
    int RESET = 2;

    /** BS1: low for 4-wire SPI, high for 3-wire. A board that straps it ignores this. */
    int BUS_SELECT = 3;

    /**
     * Not a wire: the level that BUSY reads while nothing drives it, so that a missing panel looks idle. The pull
     * resistor must be off between waits, because some controllers hold BUSY against it throughout deep sleep.
     */
    int BUSY_PULL = 4;

    /** Sets one of the lines above. */
    void pinWrite(int pin, boolean high);

    /**
     * Sleeps until BUSY has the given level. A timeout of 0 only samples it.
     *
     * @return false if the time ran out
     */
    boolean busyAwait(boolean high, int timeoutMillis);
}
