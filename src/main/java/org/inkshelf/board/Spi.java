package org.inkshelf.board;

/** The panel's clock and data lines: SPI mode 0, most significant bit first. Chip select is one of the {@link Pins}. */
public interface Spi {
    /** Selects the fastest clock that does not exceed {@code hertz}. */
    void spiSetClock(int hertz);

    /** Shifts bytes out. */
    void spiWrite(byte[] data, int offset, int length);

    /** Whether the board can turn the data line round. If not, the two methods below are never called. */
    boolean spiCanRead();

    /** Shifts out the low {@code count} bits, 1 to 16. A 3-wire read starts with ten. */
    void spiWriteBits(int bits, int count);

    /** Shifts bytes in. The data line stays released until chip select rises. A line that nothing drives reads as ones. */
    void spiRead(byte[] data, int offset, int length);
}
