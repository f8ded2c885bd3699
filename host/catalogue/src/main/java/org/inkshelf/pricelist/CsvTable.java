package org.inkshelf.pricelist;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.inkshelf.input.BadInput;

/** Reads delimited text. The delimiter is the one with which a header appears. */
final class CsvTable {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern ROW_INSIDE_CELL = Pattern.compile("[,;\t|].*\\R.*[,;\t|]|\\R.*[,;\t|] ?\\d");

    private CsvTable() {}

    /** The rows, or none if no delimiter gives a header. */
    static List<Row> read(String text, Map<Column, String> mapped) {
        if (text.indexOf(0) >= 0) {
            throw new BadInput("it is not a CSV, TSV or xlsx file");
        }
        for (char delimiter : DELIMITERS.toCharArray()) {
            if (Header.find(parse(text, delimiter, Header.SEARCHED_ROWS), mapped)
                    .isPresent()) {
                return parse(text, delimiter, PriceList.MAX_ROWS + Header.SEARCHED_ROWS + 1);
            }
        }
        return List.of();
    }

    /** An unclosed quote swallows the rows that follow it. */
    static boolean hasSwallowedRows(Row row) {
        return row.cells().stream()
                .map(Row.Cell::text)
                .anyMatch(text -> text.lines().count() > 1
                        && (text.length() > 2000
                                || ROW_INSIDE_CELL.matcher(text).find()));
    }

    private static List<Row> parse(String text, char delimiter, int maxRows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(new StringReader(text), format)) {
            long line = 1;
            for (CSVRecord record : parser) {
                Row row = new Row(line, record.stream().map(Row.Cell::new).toList());
                line = parser.getCurrentLineNumber() + 1;
                if (!row.isBlank() && rows.add(row) && rows.size() == maxRows) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(String.valueOf(e.getMessage()));
        }
        return rows;
    }
}
