package org.inkshelf.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkshelf.input.BadInput;
import org.inkshelf.lut.LutReport;
import org.inkshelf.lut.LutSource;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Tuning;
import org.inkshelf.waveform.Waveform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Changes to the panel's data, to try them out. */
final class DriveOptions {
    /** In the order of the firmware's constants. */
    enum Border {
        WHITE,
        BLACK,
        ACCENT,
        FLOATING
    }

    private static final Pattern WITH_MODE = Pattern.compile("(?i)(full|fast|partial)=(.+)");
    private static final int USUAL_TIMEOUT_MILLIS = 40_000;

    @Option(names = "--wires", paramLabel = "3|4", description = "3-wire, 9-bit SPI or 4-wire. Default: 4.")
    int wires = 4;

    @Option(
            names = "--waveform",
            paramLabel = "[MODE=]LUT",
            description = "A LUT, built in or from a file, for that mode, or else for --mode or full. Repeatable.")
    private List<String> waveforms = new ArrayList<>();

    @Option(names = "--border", paramLabel = "white|black|accent|floating", description = "The border's colour.")
    private @Nullable Border border;

    @Option(names = "--vcom", paramLabel = "MILLIVOLTS", description = "Such as -1400.")
    private @Nullable Integer vcom;

    /** Whether more than the wiring is changed. */
    boolean isTuned() {
        return !waveforms.isEmpty() || border != null || vcom != null;
    }

    Panel apply(Panel panel, int requestedMode, Consumer<String> warnings) {
        try {
            long timeout = USUAL_TIMEOUT_MILLIS;
            for (String option : waveforms) {
                Matcher named = WITH_MODE.matcher(option);
                int mode = named.matches()
                        ? ContentOptions.Refresh.valueOf(named.group(1).toUpperCase(Locale.ROOT))
                                .ordinal()
                        : Math.max(requestedMode, Mode.FULL);
                Waveform waveform = LutSource.read(named.matches() ? named.group(2) : option, List.of());
                panel = panel.withWaveform(mode, waveform);
                LutReport report = LutReport.of(waveform, 0);
                report.warnings().forEach(warnings);
                timeout = Math.max(timeout, 2 * report.millis());
            }
            Tuning tuning = Tuning.of(panel.withRefreshTimeoutMillis((int) Math.min(timeout, Integer.MAX_VALUE)));
            if (border != null) {
                tuning.border(border.ordinal());
            }
            if (vcom != null) {
                tuning.vcomMillivolts(vcom);
            }
            return LabelOptions.isThreeWire(wires) ? tuning.panel().withThreeWires() : tuning.panel();
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new BadInput(panel.model() + ": " + e.getMessage());
        }
    }
}
