package org.inkshelf.waveform;

/**
 * Published LUTs. The values are Waveshare's, under the MIT licence (see NOTICE.md). Only the IL3820 pair was made for
 * one of our panels; the others come from similar glass, and are for modules whose OTP lacks a mode. Each is a method,
 * so that the linker drops those that are not called.
 */
public final class Waveforms {
    private Waveforms() {}

    /** The full refresh of GDEH029A1. */
    public static Waveform il3820Full() {
        return Waveform.of(
                "50AA55AA11000000000000000000000000000000" // levels
                        + "FFFF1F00000000000000"); // frames
    }

    /** The partial refresh of GDEH029A1. */
    public static Waveform il3820Partial() {
        return Waveform.of(
                "1018180818180800000000000000000000000000" // levels
                        + "13144412000000000000"); // frames
    }

    /** A full refresh for 2.9" SSD1680 glass, made for 20 to 30 C. */
    public static Waveform ssd1680Full29() {
        return Waveform.of(
                "806600000000000040000000" // row 0
                        + "106600000000000020000000" // row 1
                        + "806600000000000040000000" // row 2
                        + "106600000000000020000000" // row 3
                        + "000000000000000000000000" // VCOM
                        + "140800000000010A0A000A0A00010000000000000000000000000000" // groups 0 to 3
                        + "00000000000000000000000000000000000000000000000000000000" // groups 4 to 7
                        + "14080001000001000000000000010000000000000000000000000000" // groups 8 to 11
                        + "444444444444000000" // frame rates, gate masks
                        + "221741003236"); // tail
    }

    /** A fast refresh for 2.9" SSD1680 glass. */
    public static Waveform ssd1680Fast29() {
        return Waveform.of(
                "900000000000000000000000" // row 0
                        + "600000000000000000000000" // row 1
                        + "900000000000000000000000" // row 2
                        + "600000000000000000000000" // row 3
                        + "000000000000000000000000" // VCOM
                        + "19190000000000000000000000000000000000000000000000000000" // groups 0 to 3
                        + "00000000000000000000000000000000000000000000000000000000" // groups 4 to 7
                        + "00000000000000000000000000000000000000000000000000000000" // groups 8 to 11
                        + "244222222332000000" // frame rates, gate masks
                        + "221741AE3238"); // tail
    }

    /** A partial refresh for 2.9" SSD1680 glass. */
    public static Waveform ssd1680Partial29() {
        return Waveform.of(
                "004000000000000000000000" // row 0
                        + "808000000000000000000000" // row 1
                        + "404000000000000000000000" // row 2
                        + "008000000000000000000000" // row 3
                        + "000000000000000000000000" // VCOM
                        + "0A000000000002010000000000000100000000000000000000000000" // groups 0 to 3
                        + "00000000000000000000000000000000000000000000000000000000" // groups 4 to 7
                        + "00000000000000000000000000000000000000000000000000000000" // groups 8 to 11
                        + "222222222222000000" // frame rates, gate masks
                        + "221741B03236"); // tail
    }

    /** A full refresh for 2.13" SSD1680 glass, made for 20 to 30 C. */
    public static Waveform ssd1680Full213() {
        return Waveform.of(
                "804A40000000000000000000" // row 0
                        + "404A80000000000000000000" // row 1
                        + "804A40000000000000000000" // row 2
                        + "404A80000000000000000000" // row 3
                        + "000000000000000000000000" // VCOM
                        + "0F0000000000000F00000F0000020F00000000000001000000000000" // groups 0 to 3
                        + "00000000000000000000000000000000000000000000000000000000" // groups 4 to 7
                        + "00000000000000000000000000000000000000000000000000000000" // groups 8 to 11
                        + "222222222222000000" // frame rates, gate masks
                        + "221741003236"); // tail
    }

    /** A partial refresh for 2.13" SSD1680 glass. */
    public static Waveform ssd1680Partial213() {
        return Waveform.of(
                "004000000000000000000000" // row 0
                        + "808000000000000000000000" // row 1
                        + "404000000000000000000000" // row 2
                        + "008000000000000000000000" // row 3
                        + "000000000000000000000000" // VCOM
                        + "14000000000000010000000000000100000000000000000000000000" // groups 0 to 3
                        + "00000000000000000000000000000000000000000000000000000000" // groups 4 to 7
                        + "00000000000000000000000000000000000000000000000000000000" // groups 8 to 11
                        + "222222222222000000" // frame rates, gate masks
                        + "221741003236"); // tail
    }
}
