package org.inkshelf.pricelist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkshelf.input.BadInput;
import org.inkshelf.input.Encodings;
import org.inkshelf.product.Amounts;
import org.inkshelf.product.PriceText;
import org.inkshelf.product.ProductText;
import org.inkshelf.product.Texts;
import org.jspecify.annotations.Nullable;

/** A shop's price list, from CSV, TSV or xlsx. */
public final class PriceList {
    static final int MAX_ROWS = 100_000;
    static final int MAX_COLUMNS = 256;

    private static final int MAX_FILE_BYTES = 32 << 20;

    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub|sous)?(total[es]?|sum|summe|gesamt|gesamtsumme|zwischensumme|totaal|somme|razem|итого)");

    private final Header header;
    private final List<Row> rows;
    private final boolean isWorkbook;

    private PriceList(Header header, List<Row> rows, boolean isWorkbook) {
        this.header = header;
        this.rows = rows;
        this.isWorkbook = isWorkbook;
    }

    /**
     * Reads a file.
     *
     * @param mapped the heading of each column that has no usual one
     * @param notes is told of a guess that the user should check
     */
    public static PriceList read(
            Path file, Map<Column, String> mapped, @Nullable Charset encoding, Locale locale, Consumer<String> notes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new BadInput("it is larger than the limit of 32 MB");
            }
            if (bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF && bytes.length % 512 == 0) {
                throw new BadInput("it is an old or password-protected workbook; save it as plain xlsx or CSV");
            }
            boolean isWorkbook = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
            return of(
                    isWorkbook
                            ? XlsxTable.read(file, mapped)
                            : CsvTable.read(Encodings.decode(bytes, encoding, locale, notes), mapped),
                    mapped,
                    isWorkbook,
                    notes);
        } catch (IOException e) {
            throw BadInput.cannot("read", file, e);
        } catch (BadInput failure) {
            throw new BadInput(file + ": " + failure.getMessage());
        }
    }

    public int size() {
        return rows.size();
    }

    /** The line or row number of a product, as an editor shows it. */
    public long rowNumber(int index) {
        return rows.get(index).number();
    }

    /** A product as written. Throws if its row is not lined up with the header. */
    public ProductText product(int index) {
        Row row = rows.get(index);
        if (!isWorkbook) {
            checkAlignment(row);
        }
        Row.Cell price = cell(row, Column.PRICE);
        String currency = Stream.of(cell(row, Column.CURRENCY).text(), header.currency(), price.currency())
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
        return new ProductText(
                cell(row, Column.NAME).text(),
                amount(price),
                amount(cell(row, Column.WAS)),
                currency,
                cell(row, Column.QUANTITY).text(),
                cell(row, Column.GTIN).text());
    }

    /** The decimal mark on which the prices and {@code assumed} agree; unknown if they say nothing or disagree. */
    public char decimalMark(char assumed) {
        Stream<Character> written = rows.stream()
                .flatMap(row -> Stream.of(cell(row, Column.PRICE), cell(row, Column.WAS)))
                .filter(cell -> !cell.isNumber())
                .map(cell -> PriceText.markIn(cell.text()));
        Set<Character> marks = Stream.concat(written, Stream.of(assumed))
                .filter(mark -> mark != Amounts.UNKNOWN)
                .collect(Collectors.toSet());
        return marks.size() == 1 ? marks.iterator().next() : Amounts.UNKNOWN;
    }

    private static PriceList of(List<Row> all, Map<Column, String> mapped, boolean isWorkbook, Consumer<String> notes) {
        Header header = Header.find(all, mapped)
                .orElseThrow(
                        () -> new BadInput(
                                "no header row with a name and a price column; name them with --column name=HEADING --column price=HEADING"));
        List<Row> below = all.subList(all.indexOf(header.row()) + 1, all.size());
        if (below.size() > MAX_ROWS) {
            throw new BadInput("it has more than the limit of 100,000 products");
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : below) {
            if (isTotal(row, header)) {
                notes.accept("row " + row.number() + " is skipped as a total; give a product of that name a quantity");
            } else if (!row.cells().equals(header.row().cells())) {
                // Printed reports repeat the header on every page.
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new BadInput("there are no products below the header");
        }
        return new PriceList(header, rows, isWorkbook);
    }

    private static boolean isTotal(Row row, Header header) {
        return Stream.of(Column.QUANTITY, Column.GTIN)
                        .allMatch(
                                column -> row.cell(header.index(column)).text().isBlank())
                && TOTAL.matcher(Texts.fold(row.cell(header.index(Column.NAME)).text(), ""))
                        .matches();
    }

    private Row.Cell cell(Row row, Column column) {
        return row.cell(header.index(column));
    }

    /** A fourth decimal keeps a workbook's 1.299 from looking like 1299. */
    private static String amount(Row.Cell cell) {
        return cell.isNumber() && cell.text().matches(".*\\.\\d{3}") ? cell.text() + "0" : cell.text();
    }

    /** An unquoted decimal comma splits a price in two, and shifts the cells behind it. */
    private void checkAlignment(Row row) {
        if (CsvTable.hasSwallowedRows(row)) {
            throw new BadInput("a quote is not closed, and has swallowed the rows that follow");
        }
        int width = header.row().cells().size();
        int price = header.index(Column.PRICE);
        boolean splitPrice = !Texts.clean(row.cell(price).text()).matches(".*[.,].*")
                && row.cell(price + 1).text().matches("\\d{1,3}\\b.*");
        if (row.cells().size() > width
                && (splitPrice
                        || !new Row(0, row.cells().subList(width, row.cells().size())).isBlank())) {
            throw new BadInput(
                    "it has " + row.cells().size() + " cells and the header " + width + "; is a comma unquoted?");
        }
    }
}
