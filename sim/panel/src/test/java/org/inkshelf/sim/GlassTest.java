package org.inkshelf.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inkshelf.sim.Surroundings.PingPong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassTest {
    private static final String SMALL = "MDE0213B1S-BW";
    private static final String WHITE_RAMS = "46 E5; W; 47 E5; W; ";
    private static final String FULL = "22 F7; 20; W";
    private static final String PARTIAL = "22 FF; 20; W";
    private static final String HOME = "4E 00; 4F 00 00; ";

    /** The sheet's own program fills from the bottom, so a picture sent top first comes out mirrored. */
    @Test
    void theEntryModeChangesOnlyTheOrderOfFilling() throws IOException {
        Controller panel =
                Script.play(SMALL, WHITE_RAMS + "11 01; 44 00 00; 45 F9 00 00 00; 4E 00; 4F F9 00; 24 0F 3F; " + FULL);
        assertEquals("##......|####....", row(panel, 248) + "|" + row(panel, 249));
    }

    @Test
    void theCounterWrapsToTheWindowsStart() throws IOException {
        Controller panel = Script.play(SMALL, WHITE_RAMS + "44 00 00; 45 01 00 02 00; 4F 01 00; 24 00 3F 7F; " + FULL);
        assertEquals("........|#.......|##......", row(panel, 0) + "|" + row(panel, 1) + "|" + row(panel, 2));
    }

    @ParameterizedTest
    @CsvSource({"WAA0290A2ADA8NXX000, 00, ####....", "WAA0290A2ADA8NXX000, 80, #.......", "MDE0213B1S-BW, 00, #......."
    })
    void glassWiredFromS8NeedsTheSourceBit(String model, String option, String expected) throws IOException {
        assertEquals(expected, row(Script.play(model, WHITE_RAMS + "21 00 " + option + "; 24 7F 0F; " + FULL), 0));
    }

    @Test
    void aWrongPreviousFrameLeavesWrongPixels() throws IOException {
        // The glass is black where the old RAM claims white, so turning it white drives nothing.
        Controller panel = Script.play(SMALL, WHITE_RAMS + "24 0F; " + FULL + "; " + HOME + "24 FC; " + PARTIAL);
        assertEquals("####..##", row(panel, 0));
    }

    @ParameterizedTest
    @CsvSource({"SWAP, FF 0F", "COPY, 0F 0F", "NEITHER, 0F FF", "SWAP_UNTIL_SOFT_RESET, 0F FF"})
    void theRamsAfterAPartialAndASoftReset(PingPong behaviour, String expected) throws IOException {
        Controller panel = Controller.of(PanelModel.named(SMALL).orElseThrow());
        panel.surroundings.pingPong = behaviour;
        Script.play(panel, WHITE_RAMS + "24 0F; " + PARTIAL + "; 12; W");
        StringBuilder rams = new StringBuilder();
        for (String ram : new String[] {"00", "01"}) {
            Script.play(panel, "41 " + ram + "; " + HOME + "27").read();
            rams.append("%02X ".formatted(panel.read()));
        }
        assertEquals(expected, rams.toString().strip());
    }

    @Test
    void aLutThatDrivesTooLittleLeavesGrey() throws IOException {
        String fiveFrames = "32 40" + " 00".repeat(59) + " 05" + " 00".repeat(92);
        assertEquals(
                "????....",
                row(
                        Script.play(
                                SMALL,
                                WHITE_RAMS + FULL + "; 46 65; W; " + HOME + "24 0F; " + fiveFrames + "; 22 C7; 20; W"),
                        0));
    }

    @Test
    void tooFewGatesLeaveRowsUndriven() throws IOException {
        assertEquals(
                50 * 122,
                Script.play(SMALL, WHITE_RAMS + "01 C7 00 00; " + FULL).glass().undefinedPixels());
    }

    @Test
    void thePulseKeepsAnSsd1680sRegistersAndSleepModeOneItsRam() throws IOException {
        Controller panel = Script.play(SMALL, WHITE_RAMS + "21 08 00; 10 01; RESET; W; " + FULL);
        assertEquals("########", row(panel, 0));
    }

    @ParameterizedTest
    @CsvSource({"77, ccccccc#", "D7, #...###c"})
    void theUc8176sPolarityIsItsModulesNotItsSheets(String setting, String expected) throws IOException {
        String frame = "61 00 08 00 01; 50 " + setting + "; 10 70; 13 01; 04; W; 12; W; 02; W";
        assertEquals(expected, row(Script.play("GDEW042C37", frame), 0));
    }

    private static String row(Controller panel, int y) {
        byte[] pixels = panel.glass().pixels();
        return IntStream.range(0, 8)
                .mapToObj(x ->
                        String.valueOf(".#c?".charAt(pixels[y * panel.model().width() + x])))
                .collect(Collectors.joining());
    }
}
