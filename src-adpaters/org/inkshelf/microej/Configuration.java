package org.inkshelf.microej;

import ej.bon.Constants;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;

/** The panel and wiring named in {@code label.constants.list}. */
public final class Configuration {
    private Configuration() {}

    /** The panel, wired as configured. */
    public static Panel panel() {
        Panel panel = Panels.byModel(Constants.getString("inkshelf.panel"));
        int wires = Constants.getInt("inkshelf.wires");
        if (wires != 3 && wires != 4) {
            throw new IllegalArgumentException("inkshelf.wires is 3 or 4");
        }
        return wires == 3 ? panel.withThreeWires() : panel;
    }

    /** The rotation in degrees. */
    public static int rotation() {
        return Constants.getInt("inkshelf.rotation");
    }
}
