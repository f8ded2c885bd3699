package org.inkshelf.waveform;

/**
 * A look-up table (LUT) for one temperature band. The bytes are held as hex in a string literal, because the VM leaves
 * those in flash; an array would be built in RAM at boot.
 */
public final class Waveform {
    /** The IL3820 layout. Each layout's constant is its length in bytes. */
    public static final int IL3820 = 30;

    /** The SSD1619A layout. A tail may follow: gate voltage, three source voltages, dummy lines, line time. */
    public static final int SSD1619A = 70;

    /** The SSD1680 layout. A tail may follow: end option, gate voltage, three source voltages, VCOM. */
    public static final int SSD1680 = 153;

    /** The UC8176 layout: 44 bytes for VCOM, then four tables of 42. */
    public static final int UC8176 = 212;

    private static final int TAIL_BYTES = 6;

    private final String hex;
    private final int minCelsius;
    private final int maxCelsius;

    private Waveform(String hex, int minCelsius, int maxCelsius) {
        this.hex = hex;
        this.minCelsius = minCelsius;
        this.maxCelsius = maxCelsius;
    }

    /** A LUT for every temperature, from two hex digits a byte and nothing else. Its length tells its layout. */
    public static Waveform of(String hex) {
        for (int i = 0; i < hex.length(); i++) {
            if (digit(hex.charAt(i)) < 0) {
                throw new IllegalArgumentException("a LUT holds hex digits only");
            }
        }
        if (hex.length() % 2 != 0 || layoutOf(hex.length() / 2) == 0) {
            throw new IllegalArgumentException("a LUT has 30, 70, 76, 153, 159 or 212 bytes");
        }
        return new Waveform(hex, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** The same LUT for a band of temperatures, both ends included. */
    public Waveform between(int minCelsius, int maxCelsius) {
        if (minCelsius > maxCelsius) {
            throw new IllegalArgumentException("the temperature band is empty");
        }
        return new Waveform(hex, minCelsius, maxCelsius);
    }

    /** Whether the LUT is meant for this temperature. */
    public boolean covers(int celsius) {
        return celsius >= minCelsius && celsius <= maxCelsius;
    }

    /** One of the four layouts. */
    public int layout() {
        return layoutOf(length());
    }

    /** The number of bytes, any tail included. */
    public int length() {
        return hex.length() / 2;
    }

    /** One byte, 0 to 255. */
    public int byteAt(int index) {
        return digit(hex.charAt(2 * index)) << 4 | digit(hex.charAt(2 * index + 1));
    }

    private static int layoutOf(int length) {
        if (length == SSD1619A + TAIL_BYTES || length == SSD1680 + TAIL_BYTES) {
            return length - TAIL_BYTES;
        }
        return length == IL3820 || length == SSD1619A || length == SSD1680 || length == UC8176 ? length : 0;
    }

    private static int digit(char c) {
        if (c >= '0' && c <= '9') {
            return c - '0';
        }
        int letter = (c | 0x20) - 'a';
        return letter >= 0 && letter < 6 ? 10 + letter : -1;
    }
}
