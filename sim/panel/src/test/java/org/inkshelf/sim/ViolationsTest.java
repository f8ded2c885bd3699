package org.inkshelf.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViolationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MDE0213B1S-BW    | 12; 01 F9 00 00                    | SENT_WHILE_BUSY     | 01 (driver output control)
            GDEW042C37       | 04; 00 0F; W; 02; W                | SENT_WHILE_BUSY     | 00 (panel setting)
            MDE029A128296RBW | 10 01; 24 FF                       | SENT_WHILE_ASLEEP   | 24 (write black and white RAM)
            GDEW042C37       | 07 A5; 04                          | SENT_WHILE_ASLEEP   | 04 (power on)
            MDE0213B1S-BW    | 47 E5; W; 22 C7; 20; W             | NO_LUT              | 20 (master activation)
            MDE0213B1S-BW    | 22 B1; 20; W; 12; W; 22 C7; 20; W  | NO_LUT              | 20 (master activation)
            GDEH029A1        | 22 F7; 20; W                       | NO_LUT              | 20 (master activation)
            GDEW042C37       | 00 2F; 04; W; 12; W; 02; W         | NO_LUT              | 12 (display refresh)
            MDE0213B1S-BW    | 22 B5; 20; W                       | NO_POWER            | booster off
            GDEW042C37       | 12; W                              | NO_POWER            | 12 (display refresh)
            MDE0213B1S-BW    | 14 00; W                           | NO_POWER            | 14 (high voltage detection)
            MDE0213B1S-BW    | 22 F7; 20; W                       | UNDEFINED_RAM       | 30500 pixels
            MDE0213B1S-BW    | 47 E5; W; 22 FF; 20; W             | UNDEFINED_RAM       | 20 (master activation)
            MDE0213B1S-BW    | 47 E5; W; 10 03; RESET; W; 12; W; 22 F7; 20; W | UNDEFINED_RAM | 20 (master activation)
            MDE0213B1S-BW    | 03 18                              | OUT_OF_RANGE        | gate voltage code 18
            MDE0213B1S-BW    | 04 4C A8 32                        | OUT_OF_RANGE        | VSH1 code 4C
            MDE029A128296RBW | 04 41 A8 3C                        | OUT_OF_RANGE        | VSL code 3C
            MDE0213B1S-BW    | 2C A8                              | OUT_OF_RANGE        | VCOM code A8
            GDEW042C37       | 01 03 00 2C 2B 03                  | OUT_OF_RANGE        | 01 (power setting)
            GDEW042C37       | 82 3B                              | OUT_OF_RANGE        | 82 (VCOM)
            MDE0213B1S-BW    | 30                                 | OTP_BURN            | 30 (program waveform)
            GDEW042C37       | A1                                 | OTP_BURN            | A1 (active programming)
            GDEH029A1        | 22 C0; 20; W                       | BOOSTER_LEFT_ON     | 20 (master activation)
            GDEW042C37       | 04; W                              | BOOSTER_LEFT_ON     | 04 (power on)
            MDE0213B1S-BW    | 47 E5; W; 22 F7; 20; RESET         | REFRESH_INTERRUPTED | RES#
            """)
    void eachIsNamedWithItsCommand(String model, String script, Finding.Kind kind, String words) throws IOException {
        List<Finding> violations = Script.play(model, script).findings().all().stream()
                .filter(Finding::violation)
                .toList();
        assertEquals(List.of(kind), violations.stream().map(Finding::kind).toList());
        assertTrue(violations.get(0).message().contains(words), violations.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MDE0213B1S-BW | 10 01; 10 01
            MDE0213B1S-BW | RESET; 3C 80; 10 01
            MDE0213B1S-BW | 1A 64; 10 01
            MDE0213B1S-BW | 22 C0; 20; W; 10 01
            MDE0213B1S-BW | 74 54; 10 01
            GDEH029A1     | 22 C3; 20; FF; W; 10 01
            GDEH029A1     | 11 03
            """)
    void anUntidyHabitIsOnlyAWarning(String model, String script) throws IOException {
        Findings findings = Script.play(model, script).findings();
        assertFalse(findings.anyViolation());
        assertEquals(1, findings.all().size());
    }

    @Test
    void flashRefusesWhatNorFlashWould() {
        LabelHardware hardware = new LabelHardware(PanelModel.ALL.get(0));
        hardware.flashWrite(0, new byte[] {0x0F, 0, 0, 0}, 0, 4);
        assertEquals(List.of(), hardware.findings().all());
        hardware.flashWrite(0, new byte[] {0x1F, 0, 0, 0}, 0, 4);
        hardware.flashWrite(6, new byte[4], 0, 4);
        hardware.flashWrite(8, new byte[4], 0, 3);
        hardware.flashWrite(128 * 1024, new byte[4], 0, 4);
        hardware.flashErase(512);
        assertEquals(
                5, hardware.findings().all().stream().filter(Finding::violation).count());
        assertEquals(
                "0f000000ffffffffffffffff",
                HexFormat.of().formatHex(hardware.flash().contents(), 0, 12));
    }

    @Test
    void aCutTearsFlashInManyWaysAndStopsTheBoard() {
        Set<String> results = new HashSet<>();
        for (int seed = 0; seed < 50; seed++) {
            LabelHardware hardware = new LabelHardware(PanelModel.ALL.get(0));
            hardware.cutPowerIn(1, seed);
            assertThrows(PowerCut.class, () -> hardware.flashWrite(0, new byte[8], 0, 8));
            assertThrows(PowerCut.class, () -> hardware.pinWrite(0, true));
            results.add(HexFormat.of().formatHex(hardware.flash().contents(), 0, 9));
        }
        assertTrue(results.size() > 20 && results.contains("00".repeat(8) + "ff") && results.contains("ff".repeat(9)));
        assertTrue(results.stream().allMatch(bytes -> bytes.endsWith("ff")));
    }
}
