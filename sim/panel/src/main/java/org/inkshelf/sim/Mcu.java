package org.inkshelf.sim;

/** Firmware running on a {@link LabelHardware}, in lock-step with whoever drives the simulation. */
public interface Mcu extends AutoCloseable {
    /**
     * Lets the firmware run until it has nothing to do.
     *
     * @return the milliseconds for which it asks to sleep
     * @throws PowerCut if power fails meanwhile
     */
    int runUntilIdle();

    /** Stops the firmware. */
    @Override
    default void close() {}
}
