package org.inkshelf.sim;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Writes the pins as a Value Change Dump, for PulseView or GTKWave. */
public final class VcdWriter implements Pin.Listener, Closeable {
    private final PrintWriter out;
    private final int tickNanos;
    private long tick = -1;

    public VcdWriter(Writer writer, PanelModel model) {
        this(writer, model, LabelHardware.TICK_NANOS);
    }

    /** With a resolution of 1, 10 or 100 ns. */
    public VcdWriter(Writer writer, PanelModel model, int tickNanos) {
        this.tickNanos = tickNanos;
        out = new PrintWriter(writer);
        out.print("$comment panel: " + model.name() + " $end\n");
        out.print("$timescale " + tickNanos + " ns $end\n$scope module label $end\n");
        for (Pin pin : Pin.values()) {
            out.print("$var wire 1 " + code(pin) + " " + pin + " $end\n");
        }
        out.print("$upscope $end\n$enddefinitions $end\n");
    }

    @Override
    public void changed(long nanos, Pin pin, boolean high) {
        if (nanos / tickNanos > tick) {
            tick = nanos / tickNanos;
            out.print("#" + tick + "\n");
        }
        out.print((high ? "1" : "0") + code(pin) + "\n");
    }

    @Override
    public void close() throws IOException {
        out.print("#" + (tick + 10) + "\n");
        out.close();
        if (out.checkError()) {
            throw new IOException("the write failed");
        }
    }

    private static char code(Pin pin) {
        return (char) ('a' + pin.ordinal());
    }
}
