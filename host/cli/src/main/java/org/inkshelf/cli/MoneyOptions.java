package org.inkshelf.cli;

import java.util.Arrays;
import java.util.Locale;
import org.inkshelf.product.Amounts;
import org.inkshelf.product.ProductParser;
import picocli.CommandLine.Option;

/** How prices are read and printed. */
final class MoneyOptions {
    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "Such as EUR. Default: the locale's, or no symbol.")
    String currency = "";

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "Such as de-DE: separators and the symbol's place. Default: en.")
    String tag = "";

    Locale locale() {
        if (tag.isEmpty()) {
            return Locale.ENGLISH;
        }
        Locale locale = Locale.forLanguageTag(tag.replaceFirst("[.@].*", "").replace('_', '-'));
        Subcommand.require(
                Arrays.asList(Locale.getISOLanguages()).contains(locale.getLanguage()),
                "unknown locale '" + tag + "'; use a tag such as de-DE");
        return locale;
    }

    /** The decimal mark, if the user has named a locale. */
    char mark() {
        return tag.isEmpty() ? Amounts.UNKNOWN : Amounts.markOf(locale());
    }

    ProductParser parser() {
        return new ProductParser(locale(), currency.strip());
    }
}
