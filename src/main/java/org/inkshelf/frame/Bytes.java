package org.inkshelf.frame;

/** Internal. Little-endian fields in byte arrays. */
public final class Bytes {
    private Bytes() {}

    /** Reads an unsigned 16-bit field. */
    public static int get16(byte[] data, int offset) {
        return (data[offset] & 0xFF) | (data[offset + 1] & 0xFF) << 8;
    }

    /** Reads a 32-bit field. */
    public static int get32(byte[] data, int offset) {
        return get16(data, offset) | get16(data, offset + 2) << 16;
    }

    /** Writes a 16-bit field. */
    public static void put16(byte[] data, int offset, int value) {
        data[offset] = (byte) value;
        data[offset + 1] = (byte) (value >> 8);
    }

    /** Writes a 32-bit field. */
    public static void put32(byte[] data, int offset, int value) {
        put16(data, offset, value);
        put16(data, offset + 2, value >> 16);
    }

    /** Sets the first {@code length} bytes to 0. */
    public static void clear(byte[] data, int length) {
        fill(data, length, 0);
    }

    static void fill(byte[] data, int length, int value) {
        int done = 0;
        while (done < length && done < 16) {
            data[done++] = (byte) value;
        }
        // Copying what is done, twice as much each time, is far quicker than checked stores.
        for (; done < length; done *= 2) {
            System.arraycopy(data, 0, data, done, Math.min(done, length - done));
        }
    }
}
