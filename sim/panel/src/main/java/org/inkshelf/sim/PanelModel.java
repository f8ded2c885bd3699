package org.inkshelf.sim;

import java.util.List;
import java.util.Optional;

/**
 * A piece of glass on a controller.
 *
 * @param accent the third ink as 0xRRGGBB, or 0
 * @param wiredFromS8 whether the glass of an SSD1680 starts at source S8
 */
public record PanelModel(
        String name, Chip chip, int width, int height, int accent, boolean wiredFromS8, Otp otp, Ratings ratings) {

    /** How long the OTP's waveforms drive the glass, without switching the booster; 0 for one that it lacks. */
    public record Otp(int fullMillis, int fastMillis, int partialMillis) {}

    /** The datasheet's limits and typical currents. */
    public record Ratings(
            int minCelsius,
            int maxCelsius,
            int minMillivolts,
            int restSeconds,
            double updateMilliamps,
            double awakeMicroamps,
            double sleepMicroamps) {}

    /** The five panels. Times are those measured by others on like glass, or else the datasheet's. */
    public static final List<PanelModel> ALL = List.of(
            new PanelModel(
                    "MDE029A128296RBW",
                    Chip.SSD1619A,
                    128,
                    296,
                    0xFF0000,
                    false,
                    new Otp(11_765, 0, 0),
                    new Ratings(0, 40, 2200, 0, 4.3, 20, 1)),
            new PanelModel(
                    "WAA0290A2ADA8NXX000",
                    Chip.SSD1680,
                    128,
                    296,
                    0,
                    true,
                    new Otp(2920, 1480, 267),
                    new Ratings(0, 50, 2200, 0, 3.0, 20, 1)),
            new PanelModel(
                    "MDE0213B1S-BW",
                    Chip.SSD1680,
                    122,
                    250,
                    0,
                    false,
                    new Otp(3267, 1382, 362),
                    new Ratings(0, 50, 2500, 0, 3.0, 20, 3)),
            new PanelModel(
                    "GDEH029A1",
                    Chip.IL3820,
                    128,
                    296,
                    0,
                    false,
                    new Otp(0, 0, 0),
                    new Ratings(0, 50, 2400, 0, 6.5, 35, 0.6)),
            new PanelModel(
                    "GDEW042C37",
                    Chip.UC8176,
                    400,
                    300,
                    0xFFFF00,
                    false,
                    new Otp(15_772, 0, 0),
                    new Ratings(0, 40, 2300, 180, 8.0, 35, 2)));

    /** One of the five, by its name in either case. */
    public static Optional<PanelModel> named(String name) {
        return ALL.stream().filter(model -> model.name.equalsIgnoreCase(name)).findFirst();
    }

    /** The same glass with other waveforms burnt in. */
    public PanelModel withOtp(Otp other) {
        return new PanelModel(name, chip, width, height, accent, wiredFromS8, other, ratings);
    }
}
