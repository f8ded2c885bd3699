package org.inkshelf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.inkshelf.input.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Does the work. Anything short of success is a {@link Failure} or an {@link IOException}. */
    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        return 0;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void warn(String message) {
        inform("warning: " + message);
    }

    /** One line on standard error. */
    final void inform(String message) {
        err().println("inkshelf: " + message.replaceAll("\\p{Cntrl}+", " "));
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInput(message);
        }
    }

    /** Refuses an output that cannot be written before any work is done for it. */
    static void checkOutput(@Nullable Path file) {
        if (file != null) {
            Path folder = file.toAbsolutePath().getParent();
            require(!Files.isDirectory(file), "cannot write " + file + ": it is a folder");
            require(folder != null && Files.isDirectory(folder), "cannot write " + file + ": no such folder");
        }
    }

    /** Refuses to write over an input. */
    static void checkDistinct(@Nullable Path output, Path input) {
        try {
            require(
                    output == null || !Files.exists(output) || !Files.exists(input) || !Files.isSameFile(output, input),
                    "cannot write " + output + ": it is also an input");
        } catch (IOException e) {
            throw BadInput.cannot("read", input, e);
        }
    }
}
