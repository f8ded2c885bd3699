package org.inkshelf.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;
import picocli.CommandLine.Command;

/** Lists the panels. */
@Command(name = "panels", description = "Lists the panels and what each can do.")
final class PanelsCommand extends Subcommand {
    private static final String ROW = "%-20s %-6s %-10s %-8s %-19s %-27s %-8s %-7s %s";
    private static final int ROOM_CELSIUS = 23;

    /** The diagonals in which glass of these pixels is sold. The firmware has no use for them. */
    private static final Map<String, String> INCHES = Map.of("122x250", "2.13", "128x296", "2.9", "400x300", "4.2");

    @Override
    void run() {
        out().println(ROW.formatted(
                "MODEL", "INCHES", "CONTROLLER", "NATIVE", "COLOURS", "REFRESH", "WORKS AT", "SUPPLY", "REST"));
        for (Panel panel : Panels.all()) {
            String pixels = panel.geometry().width + "x" + panel.geometry().height;
            List<String> names =
                    List.of("", "full", "fast", panel.hasProvenPartial() ? "partial" : "partial (on request)");
            out().println(ROW.formatted(
                    panel.model(),
                    INCHES.getOrDefault(pixels, "-"),
                    panel.controllerName(),
                    pixels,
                    "black white"
                            + (panel.accent() == Panel.RED ? " red" : panel.accent() == Panel.YELLOW ? " yellow" : ""),
                    Stream.of(Mode.FULL, Mode.FAST, Mode.PARTIAL)
                            .filter(mode -> panel.supports(mode, ROOM_CELSIUS))
                            .map(names::get)
                            .collect(Collectors.joining(" ")),
                    panel.minCelsius() + ".." + panel.maxCelsius() + " C",
                    panel.minSupplyMillivolts() / 1000.0 + " V",
                    panel.restMillis() == 0 ? "-" : panel.restMillis() / 1000 + " s"));
        }
    }
}
