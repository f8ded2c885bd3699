package org.inkshelf.bare;

/** The JVM that runs the emulator. In an emulated image it takes the place of {@code ej.bon.Constants}. */
public final class Host {
    private static final int MAX_TEXT_BYTES = 120;

    private Host() {}

    /** A setting. */
    public static String getString(String key) {
        byte[] text = new byte[MAX_TEXT_BYTES];
        char[] value = new char[setting(text, fill(text, key))];
        for (int i = 0; i < value.length; i++) {
            value[i] = (char) text[i];
        }
        return new String(value);
    }

    /** A setting that is a number, 0 or more. */
    public static int getInt(String key) {
        String digits = getString(key);
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = 10 * value + digits.charAt(i) - '0';
        }
        return value;
    }

    /** Runs a test, and ends the emulation with its verdict. */
    public static void runTest(Runnable test) {
        String failure = "";
        try {
            test.run();
        } catch (Throwable thrown) {
            failure = "failed: " + thrown.getMessage();
        }
        byte[] text = new byte[MAX_TEXT_BYTES];
        finish(text, fill(text, failure));
    }

    private static int fill(byte[] text, String value) {
        int length = Math.min(value.length(), text.length);
        for (int i = 0; i < length; i++) {
            text[i] = (byte) value.charAt(i);
        }
        return length;
    }

    /** Replaces the key in {@code text} with its value, and returns that one's length. */
    private static native int setting(byte[] text, int length);

    private static native void finish(byte[] failure, int length);
}
