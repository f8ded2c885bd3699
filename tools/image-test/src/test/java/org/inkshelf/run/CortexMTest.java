package org.inkshelf.run;

import static org.inkshelf.cli.Pictures.PRODUCT;
import static org.inkshelf.cli.Pictures.pixels;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkshelf.bench.Jobs;
import org.inkshelf.cli.Cli;
import org.inkshelf.cli.Pictures;
import org.inkshelf.cortexm.Entry;
import org.inkshelf.cortexm.ImageBuilder;
import org.inkshelf.cortexm.MemoryUse;
import org.inkshelf.cortexm.QemuMcu;
import org.inkshelf.cortexm.Target;
import org.inkshelf.cortexm.Target.Budget;
import org.inkshelf.display.Status;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panels;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.PanelModel;
import org.inkshelf.testkit.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CortexMTest {
    private static final PrintWriter QUIET = new PrintWriter(Writer.nullWriter());

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Pictures.MODELS)
    void bothCpusGiveTheJvmsGlassFlashAndBus(String model) throws IOException {
        Path picture = Pictures.noise(folder.resolve("noise.png"), model, 270, 1);
        for (Object[] content : List.of(PRODUCT, new Object[] {"--rotation", 270, "--wires", 3, "--image", picture})) {
            for (String on : List.of("jvm", "cortex-m0", "cortex-m4")) {
                Cli.run(
                                "show",
                                "--panel",
                                model,
                                "--on",
                                on,
                                "--state",
                                folder.resolve(on),
                                content,
                                "--out",
                                folder.resolve(on + ".png"),
                                "--trace",
                                folder.resolve(on + ".trace"))
                        .succeeds();
                assertArrayEquals(pixels(folder.resolve("jvm.png")), pixels(folder.resolve(on + ".png")));
                assertEquals(-1, Files.mismatch(folder.resolve("jvm/flash.bin"), folder.resolve(on + "/flash.bin")));
                assertEquals(bus("jvm"), bus(on));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Pictures.MODELS)
    void updatesAllocateNothingAndLeaveStackToSpare(String model) throws IOException {
        LabelHardware hardware = hardware(model);
        try (QemuMcu mcu = Emulator.boot(Target.EMULATED_M0, hardware, 0, 4, QUIET)) {
            Simulation simulation = boot(hardware, mcu);
            // The first checksum, here of a status request, builds the CRC table.
            simulation.finish(0);
            int heapAtBoot = mcu.memory().heapBytes();
            for (int i = 0; i < 8; i++) {
                simulation.deliver(
                        i == 5
                                ? new Update.OfPicture(new Picture(400, 400))
                                : i == 6 ? new Update.White() : new Update.OfProduct(Jobs.record(100 + i)),
                        i % 4);
                simulation.pause(86_400_000);
            }
            MemoryUse use = mcu.memory();
            assertEquals(List.of(heapAtBoot, 0), List.of(use.heapBytes(), use.collections()));
            // The rest is for an interrupt, and for a fault's exception.
            assertTrue(
                    use.stackBytes() <= Budget.NRF51.stackBytes() - 512
                            && use.heapBytes() <= Budget.NRF51.heapBytes() - 1024,
                    use.toString());
        }
    }

    @Test
    void faultsOnTheFullestHeapAreCollectedAndTheLabelGoesOn() throws IOException {
        LabelHardware hardware = hardware("GDEW042C37");
        try (QemuMcu mcu = Emulator.boot(Target.EMULATED_M0, hardware, 0, 4, QUIET)) {
            Simulation simulation = boot(hardware, mcu);
            hardware.faults().busyLineStuck = true;
            simulation.deliver(new Update.OfProduct(Jobs.record(249)), Mode.AUTO);
            simulation.pause(30 * 86_400_000L);
            hardware.faults().busyLineStuck = false;
            simulation.pause(31 * 86_400_000L);
            assertEquals(Status.SHOWN, simulation.finish(0).status().outcome().content());
            assertTrue(
                    mcu.memory().collections() > 5 && mcu.memory().stackBytes() <= Budget.NRF51.stackBytes() - 256,
                    mcu.memory().toString());
        }
    }

    @Test
    void exceedingRamOrFlashFailsTheLink() {
        Target tight = Target.nrf51(Map.of()).with(new Budget(64 * 1024, 12 * 1024, 2560, 11_008));
        String message = assertThrows(
                        IOException.class,
                        () -> new ImageBuilder(() -> {}).build(Entry.label("GDEH029A1", 90, false), tight))
                .getMessage();
        assertTrue(
                message.matches("(?s).*region .FLASH' overflowed.*")
                        && message.matches("(?s).*region .RAM' overflowed.*"),
                message);
    }

    @Test
    void exceedingTheStackOrTheHeapStopsTheRun() throws IOException {
        for (Budget budget : List.of(
                new Budget(128 * 1024, 16 * 1024, 1024, 11_008), new Budget(128 * 1024, 16 * 1024, 2560, 5120))) {
            LabelHardware hardware = hardware("GDEW042C37");
            try (QemuMcu mcu = Emulator.boot(Target.EMULATED_M0.with(budget), hardware, 0, 4, QUIET)) {
                assertThrows(
                        UncheckedIOException.class,
                        () -> boot(hardware, mcu).deliver(new Update.OfProduct(Jobs.record(249)), Mode.AUTO));
            }
        }
    }

    private List<String> bus(String on) throws IOException {
        return Files.readAllLines(folder.resolve(on + ".trace")).stream()
                .filter(line -> !line.startsWith("DELAY"))
                .toList();
    }

    private static LabelHardware hardware(String model) {
        return new LabelHardware(PanelModel.named(model).orElseThrow());
    }

    private static Simulation boot(LabelHardware hardware, QemuMcu mcu) {
        Simulation simulation = new Simulation(
                hardware, mcu, Panels.byModel(hardware.panel().model().name()).geometry(), 0);
        simulation.boot();
        return simulation;
    }
}
