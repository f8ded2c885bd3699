package org.inkshelf.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.inkshelf.input.BadInput;
import org.inkshelf.label.ProductRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en    | EUR | 0.05         | 5        | €   | 2 | true  | false | ".,"
            en    | ""  | 12,999.00    | 1299900  | ""  | 2 | true  | false | ".,"
            en    | ""  | £.5          | 50       | £   | 2 | true  | false | ".,"
            en    | ""  | $1,23,456.7  | 12345670 | $   | 2 | true  | false | ".,"
            de-DE | ""  | 1.299        | 129900   | €   | 2 | false | true  | ",."
            de-DE | ""  | 5,-          | 500      | €   | 2 | false | true  | ",."
            fr-FR | EUR | 1 299,5 €    | 129950   | €   | 2 | false | true  | ", "
            de-CH | ""  | Fr. 1'299.90 | 129990   | CHF | 2 | true  | true  | ".'"
            pl-PL | ""  | 3,99 zł      | 399      | zł  | 2 | false | true  | ", "
            en-CA | ""  | $2           | 200      | $   | 2 | true  | false | ".,"
            ja-JP | ""  | 1,299        | 1299     | ¥   | 0 | true  | false | ".,"
            en    | JPY | 1,299        | 1299     | ¥   | 0 | true  | false | ".,"
            en    | KWD | 1.250        | 1250     | KWD | 3 | true  | true  | ".,"
            """)
    void pricesAreReadAndWrittenAsTheirLocaleDoes(
            String tag,
            String currency,
            String price,
            int minor,
            String symbol,
            int decimals,
            boolean first,
            boolean spaced,
            String marks) {
        Locale locale = Locale.forLanguageTag(tag);
        byte[] expected = new ProductRecord("x", minor)
                .currency(symbol, decimals, first, spaced)
                .separators(marks.charAt(0), marks.charAt(1))
                .toBytes();
        char mark = tag.equals("en") ? Amounts.UNKNOWN : Amounts.markOf(locale);
        assertArrayEquals(
                expected,
                new ProductParser(locale, currency)
                        .parse(new ProductText("x", price, "", "", "", ""), mark)
                        .record());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,299       | EUR | ambiguous
            1,250       | KWD | ambiguous
            0.999       | EUR | decimals
            1.5         | JPY | decimals
            1,2,3       | EUR | not a number
            12,34.50    | EUR | not a number
            1 79        | EUR | not a number
            1.79.       | EUR | not a number
            1e3         | EUR | lost digits
            (1.79)      | EUR | negative
            1.79-       | EUR | negative
            $1.79       | EUR | marked '$'
            99p         | GBP | marked 'p'
            10000000.00 | EUR | nine digits
            """)
    void whatIsDoubtfulIsRefused(String price, String currency, String cause) {
        BadInput failure = assertThrows(BadInput.class, () -> parse(new ProductText("x", price, "", currency, "", "")));
        assertTrue(failure.getMessage().contains(cause), failure.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200g       | 200 g      | kg | 1  | 200000
            6 x 330 ml | 6 x 330 ml | l  | 6  | 330000
            33cl×24    | 24 x 33 cl | l  | 24 | 330000
            0,75 L     | 0.75 L     | l  | 1  | 750000
            500 mg     | 500 mg     | kg | 1  | 500
            30 m       | 30 m       | m  | 1  | 30000000
            12 pcs     | 12 pcs     | pc | 1  | 12000000
            900 мл     | 900 мл     | л  | 1  | 900000
            """)
    void quantitiesAreExact(String text, String printed, String unit, int packs, int millionths) {
        assertEquals(
                new Quantity(printed, unit, packs, millionths),
                Quantity.parse(text, Amounts.UNKNOWN, '.').orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 g", "1,000 g", "0 x 1 l", "-5 g", "9999 kg"})
    void aQuantityThatWouldGiveAWrongUnitPriceIsRefused(String text) {
        assertThrows(BadInput.class, () -> Quantity.parse(text, Amounts.UNKNOWN, '.'));
    }

    @Test
    void whatCannotBeShownIsReported() {
        List<String> warnings = parse(new ProductText("Sake 酒" + "é".repeat(200), "1", "", "", "12 oz", ""))
                .warnings();
        assertEquals(2, warnings.size());
        assertTrue(
                warnings.get(0).contains("no unit price") && warnings.get(1).contains("U+9152"), warnings.toString());
    }

    private static ProductParser.Parsed parse(ProductText text) {
        return new ProductParser(Locale.ENGLISH, "").parse(text, Amounts.UNKNOWN);
    }
}
