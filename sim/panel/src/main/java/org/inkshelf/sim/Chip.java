package org.inkshelf.sim;

/** The four controllers. */
public enum Chip {
    SSD1619A(50, 300, 20_000_000, 2_500_000, 95, 140),
    SSD1680(22, 296, 20_000_000, 2_500_000, 95, 140),
    IL3820(30, 320, 4_000_000, 0, 72, 93),
    UC8176(50, 300, 10_000_000, 6_600_000, 38, 20);

    final int ramRowBytes;
    final int ramRows;
    final int maxWriteHertz;
    final int maxReadHertz;
    final int powerOnMillis;
    final int powerOffMillis;

    Chip(int ramRowBytes, int ramRows, int maxWriteHertz, int maxReadHertz, int powerOnMillis, int powerOffMillis) {
        this.ramRowBytes = ramRowBytes;
        this.ramRows = ramRows;
        this.maxWriteHertz = maxWriteHertz;
        this.maxReadHertz = maxReadHertz;
        this.powerOnMillis = powerOnMillis;
        this.powerOffMillis = powerOffMillis;
    }

    /** The level of BUSY while the controller is busy. */
    public boolean busyLevel() {
        return this != UC8176;
    }
}
