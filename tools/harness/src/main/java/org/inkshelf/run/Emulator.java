package org.inkshelf.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import org.inkshelf.cortexm.Entry;
import org.inkshelf.cortexm.ImageBuilder;
import org.inkshelf.cortexm.QemuMcu;
import org.inkshelf.cortexm.Target;
import org.inkshelf.sim.LabelHardware;

/** Starts the bare firmware in QEMU. */
public final class Emulator {
    private Emulator() {}

    public static ImageBuilder builder(PrintWriter progress) {
        return new ImageBuilder(() -> progress.println("inkshelf: compiling the firmware for Cortex-M..."));
    }

    public static QemuMcu boot(Target target, LabelHardware hardware, int rotation, int wires, PrintWriter progress)
            throws IOException {
        Map<String, String> settings = Map.of(
                "inkshelf.panel",
                hardware.panel().model().name(),
                "inkshelf.rotation",
                "" + rotation,
                "inkshelf.wires",
                "" + wires);
        return new QemuMcu(builder(progress).build(Entry.configuredLabel(), target), hardware, settings);
    }
}
