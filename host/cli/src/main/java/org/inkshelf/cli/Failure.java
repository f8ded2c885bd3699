package org.inkshelf.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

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

    public static Failure badInput(String message) {
        return new Failure(BAD_INPUT, message);
    }

    /** Gives, say, "cannot read a.png: no such file or folder". */
    public static Failure cannot(String verb, Path file, IOException cause) {
        return badInput("cannot " + verb + " " + file + ": " + reason(cause));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(cause.getMessage());
    }

    public int status() {
        return status;
    }
}
