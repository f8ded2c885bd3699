package org.inkshelf.bare;

import org.inkshelf.board.Board;
import org.inkshelf.microej.NativeBoard;

/**
 * Internal. Whoever runs a test image, at the other end of the serial line. The image sends {@code ?key} and is sent the
 * setting, in place of {@code ej.bon.Constants}. It ends with {@code !} and the failure, if any. Each is one line.
 */
public final class Host {
    private static final int MAX_SETTING_CHARS = 40;
    private static final int PATIENCE_MILLIS = 1000;
    private static final Board BOARD = new NativeBoard();
    private static final byte[] ONE = new byte[1];

    private Host() {}

    /** A setting. */
    public static String getString(String key) {
        say('?', key);
        char[] value = new char[MAX_SETTING_CHARS];
        int length = 0;
        for (char next = hear(); next != '\n'; next = hear()) {
            value[length++] = next;
        }
        // Uses up the wake-up that the last byte has left behind.
        BOARD.idle(0);
        return new String(value, 0, length);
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

    /** Runs a test, tells its verdict, and sleeps. */
    public static void runTest(Runnable test) {
        String failure = "";
        try {
            test.run();
        } catch (Throwable thrown) {
            failure = "failed: " + thrown.getMessage();
        }
        say('!', failure);
        while (true) {
            BOARD.idle(Integer.MAX_VALUE);
        }
    }

    private static void say(char kind, String text) {
        put(kind);
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i) == '\n' ? ' ' : text.charAt(i));
        }
        put('\n');
    }

    private static void put(char c) {
        ONE[0] = (byte) c;
        BOARD.serialWrite(ONE, 0, 1);
    }

    private static char hear() {
        while (BOARD.serialRead(ONE, 0, 1) == 0) {
            BOARD.idle(PATIENCE_MILLIS);
        }
        return (char) ONE[0];
    }
}
