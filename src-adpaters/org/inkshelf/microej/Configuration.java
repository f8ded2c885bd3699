package org.inkshelf.microej;

import ej.bon.Constants;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;
import org.inkshelf.panel.Settings;

/** The panel and wiring named in {@code label.constants.list}, with the settings of {@code panel.constants.list}. */
public final class Configuration {
    private Configuration() {}

    /** The panel, wired as configured. */
    public static Panel panel() {
        Panel panel = Panels.byModel(Constants.getString("inkshelf.panel"));
        int wires = Constants.getInt("inkshelf.wires");
        if (wires != 3 && wires != 4) {
            throw new IllegalArgumentException("inkshelf.wires is 3 or 4");
        }
        // The linker wants each key as a literal.
        panel = Settings.apply(panel, "sleep", Constants.getString("inkshelf.sleep"));
        panel = Settings.apply(panel, "otp", Constants.getString("inkshelf.otp"));
        panel = Settings.apply(panel, "lut.full", Constants.getString("inkshelf.lut.full"));
        panel = Settings.apply(panel, "lut.fast", Constants.getString("inkshelf.lut.fast"));
        panel = Settings.apply(panel, "lut.partial", Constants.getString("inkshelf.lut.partial"));
        panel = Settings.apply(panel, "timeout", Constants.getString("inkshelf.timeout"));
        panel = Settings.apply(panel, "vcom", Constants.getString("inkshelf.vcom"));
        panel = Settings.apply(panel, "border", Constants.getString("inkshelf.border"));
        panel = Settings.apply(panel, "sensor", Constants.getString("inkshelf.sensor"));
        panel = Settings.apply(panel, "gates", Constants.getString("inkshelf.gates"));
        panel = Settings.apply(panel, "unchecked", Constants.getString("inkshelf.unchecked"));
        return wires == 3 ? panel.withThreeWires() : panel;
    }

    /** The rotation in degrees. */
    public static int rotation() {
        return Constants.getInt("inkshelf.rotation");
    }
}
