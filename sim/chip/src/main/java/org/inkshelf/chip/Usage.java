package org.inkshelf.chip;

import java.util.Arrays;

/** For how long each load has been on, and the charge that it has drawn. The panel is not included. */
public final class Usage {
    private final long[] nanos;
    private final double[] millicoulombs;

    Usage(long[] nanos, double[] millicoulombs) {
        this.nanos = nanos.clone();
        this.millicoulombs = millicoulombs.clone();
    }

    public double millis(Load load) {
        return nanos[load.ordinal()] / 1e6;
    }

    public double millicoulombs(Load load) {
        return millicoulombs[load.ordinal()];
    }

    public double millicoulombs() {
        return Arrays.stream(millicoulombs).sum();
    }

    /** What has been added since an earlier reading. */
    public Usage since(Usage earlier) {
        Usage difference = new Usage(nanos, millicoulombs);
        Arrays.setAll(difference.nanos, i -> nanos[i] - earlier.nanos[i]);
        Arrays.setAll(difference.millicoulombs, i -> millicoulombs[i] - earlier.millicoulombs[i]);
        return difference;
    }
}
