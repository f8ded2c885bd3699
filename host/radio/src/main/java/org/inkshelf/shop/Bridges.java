package org.inkshelf.shop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.inkshelf.host.Wire;

/** Joins a {@link Gateway} to bridges that are on real lines. */
public final class Bridges {
    /** How long a bridge may be silent before it counts as missing. */
    public static final int PATIENCE_MILLIS = 5000;

    public static final String NO_ANSWER = "no bridge answers on this port";

    private Bridges() {}

    public static Consumer<byte[]> lineTo(Wire wire) {
        return bytes -> {
            try {
                wire.write(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        };
    }
}
