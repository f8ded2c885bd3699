package org.inkshelf.cli;

import java.util.Collection;
import java.util.Set;
import org.inkshelf.input.Spelling;
import picocli.CommandLine.ParameterException;

/** Explains a command line that does not parse. */
final class Typos {
    private Typos() {}

    static String ofCommand(String given, Collection<String> commands) {
        return "there is no command '" + given + "'"
                + Spelling.nearest(given, commands)
                        .map(Typos::didYouMean)
                        .orElse("; there are " + String.join(", ", commands));
    }

    /** A misspelt option is named before the required one that it leaves missing. */
    static String explain(ParameterException e) {
        Set<String> options = e.getCommandLine().getCommandSpec().optionsMap().keySet();
        for (String unmatched : e.getCommandLine().getUnmatchedArguments()) {
            String given = unmatched.replaceFirst("=.*", "");
            if (given.startsWith("-")) {
                return "there is no option '" + given + "'"
                        + Spelling.nearest(given, options)
                                .map(Typos::didYouMean)
                                .orElse("");
            }
        }
        return String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
    }

    private static String didYouMean(String word) {
        return "; did you mean " + word + "?";
    }
}
