package org.inkshelf.cli;

import java.io.PrintWriter;
import org.inkshelf.host.HostLink;
import org.inkshelf.host.Wire;
import picocli.CommandLine.Option;

/** Where a label is, and how long to wait for it. */
final class PortOptions {
    @Option(
            names = "--port",
            required = true,
            paramLabel = "PORT",
            description = "Such as /dev/ttyUSB0, COM3, or tcp:7878 for a simulated label.")
    private String name;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to keep trying. A label is deaf while it refreshes. Default: 45.")
    private int seconds = 45;

    Wire open() {
        Subcommand.require(seconds > 0, "--timeout is at least 1");
        return Ports.open(name);
    }

    HostLink link(Wire wire, PrintWriter progress) {
        HostLink link = new HostLink(wire, 1000L * seconds);
        link.onRetry(tries -> {
            if (tries == 2) {
                progress.println(
                        "inkshelf: no answer yet; the label may be refreshing. Trying for " + seconds + " s...");
            }
        });
        return link;
    }
}
