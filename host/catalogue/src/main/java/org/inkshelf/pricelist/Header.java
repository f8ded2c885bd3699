package org.inkshelf.pricelist;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inkshelf.input.BadInput;
import org.inkshelf.product.Texts;

/** The row that names the columns, and which is which. */
record Header(Row row, Map<Column, Integer> columns) {
    /** Titles and notes may stand above the header, up to this many rows. */
    static final int SEARCHED_ROWS = 50;

    private static final Pattern CURRENCY =
            Pattern.compile("\\p{Sc}|\\b(?!VAT|TTC|TVA|IVA|INC|NET|PVP|NOW|NEW)[A-Z]{3}\\b");

    /** The first row that has both a name and a price. */
    static Optional<Header> find(List<Row> rows, Map<Column, String> mapped) {
        return rows.stream()
                .limit(SEARCHED_ROWS)
                .filter(row -> !candidates(row, Column.NAME, mapped).isEmpty()
                        && !candidates(row, Column.PRICE, mapped).isEmpty())
                .findFirst()
                .map(row -> of(row, mapped));
    }

    int index(Column column) {
        return columns.getOrDefault(column, -1);
    }

    /** The currency in a heading such as "Price (EUR)", or nothing. */
    String currency() {
        Matcher currency = CURRENCY.matcher(row.cell(index(Column.PRICE)).text());
        return currency.find() ? currency.group() : "";
    }

    private static Header of(Row row, Map<Column, String> mapped) {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            List<Integer> found = candidates(row, column, mapped);
            String option = "--column " + column.name().toLowerCase(Locale.ROOT) + "=HEADING";
            if (found.isEmpty() && mapped.containsKey(column)) {
                throw new BadInput("no column is headed '" + mapped.get(column) + "'");
            }
            // A second name can be passed over; a second price cannot.
            boolean isMoney = column == Column.PRICE || column == Column.WAS;
            if (found.size() > 1
                    && (isMoney
                            || rank(row, found.get(0), column, mapped) == rank(row, found.get(1), column, mapped))) {
                throw new BadInput("columns '" + row.cell(found.get(0)).text() + "' and '"
                        + row.cell(found.get(1)).text() + "' could both be meant; choose with " + option);
            }
            found.stream().findFirst().ifPresent(index -> columns.put(column, index));
        }
        return new Header(row, columns);
    }

    private static List<Integer> candidates(Row row, Column column, Map<Column, String> mapped) {
        return IntStream.range(0, row.cells().size())
                .filter(index -> rank(row, index, column, mapped) >= 0)
                .boxed()
                .sorted((a, b) -> rank(row, a, column, mapped) - rank(row, b, column, mapped))
                .toList();
    }

    private static int rank(Row row, int index, Column column, Map<Column, String> mapped) {
        String heading = row.cell(index).text();
        if (heading.length() > 100) {
            return -1;
        }
        String folded = Texts.fold(heading, "");
        if (mapped.containsKey(column)) {
            return folded.equals(Texts.fold(mapped.get(column), "")) ? 0 : -1;
        }
        if (mapped.values().stream().anyMatch(taken -> Texts.fold(taken, "").equals(folded))) {
            return -1;
        }
        String plain = column == Column.PRICE || column == Column.WAS
                ? CURRENCY.matcher(heading)
                        .replaceAll("")
                        .replaceFirst("(?i)\\b(in|en)\\s*$|\\(.*(inc|gross|TTC).*\\)", "")
                : heading.replaceFirst("\\(.*\\)", "");
        return Math.max(column.headings.indexOf(folded), column.headings.indexOf(Texts.fold(plain, "")));
    }
}
