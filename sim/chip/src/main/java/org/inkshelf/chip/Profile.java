package org.inkshelf.chip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The instructions that each function has executed itself. What is inlined counts for its caller. */
public final class Profile {
    private final Map<String, Long> counts;

    Profile(Map<String, Long> counts) {
        this.counts = counts;
    }

    /** What has been added since an earlier profile of the same power-up. */
    public Profile since(Profile earlier) {
        Map<String, Long> difference = new HashMap<>(counts);
        earlier.counts.forEach((function, count) -> difference.merge(function, -count, Long::sum));
        difference.values().removeIf(count -> count == 0);
        return new Profile(difference);
    }

    public long instructions() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The busiest first. */
    public List<Map.Entry<String, Long>> functions() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }
}
