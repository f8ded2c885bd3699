package org.inkshelf.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The findings of a run, each kept once with its count and first place, so that memory stays bounded. */
public final class Findings {
    private static final int MAX_KEPT = 200;

    private final Map<Finding, Seen> seen = new LinkedHashMap<>();
    private boolean anyViolation;
    private long line;

    private static final class Seen {
        long line;
        long count;
    }

    /** Every different finding, in order. */
    public List<Finding> all() {
        return List.copyOf(seen.keySet());
    }

    /** The findings as lines of a report. */
    public List<String> lines() {
        return seen.entrySet().stream()
                .map(entry -> (entry.getValue().line > 0 ? "line " + entry.getValue().line + ": " : "")
                        + entry.getKey()
                        + (entry.getValue().count > 1 ? " (" + entry.getValue().count + " times)" : ""))
                .collect(Collectors.toUnmodifiableList());
    }

    public boolean anyViolation() {
        return anyViolation;
    }

    /** Says which line of a file is being replayed. */
    void atLine(long number) {
        line = number;
    }

    void violation(Finding.Kind kind, String message) {
        anyViolation = true;
        add(new Finding(true, kind, message), 2 * MAX_KEPT);
    }

    void warning(Finding.Kind kind, String message) {
        add(new Finding(false, kind, message), MAX_KEPT);
    }

    private void add(Finding finding, int limit) {
        Seen entry = seen.get(finding);
        if (entry == null && seen.size() < limit) {
            entry = new Seen();
            entry.line = line;
            seen.put(finding, entry);
        }
        if (entry != null) {
            entry.count++;
        }
    }
}
