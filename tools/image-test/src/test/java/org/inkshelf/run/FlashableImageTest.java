package org.inkshelf.run;

import static org.inkshelf.cli.Pictures.pixels;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkshelf.bench.Jobs;
import org.inkshelf.cli.Cli;
import org.inkshelf.cortexm.Image;
import org.inkshelf.cortexm.MemoryUse;
import org.inkshelf.cortexm.Target;
import org.inkshelf.display.Status;
import org.inkshelf.host.HostLink;
import org.inkshelf.host.Outcome;
import org.inkshelf.panel.Mode;
import org.inkshelf.sim.Controller;
import org.inkshelf.sim.Meter;
import org.inkshelf.sim.PanelModel;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The very HEX that a user would flash, with the register-level C. */
@Timeout(300)
class FlashableImageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "GDEW042C37, 4, Uc8176Driver",
        "MDE029A128296RBW, 4, Ssd1619aDriver",
        "WAA0290A2ADA8NXX000, 4, Ssd1680Driver",
        "MDE0213B1S-BW, 3, Ssd1680Driver",
        "GDEH029A1, 4, Il3820Driver"
    })
    void itTakesAProductOverItsUartShowsItOnItsPinsAndRemembersIt(String model, int wires, String driver)
            throws Exception {
        Path hex = folder.resolve("label.hex");
        System.out.print(Cli.run("firmware", "--panel", model, "--wires", wires, "--out", hex)
                .succeeds()
                .out());
        Image image = new Image(folder, Target.nrf51(Map.of()));
        checkContents(image, driver);

        Controller panel = Controller.of(PanelModel.named(model).orElseThrow());
        try (EmulatedChip chip = new EmulatedChip(hex, panel, folder)) {
            HostLink link = new HostLink(chip, 60_000);
            assertEquals(Status.EMPTY, link.status().outcome().content());
            int checksum = link.product(Jobs.record(249), Mode.AUTO).checksum();
            assertEquals(Status.SHOWN, link.awaitReport(120_000).orElseThrow().content());

            MemoryUse use = MemoryUse.of(section(chip, image, "stack"), section(chip, image, "heap"), 0);
            System.out.println("> " + model + ": peak stack " + use.stackBytes() + ", heap " + use.heapBytes());
            assertTrue(use.stackBytes() <= image.sectionBytes("stack") - 256, use.toString());
            Cli.run(
                            "show",
                            "--panel",
                            model,
                            "--name",
                            "Crème fraîche d'Isigny",
                            "--price",
                            "2.49",
                            "--currency",
                            "EUR",
                            "--quantity",
                            "200 g",
                            "--gtin",
                            "4006381333931",
                            "--out",
                            folder.resolve("expected.png"))
                    .succeeds();
            assertArrayEquals(
                    pixels(folder.resolve("expected.png")),
                    pixels(panel.glass().image(link.status().rotation())));
            panel.checkAtRest();
            assertEquals(List.of(), panel.findings().lines());

            chip.reset();
            Outcome remembered = link.status().outcome();
            assertEquals(
                    List.of(Status.SHOWN, checksum, Mode.NONE),
                    List.of(remembered.content(), remembered.checksum(), remembered.mode()));
            link.product(Jobs.record(249), Mode.AUTO);
            assertEquals(Mode.NONE, link.awaitReport(60_000).orElseThrow().mode());
            assertEquals(1, panel.meter().get(Meter.Count.REFRESHES));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"data=11 | both on pin 11", "busy=32 | 0 to 31", "dc=none | 0 to 31", "led=3 | 'led'"})
    void aBadPinMapIsRefused(String pins, String cause) {
        Cli.run("firmware", "--panel", "GDEH029A1", "--pins", pins, "--out", folder.resolve("label.hex"))
                .isRefused(cause);
    }

    /** By the link map: within the budget, with fonts and LUTs in flash. By the ELF: without what is not called. */
    private static void checkContents(Image image, String driver) throws IOException {
        assertTrue(image.flashBytes() <= 128 * 1024 && image.ramBytes() <= 16 * 1024);
        assertTrue(image.sectionAddress("rodata") < 128 * 1024
                && image.sectionBytes("rodata") > 24_000
                && image.sectionBytes("data") < 1500);
        String elf = new String(Files.readAllBytes(image.elf()), StandardCharsets.ISO_8859_1);
        for (String type : List.of(
                "Uc8176Driver", "Ssd1619aDriver", "Ssd1680Driver", "Il3820Driver", "Tuning", "Session", "SelfTest")) {
            assertEquals(type.equals(driver), elf.contains(type + "_"), type);
        }
        String fullLut = new String("50AA55AA11".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
        assertEquals(driver.equals("Il3820Driver"), elf.contains(fullLut));
        assertFalse(elf.contains("ssd1680Full"));
    }

    private static byte[] section(EmulatedChip chip, Image image, String name) throws IOException {
        return chip.memory(image.sectionAddress(name), image.sectionBytes(name));
    }
}
