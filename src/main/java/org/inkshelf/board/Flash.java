package org.inkshelf.board;

/**
 * The NOR flash region that holds the frames. Addresses count from its start. Erasing and writing may fail silently:
 * callers read back.
 */
public interface Flash {
    /** The unit and alignment of a write. */
    int WORD_BYTES = 4;

    /** The region's size in bytes, a whole number of pages. */
    int flashSize();

    /** The unit of erasing in bytes. */
    int flashPageSize();

    /** Copies bytes out of the region, at any alignment. */
    void flashRead(int address, byte[] data, int offset, int length);

    /** Programs whole, aligned, erased words. */
    void flashWrite(int address, byte[] data, int offset, int length);

    /** Sets the page that starts at {@code address} to all ones. */
    void flashErase(int address);
}
