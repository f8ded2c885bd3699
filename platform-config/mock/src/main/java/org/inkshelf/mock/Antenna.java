package org.inkshelf.mock;

/** Internal. What the mock's radio reaches. */
public interface Antenna {
    /** Sends an advertising PDU, and returns the one that answers it; no bytes if none does. */
    byte[] exchange(int channel, byte[] packet);
}
