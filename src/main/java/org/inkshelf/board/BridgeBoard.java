package org.inkshelf.board;

/** Internal. The hardware of a bridge. Its serial port has buffers both ways, and never sleeps. */
public interface BridgeBoard extends Serial {
    /** Milliseconds since power-up. */
    long clockMillis();

    /** How many bytes can be written without waiting. */
    int serialRoom();

    /** Listens on a channel from now on. */
    void radioListen(int channel);

    /** Takes the packet that has been heard, if any. Nothing more is heard until {@link #radioRespond}. */
    boolean radioTake(byte[] packet);

    /** Starts the answer, if there is one, 340 to 540 us after the end of the packet taken, or not at all. Then listens again. */
    void radioRespond(byte[] packet, boolean hasAnswer);
}
