package org.inkshelf.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a typo was meant to be. */
public final class Spelling {
    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

    private Spelling() {}

    /** The choice that the word begins, or that is at most one edit in three letters from it, in either case. */
    public static Optional<String> nearest(String word, Collection<String> choices) {
        String typed = plain(word);
        return choices.stream()
                .filter(choice -> EDITS.apply(typed, plain(choice)) <= Math.max(1, typed.length() / 3)
                        || (typed.length() >= 3 && plain(choice).startsWith(typed)))
                .min(Comparator.comparing(choice -> EDITS.apply(typed, plain(choice))));
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
    }
}
