package org.inkshelf.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.inkshelf.board.Sensors;
import org.inkshelf.host.Outcome;
import org.inkshelf.host.Wire;
import org.inkshelf.radio.OnAir;
import org.inkshelf.shop.BridgePort;
import org.inkshelf.shop.Bridges;
import org.inkshelf.shop.CheckIn;
import org.inkshelf.shop.Gateway;
import org.inkshelf.shop.Shop;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Keeps a shop's labels in contact. */
@Command(
        name = "listen",
        description = "Prints a shop's check-ins, confirms its labels' prices and gives them its rules.")
final class ListenCommand extends Subcommand {
    @Option(names = "--shop", required = true, paramLabel = "DIR", description = "The shop.")
    private Path folder;

    @Option(
            names = "--port",
            required = true,
            paramLabel = "PORT",
            description = "A bridge. Repeatable: bridges take the three channels in turn.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--seconds", paramLabel = "N", description = "Ends after so long. Default: when interrupted.")
    private @Nullable Integer seconds;

    @Option(names = "--json", description = "Prints one JSON object for each check-in.")
    private boolean json;

    @Override
    void run() throws IOException {
        require(seconds == null || seconds > 0, "--seconds is at least 1");
        List<Wire> wires = new ArrayList<>();
        try (Shop shop = Shop.open(folder)) {
            names.forEach(name -> wires.add(Ports.open(name)));
            try (Gateway gateway = new Gateway(shop, wires.get(0)::millis, InstantSource.system())) {
                gateway.onCheckIn(this::print);
                serve(gateway, wires);
            }
        } finally {
            for (Wire wire : wires) {
                wire.close();
            }
        }
    }

    private void serve(Gateway gateway, List<Wire> wires) throws IOException {
        List<BridgePort> bridges = new ArrayList<>();
        for (Wire wire : wires) {
            bridges.add(gateway.addBridge(OnAir.FIRST_CHANNEL + bridges.size() % OnAir.CHANNELS, Bridges.lineTo(wire)));
        }
        long start = wires.get(0).millis();
        boolean[] missed = new boolean[wires.size()];
        boolean anyAnswered = false;
        for (long elapsed = 0; seconds == null || elapsed < 1000L * seconds; ) {
            gateway.tick();
            elapsed = wires.get(0).millis() - start;
            for (int i = 0; i < wires.size(); i++) {
                bridges.get(i).receive(wires.get(i).read(Math.max(1, 5 / wires.size())));
                boolean isMissing = !bridges.get(i).isUp() && elapsed > Bridges.PATIENCE_MILLIS;
                anyAnswered |= bridges.get(i).isUp();
                if (isMissing && !anyAnswered) {
                    throw new IOException(Bridges.NO_ANSWER);
                } else if (isMissing && !missed[i]) {
                    warn("the bridge on " + names.get(i) + " does not answer");
                }
                missed[i] = isMissing;
            }
        }
    }

    private void print(CheckIn checkIn) {
        Outcome outcome = new Outcome(checkIn.checksum(), checkIn.content(), 0, 0, 0, checkIn.warnings());
        String checksum = String.format("%08X", checkIn.checksum());
        String withdrawn = String.join(", ", checkIn.withdrawn());
        String warnings = String.join(", ", Json.warningsOf(outcome));
        Json object = new Json()
                .put("label", checkIn.number())
                .put("content", outcome.contentName())
                .put(checkIn.isProduct() ? "product" : "checksum", checksum)
                .put("withdrawn", withdrawn)
                .put("warning", warnings);
        List<String> words = new ArrayList<>(
                List.of((checkIn.isProduct() ? "product " : "frame ") + checksum + " " + outcome.contentName()));
        if (checkIn.celsius() != Sensors.UNKNOWN) {
            object.put("temperatureC", checkIn.celsius());
            words.add(checkIn.celsius() + " C");
        }
        if (checkIn.supplyMillivolts() != Sensors.UNKNOWN) {
            object.put("supplyMv", checkIn.supplyMillivolts());
            words.add(checkIn.supplyMillivolts() + " mV");
        }
        out().println(
                        json
                                ? object
                                : "label " + checkIn.number() + ": " + String.join(", ", words)
                                        + (withdrawn.isEmpty() ? "" : "; price withdrawn: " + withdrawn)
                                        + (warnings.isEmpty() ? "" : "; warning: " + warnings));
    }
}
