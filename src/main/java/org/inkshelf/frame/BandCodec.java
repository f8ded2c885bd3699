package org.inkshelf.frame;

/**
 * Internal. Compresses a band, for flash and for the link. Labels are mostly stems, bars and white, so most bytes equal the byte
 * above them. Each group of eight bytes becomes a mask, first byte in bit 7, and those of its bytes that do not. White
 * lies above the first row, and empty masks at the end are left off, so a white band takes nothing. A band that would
 * not shrink is kept as it is, and is known by its length.
 */
public final class BandCodec {
    private BandCodec() {}

    /** Packs {@code ink} into at most {@code bandBytes} bytes of {@code out}, and returns their number. */
    public static int encode(Geometry geometry, byte[] ink, byte[] out, int offset) {
        int size = geometry.bandBytes;
        int stride = geometry.rowBytes;
        int white = 0;
        while (white < size && ink[white] == 0) {
            white++;
        }
        if (white == size) {
            return 0;
        }
        int written = 0;
        int length = 0;
        for (int group = 0; group < size; group += 8) {
            int maskAt = written++;
            int mask = 0;
            for (int i = group, bit = 0x80; bit != 0 && i < size; i++, bit >>= 1) {
                byte value = ink[i];
                if (value != (i < stride ? 0 : ink[i - stride])) {
                    if (written + 1 >= size) {
                        System.arraycopy(ink, 0, out, offset, size);
                        return size;
                    }
                    mask |= bit;
                    out[offset + written++] = value;
                    length = written;
                }
            }
            if (maskAt < size) {
                out[offset + maskAt] = (byte) mask;
            }
        }
        return length;
    }

    /** Unpacks a band into {@code ink}. Returns false if the bytes are not one. */
    public static boolean decode(Geometry geometry, byte[] packed, int offset, int length, byte[] ink) {
        int size = geometry.bandBytes;
        if (length == size) {
            System.arraycopy(packed, offset, ink, 0, size);
            return true;
        }
        if (length == 0) {
            Bytes.clear(ink, size);
            return true;
        }
        int stride = geometry.rowBytes;
        int end = offset + length;
        int mask = 0;
        for (int i = 0; i < size; i++, mask = mask << 1 & 0xFF) {
            if ((i & 7) == 0) {
                mask = offset < end ? packed[offset++] & 0xFF : 0;
            }
            if (mask < 0x80) {
                ink[i] = i < stride ? 0 : ink[i - stride];
            } else if (offset < end) {
                ink[i] = packed[offset++];
            } else {
                return false;
            }
        }
        return length < size && offset == end && mask == 0;
    }
}
