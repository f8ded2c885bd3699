package org.inkshelf.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkshelf.cli.Cli;
import org.inkshelf.cli.Pictures;
import org.inkshelf.panel.Panels;
import org.inkshelf.sim.Meter.Count;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts that repeat exactly may fall but not rise. Those of bytes are what is measured today. Those of instructions
 * leave room for another version of the compiler.
 */
class CeilingsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # panel,            cold, change, reboot, noise, window, flash, instructions, bytecodes
            MDE029A128296RBW,    9516,  9516,   9516,  9516,   9516,   360,      3000000,   1300000
            WAA0290A2ADA8NXX000, 4665,   285,   4709,  9545,   1192,   320,      3000000,   1050000
            MDE0213B1S-BW,       4217,   295,   4232,  8073,   1192,   372,      3000000,    900000
            GDEH029A1,           4802,  4802,   4802,  4802,   4802,   320,      2000000,   1050000
            GDEW042C37,         30025, 30025,  30027, 30025,  30025,  1444,      7000000,   3700000
            """)
    void updatesCostNoMoreThanTheyDid(
            String model,
            int cold,
            int change,
            int reboot,
            int noise,
            int window,
            int flash,
            int instructions,
            int bytecodes)
            throws IOException {
        int rotation = model.equals("GDEW042C37") ? 0 : 90;
        Map<String, Jobs.Job> jobs =
                new Jobs(Panels.byModel(model), rotation, new PrintWriter(Writer.nullWriter())).updates();
        Map.of(
                        Jobs.COLD,
                        cold,
                        Jobs.FIRST_CHANGE,
                        change,
                        Jobs.CHANGE,
                        change,
                        Jobs.AFTER_REBOOT,
                        reboot,
                        Jobs.UNCHANGED,
                        0,
                        Jobs.COLD_NOISE,
                        noise,
                        Jobs.WINDOW,
                        window,
                        Jobs.WINDOW_AGAIN,
                        window)
                .forEach((job, bytes) -> {
                    atMost(bytes, jobs.get(job).cost().get(Count.BUS_BYTES), job + ": bus bytes");
                    atMost(25, jobs.get(job).cost().millis(Count.DELAY_NANOS), job + ": delay");
                });
        for (String job : List.of(Jobs.FIRST_CHANGE, Jobs.CHANGE, Jobs.AFTER_REBOOT)) {
            atMost(150, jobs.get(job).cost().get(Count.LINK_BYTES), job + ": link bytes");
            atMost(instructions, jobs.get(job).instructions(), job + ": instructions");
        }
        atMost(flash, jobs.get(Jobs.CHANGE).cost().get(Count.FLASH_BYTES_WRITTEN), "flash bytes");
        assertEquals(0, jobs.get(Jobs.UNCHANGED).cost().get(Count.OPERATIONS));
        BytecodeCounter.Counts capture = BytecodeCounter.measure(model, rotation);
        assertTrue(capture.capturing() > 0);
        atMost(bytecodes, capture.capturing(), "bytecodes");
    }

    @ParameterizedTest
    @CsvSource({"WAA0290A2ADA8NXX000", "MDE0213B1S-BW", "GDEH029A1"})
    void theBlackAndWhitePanelsLastTenModelledYears(String model) {
        String report = Cli.run("bench", "--panel", model).succeeds().out();
        assertTrue(Double.parseDouble(report.replaceFirst("(?s).*CR2450: (\\S+) years.*", "$1")) >= 10, report);
    }

    @Test
    void aRunRepeatsExactlyAndPricesTraces(@TempDir Path folder) {
        Cli.run("show", "--panel", "GDEH029A1", Pictures.PRODUCT, "--trace", folder.resolve("peer.trace"))
                .succeeds();
        String report =
                Cli.run("bench", "--panel", "GDEH029A1", folder).succeeds().out();
        assertEquals(report, Cli.run("bench", "--panel", "GDEH029A1", folder).out());
        // 1682 ms at the datasheet's 6.5 mA, and 4802 bytes.
        assertTrue(report.matches("(?s).*peer +1 +4802 +12 +1683 +10\\.9\\d.*"), report);
    }

    private static void atMost(long ceiling, long measured, String what) {
        assertTrue(measured <= ceiling, what + " " + measured + " > " + ceiling);
    }
}
