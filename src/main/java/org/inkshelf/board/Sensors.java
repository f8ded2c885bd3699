package org.inkshelf.board;

/** The MCU's own measurements. */
public interface Sensors {
    /** The reading of a sensor that is missing or does not answer. */
    int UNKNOWN = Short.MIN_VALUE;

    /** The die temperature in whole degrees, rounded down, or {@link #UNKNOWN}. */
    int temperatureCelsius();

    /** The supply voltage, or {@link #UNKNOWN}. */
    int supplyMillivolts();
}
