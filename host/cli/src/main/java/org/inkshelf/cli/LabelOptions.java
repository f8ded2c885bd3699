package org.inkshelf.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkshelf.input.BadInput;
import org.inkshelf.input.Spelling;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which panel a label has, and which way it hangs. */
final class LabelOptions {
    static final String ROTATION = "0 is the panel's native orientation. Default: landscape.";

    @Option(names = "--panel", required = true, paramLabel = "MODEL", description = "The panel; see 'inkshelf panels'.")
    private String model;

    @Option(names = "--rotation", paramLabel = "0|90|180|270", description = ROTATION)
    private @Nullable Integer rotation;

    static Panel panelNamed(String model) {
        try {
            return Panels.byModel(model.strip().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            List<String> models = Stream.of(Panels.all()).map(Panel::model).toList();
            throw new BadInput(e.getMessage()
                    + Spelling.nearest(model.strip(), models)
                            .map(near -> "; did you mean " + near + "?")
                            .orElse(""));
        }
    }

    static int landscape(Panel panel) {
        return panel.geometry().width >= panel.geometry().height ? 0 : 90;
    }

    static boolean isThreeWire(int wires) {
        Subcommand.require(wires == 3 || wires == 4, "--wires is 3 or 4");
        return wires == 3;
    }

    Panel panel() {
        return panelNamed(model);
    }

    int rotation() {
        return rotationOf(panel(), rotation);
    }

    static int rotationOf(Panel panel, @Nullable Integer given) {
        int degrees = given == null ? landscape(panel) : given;
        Subcommand.require(degrees >= 0 && degrees <= 270 && degrees % 90 == 0, "--rotation is 0, 90, 180 or 270");
        return degrees;
    }

    int width() {
        return panel().geometry().widthAt(rotation());
    }

    int height() {
        return panel().geometry().heightAt(rotation());
    }

    PriceLabel newPriceLabel() {
        return new PriceLabel(width(), height(), panel().accent() == Panel.YELLOW);
    }
}
