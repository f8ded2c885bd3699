package org.inkshelf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The result of running the command in this JVM. */
public record Cli(int status, String out, String err) {
    /** An array among the arguments is spread. */
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args)
                .flatMap(arg -> arg instanceof Object[] several ? Arrays.stream(several) : Stream.of(arg))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(status, out.toString(), err.toString());
    }

    public Cli succeeds() {
        assertEquals(0, status, err);
        return this;
    }

    /** With not even a warning. */
    public Cli succeedsQuietly() {
        assertEquals("", err);
        return succeeds();
    }

    /** With exit status 2 and one line. */
    public void isRefused(String cause) {
        assertEquals(2, status, err);
        assertTrue(err.lines().count() == 1 && err.contains(cause), err);
    }

    /** One field of each JSON line. */
    public List<String> json(String field) {
        return Pattern.compile("\"" + field + "\":\"?([^\",}]*)")
                .matcher(out)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
