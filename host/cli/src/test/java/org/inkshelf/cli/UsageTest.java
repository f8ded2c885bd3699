package org.inkshelf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

class UsageTest {
    private static final Path RELEASED = Pictures.ROOT.resolve("tools/conformance/released/flags.txt");

    /** {@code -Dinkshelf.release} adds today's. */
    @Test
    void everyReleasedFlagIsStillTaken() throws IOException {
        SortedSet<String> today = flags(Main.commands());
        assertEquals(
                List.of(),
                Files.readAllLines(RELEASED).stream()
                        .filter(flag -> !today.contains(flag))
                        .toList());
        if (Boolean.getBoolean("inkshelf.release")) {
            Files.write(RELEASED, today);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shwo                                   | did you mean show?
            help lables                            | did you mean labels?
            frobnicate                             | there are panels, show,
            show --pannel GDEH029A1                | did you mean --panel?
            show --panel GDEH029A1 --prize=1       | did you mean --price?
            show --panel GDEH029A1 --rot 90        | did you mean --rotation?
            show --panel GDEH029A1 --frobnicate    | there is no option '--frobnicate'
            show                                   | Missing required option
            """)
    void aTypoIsNamed(String line, String message) {
        Cli.run((Object) line.split(" ")).isRefused(message);
    }

    @Test
    void helpExplainsEachCommand() {
        String overview = Cli.run("help").succeedsQuietly().out();
        for (String command : Main.commands().keySet()) {
            assertTrue(overview.contains("  " + command + " "), command);
            assertTrue(Cli.run("help", command).succeedsQuietly().out().startsWith("Usage: inkshelf " + command));
        }
    }

    static SortedSet<String> flags(Map<String, Class<?>> commands) {
        SortedSet<String> flags = new TreeSet<>();
        commands.forEach((command, type) -> {
            var spec = new CommandLine(type).getCommandSpec();
            spec.optionsMap().forEach((name, option) -> add(flags, command + " " + name, option));
            spec.positionalParameters().forEach(operand -> add(flags, command + " operand", operand));
        });
        return flags;
    }

    private static void add(SortedSet<String> flags, String name, ArgSpec argument) {
        flags.add(name + (argument.arity().max() > 0 ? " VALUE" : ""));
        if (!argument.required()) {
            flags.add(name + " is optional");
        }
    }
}
