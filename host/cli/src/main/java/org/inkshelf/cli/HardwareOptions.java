package org.inkshelf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkshelf.input.BadInput;
import org.inkshelf.panel.Panel;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.PanelModel;
import org.inkshelf.sim.StateFolder;
import org.inkshelf.testkit.SimulatedLabel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The simulated label and its surroundings. */
final class HardwareOptions {
    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "Keeps flash and glass between runs. Each run is a power-up.")
    private @Nullable Path state;

    @Option(names = "--temperature", paramLabel = "C", description = "Default: 23.")
    private double celsius = 23;

    @Option(names = "--supply", paramLabel = "V", description = "Default: 3.0.")
    private double volts = 3;

    @Option(
            names = "--flash-page",
            paramLabel = "1024|4096",
            description = "The page size of a new label's flash. Default: 1024, and on cortex-m4 4096.")
    private @Nullable Integer flashPage;

    @Option(names = "--no-reads", description = "A board that cannot read from its panel.")
    private boolean noReads;

    @Option(
            names = "--fault",
            paramLabel = "KIND[=N]",
            completionCandidates = FaultKinds.class,
            description = "A defect of the simulated label: ${COMPLETION-CANDIDATES}. Repeatable.")
    private List<String> faults = new ArrayList<>();

    LabelHardware powerUp(Panel panel, PlaceOptions place) {
        int pageBytes = flashPage == null ? place.pageBytes() : flashPage;
        Subcommand.require(celsius >= -55 && celsius <= 125, "--temperature is -55 to 125");
        Subcommand.require(volts >= 0 && volts <= 4, "--supply is 0 to 4 volts");
        Subcommand.require(pageBytes == 1024 || pageBytes == 4096, "--flash-page is 1024 or 4096");
        PanelModel model = SimulatedLabel.modelOf(panel);
        LabelHardware hardware = load(model).orElseGet(() -> new LabelHardware(model, 128 * 1024, pageBytes));
        hardware.surroundings().celsius = celsius;
        hardware.surroundings().supplyMillivolts = (int) Math.round(1000 * volts);
        hardware.surroundings().boardCanRead = !noReads;
        faults.forEach(fault -> FaultKinds.plant(fault, hardware));
        return hardware;
    }

    void save(LabelHardware hardware) {
        if (state != null) {
            try {
                StateFolder.save(state, hardware);
            } catch (IOException e) {
                throw BadInput.cannot("write", state, e);
            }
        }
    }

    private Optional<LabelHardware> load(PanelModel model) {
        if (state == null) {
            return Optional.empty();
        }
        try {
            Files.createDirectories(state);
            return StateFolder.load(state, model);
        } catch (IOException e) {
            throw BadInput.cannot("use the state folder", state, e);
        }
    }
}
