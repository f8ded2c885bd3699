package org.inkshelf.sim;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Plays commands written as "44 00 0F; 20; W; RESET", where W waits for BUSY. */
final class Script {
    private Script() {}

    static Controller play(String model, String script) throws IOException {
        return play(Controller.of(PanelModel.named(model).orElseThrow()), script);
    }

    static Controller play(Controller controller, String script) throws IOException {
        String trace = Arrays.stream(script.split("; *"))
                .map(step ->
                        step.equals("W") ? "WAIT" : step.equals("RESET") ? step : "C " + step.replaceFirst(" ", "\nD "))
                .collect(Collectors.joining("\n"));
        TraceReplay.play(new StringReader(trace), controller);
        return controller;
    }
}
