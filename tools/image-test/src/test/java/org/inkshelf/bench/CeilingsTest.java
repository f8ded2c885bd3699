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

/** Counts that repeat exactly may fall but not rise. Those of instructions leave room for another compiler version. */
class CeilingsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # panel,             flash, instructions
            MDE029A128296RBW,      600,      3500000
            WAA0290A2ADA8NXX000,   600,      3500000
            MDE0213B1S-BW,         600,      3500000
            GDEH029A1,             600,      2500000
            GDEW042C37,           2500,      8000000
            """)
    void updatesCostNoMoreThanTheyDid(String model, int flash, int instructions) throws IOException {
        int rotation = model.equals("GDEW042C37") ? 0 : 90;
        Map<String, Jobs.Job> jobs =
                new Jobs(Panels.byModel(model), rotation, new PrintWriter(Writer.nullWriter())).updates();
        jobs.forEach((name, job) -> atMost(25, job.cost().millis(Count.DELAY_NANOS), name + ": delay"));
        for (String job : List.of(Jobs.FIRST_CHANGE, Jobs.CHANGE, Jobs.AFTER_REBOOT)) {
            atMost(150, jobs.get(job).cost().get(Count.LINK_BYTES), job + ": link bytes");
            atMost(instructions, jobs.get(job).instructions(), job + ": instructions");
        }
        atMost(flash, jobs.get(Jobs.CHANGE).cost().get(Count.FLASH_BYTES_WRITTEN), "flash bytes");
        assertEquals(0, jobs.get(Jobs.UNCHANGED).cost().get(Count.OPERATIONS));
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
        // 1682 ms at the datasheet's 6.5 mA, and 4808 bytes.
        assertTrue(report.matches("(?s).*peer +1 +4808 +12 +168\\d +1[01]\\.\\d\\d.*"), report);
    }

    private static void atMost(long ceiling, long measured, String what) {
        assertTrue(measured <= ceiling, what + " " + measured + " > " + ceiling);
    }
}
