package org.inkshelf.sim;

import java.io.IOException;

/** A trace, capture or state folder that cannot be read as one. The message names the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    FormatException(String message) {
        super(message);
    }

    /** Shortens a piece of the input for a message. */
    static String quote(String text) {
        return "'" + (text.length() > 30 ? text.substring(0, 30) + "..." : text).replaceAll("[^ -~]", "?") + "'";
    }
}
