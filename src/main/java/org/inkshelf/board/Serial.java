package org.inkshelf.board;

/** A byte stream to the host. It may lose bytes, notably those that wake it or arrive while the label is busy. */
public interface Serial {
    /** Takes the bytes that are waiting, without blocking, and returns their number. */
    int serialRead(byte[] data, int offset, int length);

    /** Sends bytes, and returns when they have left. */
    void serialWrite(byte[] data, int offset, int length);
}
