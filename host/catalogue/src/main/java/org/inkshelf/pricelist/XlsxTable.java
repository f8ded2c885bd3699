package org.inkshelf.pricelist;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.inkshelf.input.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads the first visible sheet of a workbook that has a header. */
final class XlsxTable {
    private static final long MAX_UNPACKED_BYTES = 256 << 20;

    /** A double is good for no more, and this undoes the likes of 1.7899999999999998. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^-\\]]+)|(?<!\\[)(\\p{Sc})");

    private XlsxTable() {}

    static List<Row> read(Path file, Map<Column, String> mapped) {
        try {
            checkUnpackedSize(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    List<Row> rows = sheet.getVisibility() == SheetVisibility.VISIBLE ? rowsOf(sheet) : List.of();
                    if (Header.find(rows, mapped).isPresent()) {
                        return rows;
                    }
                }
            }
        } catch (BadInput failure) {
            throw failure;
        } catch (IOException | RuntimeException e) {
            throw new BadInput("it is a damaged workbook, or not an xlsx file");
        }
        return List.of();
    }

    /** By unpacking: the sizes that a zip file claims cannot be trusted. */
    private static void checkUnpackedSize(Path file) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        total += count;
                        if (total > MAX_UNPACKED_BYTES) {
                            throw new BadInput("it unpacks to more than the limit of 256 MB");
                        }
                    }
                }
            }
        }
    }

    private static List<Row> rowsOf(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.map(row -> new Row(
                            row.getRowNum(),
                            row.stream()
                                    .limit(PriceList.MAX_COLUMNS)
                                    .map(XlsxTable::cellOf)
                                    .toList()))
                    .filter(row -> !row.isBlank())
                    .limit(PriceList.MAX_ROWS + Header.SEARCHED_ROWS + 1)
                    .toList();
        }
    }

    private static Row.Cell cellOf(@Nullable Cell cell) {
        if (cell == null) {
            return Row.Cell.EMPTY;
        }
        if (cell.getType() == CellType.ERROR || (cell.getFormula() != null && cell.getRawValue() == null)) {
            return new Row.Cell(Objects.toString(cell.getRawValue(), "=" + cell.getFormula()));
        }
        if (!(cell.getValue() instanceof BigDecimal value)) {
            return new Row.Cell(cell.getText());
        }
        String format = Objects.toString(cell.getDataFormatString(), "");
        if (format.replaceAll("\\[[^]]*]|\"[^\"]*\"|\\\\.", "").matches("(?i).*[dmyh%].*")
                || Math.abs(value.scale()) > 100) {
            // A price such as 1.05 that the spreadsheet has taken for the first of May.
            return new Row.Cell("a date, time or percentage");
        }
        Matcher currency = CURRENCY.matcher(format);
        BigDecimal number = value.round(DOUBLE_DIGITS).stripTrailingZeros();
        String digits = number.toPlainString();
        return new Row.Cell(
                format.matches("0{2,14}") && number.scale() <= 0
                        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                        : digits,
                true,
                currency.find() ? Objects.requireNonNullElse(currency.group(1), currency.group()) : "");
    }
}
