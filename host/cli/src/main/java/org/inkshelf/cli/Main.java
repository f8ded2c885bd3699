package org.inkshelf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inkshelf.input.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code inkshelf} command. */
@Command(
        name = "inkshelf",
        description = "Runs, inspects and builds firmware for e-paper shelf labels.",
        mixinStandardHelpOptions = true,
        version = "inkshelf 1.0.0",
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    private Main() {}

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("panels", PanelsCommand.class);
        commands.put("show", ShowCommand.class);
        commands.put("labels", LabelsCommand.class);
        commands.put("replay", ReplayCommand.class);
        commands.put("waveform", WaveformCommand.class);
        commands.put("firmware", FirmwareCommand.class);
        commands.put("push", PushCommand.class);
        commands.put("status", StatusCommand.class);
        commands.put("simulate", SimulateCommand.class);
        commands.put("bench", BenchCommand.class);
        return commands;
    }

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        Map<String, Class<?>> commands = commands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            // Reflecting on the other commands would only slow the start.
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        commands.forEach(line::addSubcommand);
        line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.setParameterExceptionHandler((e, given) ->
                report(err, String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""), Failure.BAD_INPUT));
        line.setExecutionExceptionHandler((e, command, parsed) -> report(err, e));
        int status = line.execute(args.length == 0 ? new String[] {"--help"} : args);
        out.flush();
        err.flush();
        return status;
    }

    private static int report(PrintWriter err, Exception e) {
        if (e instanceof BadInput) {
            return report(err, e.getMessage(), Failure.BAD_INPUT);
        }
        if (e instanceof Failure failure) {
            return report(err, e.getMessage(), failure.status());
        }
        boolean surroundings = e instanceof IOException || e instanceof UncheckedIOException;
        return report(err, surroundings ? e.getMessage() : "internal error: " + e, Failure.LABEL);
    }

    private static int report(PrintWriter err, @Nullable String message, int status) {
        err.println("inkshelf: " + String.valueOf(message).replaceAll("\\p{Cntrl}+", " "));
        return status;
    }
}
