package org.inkshelf.panel;

import org.inkshelf.waveform.Waveforms;

/** The panels, with their datasheets' figures. Each is a method, so that an image holds only the one it calls. */
public final class Panels {

    private Panels() {}

    /** Midas 2.9", black, white and red. Its sheet gives three temperature ranges; 10 to 30 C meets them all. */
    public static Panel mde029a128296rbw() {
        return Panel.ssd1619a("MDE029A128296RBW", 128, 296, Panel.RED)
                .withLeastRefreshMillis(Mode.FULL, 4000)
                .withOperatingRange(0, 40)
                .withQualityRange(10, 30)
                .withMinSupplyMillivolts(2200);
    }

    /** Winstar 2.9", black and white. */
    public static Panel waa0290a2ada8nxx000() {
        return Panel.ssd1680("WAA0290A2ADA8NXX000", 128, 296)
                .withOtpMode(Mode.FAST, true)
                .withOtpMode(Mode.PARTIAL, true)
                .withLeastRefreshMillis(Mode.FULL, 1000)
                .withLeastRefreshMillis(Mode.FAST, 500)
                .withLeastRefreshMillis(Mode.PARTIAL, 100)
                .withMinSupplyMillivolts(2200);
    }

    /** Midas 2.13", black and white. Its sheet does not list the OTP's modes; these are those of similar glass. */
    public static Panel mde0213b1sBw() {
        return Panel.ssd1680("MDE0213B1S-BW", 122, 250)
                .withOtpMode(Mode.FAST, true)
                .withOtpMode(Mode.PARTIAL, true)
                .withLeastRefreshMillis(Mode.FULL, 1000)
                .withLeastRefreshMillis(Mode.FAST, 500)
                .withLeastRefreshMillis(Mode.PARTIAL, 100)
                .withQualityRange(0, 30)
                .withMinSupplyMillivolts(2500);
    }

    /** Good Display 2.9", black and white. */
    public static Panel gdeh029a1() {
        return Panel.il3820("GDEH029A1", 128, 296)
                .withWaveform(Mode.FULL, Waveforms.il3820Full())
                .withWaveform(Mode.PARTIAL, Waveforms.il3820Partial())
                .withLeastRefreshMillis(Mode.FULL, 1000)
                .withLeastRefreshMillis(Mode.PARTIAL, 250)
                .withQualityRange(10, 30)
                .withMinSupplyMillivolts(2400);
    }

    /** Good Display 4.2", black, white and yellow. */
    public static Panel gdew042c37() {
        return goodDisplay42("GDEW042C37", Panel.YELLOW);
    }

    /** Good Display 4.2", black, white and red. */
    public static Panel gdew042z15() {
        return goodDisplay42("GDEW042Z15", Panel.RED);
    }

    /** All of them. Calling this links every driver. */
    public static Panel[] all() {
        return new Panel[] {
            mde029a128296rbw(), waa0290a2ada8nxx000(), mde0213b1sBw(), gdeh029a1(), gdew042c37(), gdew042z15()
        };
    }

    /** The panel with this model name. Calling this links every driver. */
    public static Panel byModel(String model) {
        StringBuilder known = new StringBuilder();
        for (Panel panel : all()) {
            if (panel.model().equals(model)) {
                return panel;
            }
            known.append(known.length() == 0 ? "" : ", ").append(panel.model());
        }
        throw new IllegalArgumentException("unknown panel '" + model + "'; the panels are " + known);
    }

    private static Panel goodDisplay42(String model, int accent) {
        return Panel.uc8176(model, 400, 300, accent)
                .withLeastRefreshMillis(Mode.FULL, 5000)
                .withOperatingRange(0, 40)
                .withMinSupplyMillivolts(2300)
                .withRestMillis(180_000);
    }
}
