package org.inkshelf.product;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes users' text ready for the label. */
public final class Texts {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE0F]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E\\uFFE0-\\uFFE6]+");

    private Texts() {}

    /** Composes accents, narrows full-width forms, drops invisible marks, and makes white space single spaces. */
    public static String clean(String text) {
        String visible =
                INVISIBLE.matcher(text.replaceAll("[\\u2010\\u2011]", "-")).replaceAll("");
        String narrow = FULL_WIDTH
                .matcher(visible)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        return SPACES.matcher(Normalizer.normalize(narrow, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** Lower-case letters and digits without accents, the rest being replaced. */
    public static String fold(String text, String replacement) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replaceAll("[^\\p{L}\\p{N}]+", replacement);
    }

    static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Ends a text that is too long for the record with an ellipsis. */
    static String shorten(String text, int maxBytes) {
        if (bytes(text) <= maxBytes) {
            return text;
        }
        int end = Math.min(text.length(), maxBytes);
        while (bytes(text.substring(0, end) + "…") > maxBytes || Character.isHighSurrogate(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end) + "…";
    }
}
