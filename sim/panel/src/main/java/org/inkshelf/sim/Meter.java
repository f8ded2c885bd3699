package org.inkshelf.sim;

import java.util.Arrays;

/** Running totals of what a label spends. */
public final class Meter {
    /** What is counted. */
    public enum Count {
        /** Commands, data and bytes read. */
        BUS_BYTES,
        /** The driver's fixed sleeps. */
        DELAY_NANOS,
        BUSY_NANOS,
        /** Time with the booster starting, running or stopping. */
        BOOSTER_NANOS,
        /** Other time out of deep sleep. */
        AWAKE_NANOS,
        REFRESHES,
        FLASH_BYTES_WRITTEN,
        FLASH_BYTES_ERASED,
        /** In both directions. */
        LINK_BYTES,
        /** Flash erases and writes, SPI transfers and BUSY waits: where power can be cut. */
        OPERATIONS
    }

    private final long[] totals = new long[Count.values().length];

    public long get(Count count) {
        return totals[count.ordinal()];
    }

    /** A time in milliseconds, rounded. */
    public long millis(Count count) {
        return Math.round(get(count) / 1e6);
    }

    /** The totals as they are now. */
    public Meter copy() {
        return since(new Meter());
    }

    /** What has been added since an earlier copy. */
    public Meter since(Meter earlier) {
        Meter difference = new Meter();
        for (int i = 0; i < totals.length; i++) {
            difference.totals[i] = totals[i] - earlier.totals[i];
        }
        return difference;
    }

    /** These totals and another's together. */
    public Meter plus(Meter other) {
        Meter sum = new Meter();
        Arrays.setAll(sum.totals, i -> totals[i] + other.totals[i]);
        return sum;
    }

    void add(Count count, long amount) {
        totals[count.ordinal()] += amount;
    }
}
