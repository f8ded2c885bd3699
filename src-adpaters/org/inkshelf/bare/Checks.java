package org.inkshelf.bare;

/** The checks that a JVM makes and TeaVM's C does not. The translation calls them. */
final class Checks {
    private Checks() {}

    static void divisor(int value) {
        if (value == 0) {
            throw new ArithmeticException();
        }
    }

    static void divisor(long value) {
        if (value == 0) {
            throw new ArithmeticException();
        }
    }

    static void size(int value) {
        if (value < 0) {
            throw new NegativeArraySizeException();
        }
    }
}
