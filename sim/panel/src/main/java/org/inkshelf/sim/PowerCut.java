package org.inkshelf.sim;

/** Thrown by every board call from the moment that power fails until it is back. */
public final class PowerCut extends RuntimeException {
    private static final long serialVersionUID = 1;

    PowerCut() {
        super("power cut", null, false, false);
    }
}
