package org.inkshelf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The LUT values are Waveshare's and Pimoroni's; see NOTICE.md. */
class WaveformTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "il3820-full, 76 frames; 1517 ms; +0 -15 +15 +0",
        "il3820-partial, 20 frames; 399 ms; +0 -16 +16 +0",
        "ssd1680-full-29, 194 frames; 1940 ms; +0 +0 +0 +0",
        "ssd1680-fast-29, 50 frames; 1000 ms; +0 +0 +0 +0",
        "ssd1680-partial-29, 32 frames; 640 ms; +1 -31 +31 -1",
        "ssd1680-full-213, 121 frames; 2420 ms; +0 +0 +0 +0",
        "ssd1680-partial-213, 22 frames; 440 ms; +1 -21 +21 -1"
    })
    void theBuiltInLutsHaveTheirPublishedSums(String name, String expected) {
        assertEquals(expected, summary(Cli.run("waveform", name).succeedsQuietly()));
    }

    @Test
    void pastedTextMayHaveNoBreakSpaces() throws IOException {
        String array = arrays(pad(30, "50 AA").strip());
        assertEquals(run(array).out(), run(array.replace(' ', '\u00A0')).out());
    }

    @Test
    void seventyByteLuts() throws IOException {
        Cli red = run(pad(7, "48 A0 10 10 13", "48 A0 80 00 03", "00", "48 A5 00 BB", "00")
                + pad(
                        5,
                        "40 0C 20 0C 06",
                        "10 08 04 04 06",
                        "04 08 08 10 10",
                        "02 02 02 40 20",
                        "02 02 02 02 02",
                        "00",
                        "00"));
        assertEquals("4010 frames; 80200 ms; +264 -12 +0 -20", summary(red));
        assertEquals("6 6 0 2178", column(red, 1));
        assertEquals(
                "10 frames; 200 ms; +0 -10 +10 +0",
                summary(run(pad(7, "00", "80", "40", "00", "00") + pad(35, "0A") + "15 41 A8 32 30 0A")));
    }

    @Test
    void theFourGreyLutIsBalancedAgainstItsMovingVcom() throws IOException {
        Cli grey = run(pad(12, "00 60", "20 60 10", "28 60 14", "2A 60 15", "00 90")
                + pad(7, "00 02 00 05 14", "1E 1E 00 00 00 00 01") + pad(70, "00 02 00 05 14")
                + pad(9, "24 22 22 22 23 32") + "22 17 41 AE 32 28");
        assertTrue(summary(grey).matches("174 frames; .*; \\+0 \\+0 \\+0 \\+0"), grey.out());
    }

    @Test
    void uc8176LutsFromFiveCArrays() throws IOException {
        assertEquals(
                "94 frames; 1880 ms; +0 +0 +0 +0",
                summary(run(arrays(
                        "00 08 08 00 00 02 00 0F 0F 00 00 01 00 08 08 00 00 02",
                        "50 08 08 00 00 02 90 0F 0F 00 00 01 A0 08 08 00 00 02",
                        "50 08 08 00 00 02 90 0F 0F 00 00 01 A0 08 08 00 00 02",
                        "A0 08 08 00 00 02 90 0F 0F 00 00 01 50 08 08 00 00 02",
                        "20 08 08 00 00 02 90 0F 0F 00 00 01 10 08 08 00 00 02"))));
        assertEquals(
                "34 frames; 680 ms; +0 -32 +32 +0",
                summary(run(arrays(
                        "00 01 20 01 00 01",
                        "00 01 20 01 00 01",
                        "20 01 20 01 00 01",
                        "10 01 20 01 00 01",
                        "00 01 20 01 00 01"))));
    }

    @Test
    void anImbalanceIsWarnedOf() throws IOException {
        Cli run = run(
                "const uint8_t lut[30] PROGMEM = { /* always white */ 0xAA, 0, 0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0,0,0, 15, };");
        assertEquals(
                3,
                run.err().lines().filter(line -> line.contains("DC imbalance")).count());
    }

    @Test
    void theJavaFormReadsBackAndThePlotIsDrawn() throws IOException {
        Path java = folder.resolve("lut.txt");
        Cli original = Cli.run("waveform", "ssd1680-full-29", "--java", java, "--out", folder.resolve("lut.png"));
        assertEquals(original.out(), Cli.run("waveform", java).out());
        assertTrue(Arrays.stream(Pictures.pixels(folder.resolve("lut.png")))
                        .filter(rgb -> rgb == 0x1F5FBF)
                        .count()
                > 5 * 740);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00 11 22 | 3 bytes",
                "00 1G | '1G' is not a byte",
                "a[]={256}; | '256'",
                "a[]={1}; b[]={2}; | --array from a, b"
            })
    void aBadLutIsRefused(String text, String cause) throws IOException {
        Cli.run("waveform", Files.writeString(folder.resolve("lut"), text)).isRefused(cause);
    }

    private Cli run(String text) throws IOException {
        return Cli.run("waveform", Files.writeString(folder.resolve("lut"), text))
                .succeeds();
    }

    private static String pad(int length, String... rows) {
        return Arrays.stream(rows)
                .map(row -> row + " 00".repeat(length - row.split(" ").length) + "\n")
                .collect(Collectors.joining());
    }

    private static String arrays(String... tables) {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < tables.length; i++) {
            source.append("static const unsigned char lut" + i + "[] = {\n0x" + tables[i].replace(" ", ", 0x")
                    + " // 1, 2\n};\n");
        }
        return source.toString();
    }

    private static String summary(Cli run) {
        return run.out()
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .replaceFirst(".*: ", "")
                        .replace(",", ";") + "; " + column(run, 3);
    }

    private static String column(Cli run, int fromEnd) {
        return run.out()
                .lines()
                .skip(2)
                .limit(4)
                .map(line -> line.split(" +"))
                .map(words -> words[words.length - fromEnd])
                .collect(Collectors.joining(" "));
    }
}
