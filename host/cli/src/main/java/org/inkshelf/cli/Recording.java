package org.inkshelf.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkshelf.input.BadInput;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.TraceWriter;
import org.inkshelf.sim.VcdWriter;
import org.jspecify.annotations.Nullable;

/** The trace and the capture of a run, if they were asked for. */
final class Recording implements Closeable {
    private @Nullable TraceWriter trace;
    private @Nullable VcdWriter vcd;

    Recording(LabelHardware hardware, @Nullable Path traceFile, @Nullable Path vcdFile, boolean onChip) {
        if (traceFile != null) {
            trace = new TraceWriter(open(traceFile), hardware.panel().model());
            hardware.panel().addListener(trace);
        }
        if (vcdFile != null) {
            vcd = new VcdWriter(open(vcdFile), hardware.panel().model(), onChip ? 1 : LabelHardware.TICK_NANOS);
            hardware.watchPins(vcd);
        }
    }

    void comment(String text) {
        if (trace != null) {
            trace.comment(text);
        }
    }

    @Override
    public void close() throws IOException {
        if (trace != null) {
            trace.close();
        }
        if (vcd != null) {
            vcd.close();
        }
    }

    private static Writer open(Path file) {
        try {
            return Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw BadInput.cannot("write", file, e);
        }
    }
}
