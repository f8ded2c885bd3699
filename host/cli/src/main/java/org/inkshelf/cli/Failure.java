package org.inkshelf.cli;

/** Ends a command with one line on standard error and an exit status. */
public final class Failure extends RuntimeException {
    /** The label could not do it, or the simulator saw a violation. */
    public static final int LABEL = 1;

    /** The user's input is wrong. */
    static final int BAD_INPUT = 2;

    /** A requested power cut happened. */
    static final int POWER_CUT = 3;

    private static final long serialVersionUID = 1;

    private final int status;

    public Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
