package com.is2t.hil;

import org.jspecify.annotations.Nullable;

/** Stand-in: what a mock can ask of the simulated VM. */
public interface NativeInterface {
    void refreshContent(Object array, int offset, int length);

    void flushContent(Object array, int offset, int length);

    void notifySuspendStart();

    void notifySuspendEnd();

    byte @Nullable [] getResourceContent(String name);
}
