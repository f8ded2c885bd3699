package org.inkshelf.sim;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Queue;

/** The wire between a host and the label. Any thread may use it. */
public final class SerialLine {
    private final Queue<Byte> toLabel = new ArrayDeque<>();
    private final ByteArrayOutputStream toHost = new ByteArrayOutputStream();

    SerialLine() {}

    /** Sends bytes to the label. */
    public synchronized void send(byte[] data, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            toLabel.add(data[i]);
        }
    }

    /** Takes all that the label has sent. */
    public synchronized byte[] receive() {
        byte[] bytes = toHost.toByteArray();
        toHost.reset();
        return bytes;
    }

    /** Whether bytes are waiting for the label. */
    public synchronized boolean hasInput() {
        return !toLabel.isEmpty();
    }

    synchronized int take(byte[] data, int offset, int length) {
        int count = Math.min(length, toLabel.size());
        for (int i = 0; i < count; i++) {
            data[offset + i] = toLabel.remove();
        }
        return count;
    }

    synchronized void put(byte[] data, int offset, int length) {
        toHost.write(data, offset, length);
    }

    synchronized void dropInput() {
        toLabel.clear();
    }
}
