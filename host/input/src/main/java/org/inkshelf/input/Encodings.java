package org.inkshelf.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes text files: by their byte-order mark, as Unicode if they are, or else in the likeliest Windows code page. */
public final class Encodings {
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("efbbbf", "UTF-8"),
            Map.entry("fffe0000", "UTF-32LE"),
            Map.entry("0000feff", "UTF-32BE"),
            Map.entry("fffe", "UTF-16LE"),
            Map.entry("feff", "UTF-16BE"));

    private static final Map<String, String> PAGE_LANGUAGES = Map.of(
            "windows-1250", "pl|cs|sk|hu|sl|hr|bs|ro|sq",
            "windows-1251", "ru|uk|be|bg|sr|mk",
            "windows-1253", "el",
            "windows-1254", "tr",
            "windows-1257", "et|lv|lt");

    /** What text looks like in the wrong code page. */
    private static final Pattern ODD = Pattern.compile("[\\uFFFD\\u0080-\\u009F]"
            + "|\\p{L}[[^\\p{L}\\p{ASCII}]&&[^’‘´®™°€«»–—…\\u00A0\\u00AD²·]]\\p{L}|[¹³¿£¯]\\p{Ll}|\\p{Ll}[¹³¿]"
            + "|\\p{IsLatin}[\\p{IsCyrillic}\\p{IsGreek}]|[\\p{IsCyrillic}\\p{IsGreek}]\\p{IsLatin}"
            + "|[\\p{IsLatin}&&[^\\p{ASCII}]]{3}|\\p{Ll}[\\p{Lu}&&[^\\p{ASCII}]]|ς\\p{L}|ΰ|ì\\p{L}");

    private static final int SAMPLE_BYTES = 1 << 16;

    private Encodings() {}

    /** {@code notes} is told when the code page had to be guessed. */
    public static String decode(byte[] bytes, @Nullable Charset given, Locale locale, Consumer<String> notes) {
        Charset known = marked(bytes)
                .or(() -> Optional.ofNullable(given))
                .or(() -> unmarkedUtf16(bytes))
                .orElse(null);
        Optional<String> text = strictly(bytes, known != null ? known : StandardCharsets.UTF_8);
        if (text.isEmpty() && known != null) {
            throw new BadInput("it is not valid " + known + " text");
        }
        if (text.isEmpty() && new String(bytes, StandardCharsets.UTF_8).matches("(?s).*[\\u00C0-\\u017F€].*")) {
            throw new BadInput("it mixes UTF-8 with another encoding; save it again as UTF-8, or give --encoding");
        }
        String decoded = text.orElseGet(() -> {
            Charset page = likeliest(bytes, locale);
            notes.accept("not UTF-8, so read as " + page + "; if names look wrong, give --encoding");
            return new String(bytes, page);
        });
        return decoded.replaceFirst("^\\uFEFF+", "").replaceFirst("[\\x1A\\x00]{1,512}$", "");
    }

    private static Optional<Charset> marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return MARKS.stream()
                .filter(mark -> start.startsWith(mark.getKey()))
                .findFirst()
                .map(mark -> Charset.forName(mark.getValue()));
    }

    /** Delimiters and digits are ASCII, so UTF-16 has zeros, and all on one side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, 1000);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 10 <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Charset likeliest(byte[] bytes, Locale locale) {
        Stream<String> local = PAGE_LANGUAGES.entrySet().stream()
                .filter(page -> locale.getLanguage().matches(page.getValue()))
                .map(Map.Entry::getKey);
        return Stream.concat(local, Stream.of("windows-1252", "windows-1250", "windows-1251", "windows-1253"))
                .map(Charset::forName)
                .min(Comparator.comparingLong(
                        page -> ODD.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), page))
                                .results()
                                .count()))
                .orElseThrow();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
