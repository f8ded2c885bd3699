package org.inkshelf.sim;

/** Hears the traffic between a driver and its panel. */
public interface BusListener {
    /** The rising edge that ends a pulse on RES#. */
    default void reset() {}

    default void command(int opcode) {}

    default void data(int value) {}

    /** A byte that the driver read. */
    default void read(int value) {}

    /** The driver waits until BUSY is released. */
    default void await() {}

    /** The driver sleeps for a fixed time. */
    default void delay(long micros) {}
}
