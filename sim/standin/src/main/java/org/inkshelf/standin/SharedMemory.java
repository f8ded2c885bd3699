package org.inkshelf.standin;

import com.is2t.hil.NativeInterface;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The HIL engine where application and mock share one JVM, so that arrays need no copying. */
public class SharedMemory implements NativeInterface {
    @Override
    public void refreshContent(Object array, int offset, int length) {}

    @Override
    public void flushContent(Object array, int offset, int length) {}

    @Override
    public void notifySuspendStart() {}

    @Override
    public void notifySuspendEnd() {}

    @Override
    public byte @Nullable [] getResourceContent(String name) {
        try (InputStream in = SharedMemory.class.getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
