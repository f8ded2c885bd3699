package com.is2t.hil;

import org.inkshelf.standin.Platform;

/** Stand-in: a mock's way to the simulated VM. */
public final class HIL {
    private HIL() {}

    public static NativeInterface getInstance() {
        return Platform.hil();
    }
}
