package org.inkshelf.frame;

/** Internal. The CRC-32 of zlib and Ethernet, a nibble at a time: 64 bytes of table instead of a kilobyte. */
public final class Crc32 {
    private static final int POLYNOMIAL = 0xEDB88320;
    private static final int[] TABLE = table();

    private Crc32() {}

    /** Extends {@code crc}, which is 0 to begin with, over more bytes. */
    public static int update(int crc, byte[] data, int offset, int length) {
        int[] table = TABLE;
        crc = ~crc;
        for (int end = offset + length; offset < end; offset++) {
            crc ^= data[offset] & 0xFF;
            crc = crc >>> 4 ^ table[crc & 15];
            crc = crc >>> 4 ^ table[crc & 15];
        }
        return ~crc;
    }

    /** Writes the CRC of the first {@code length} bytes behind them. */
    public static void seal(byte[] data, int length) {
        Bytes.put32(data, length, update(0, data, 0, length));
    }

    /** Whether the first {@code length} bytes are followed by their CRC. */
    public static boolean isSealed(byte[] data, int length) {
        return Bytes.get32(data, length) == update(0, data, 0, length);
    }

    private static int[] table() {
        int[] table = new int[16];
        for (int i = 0; i < table.length; i++) {
            int crc = i;
            for (int bit = 0; bit < 4; bit++) {
                crc = crc >>> 1 ^ (POLYNOMIAL & -(crc & 1));
            }
            table[i] = crc;
        }
        return table;
    }
}
