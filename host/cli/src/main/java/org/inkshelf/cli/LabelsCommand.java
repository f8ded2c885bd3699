package org.inkshelf.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.inkshelf.input.BadInput;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.picture.Png;
import org.inkshelf.pricelist.Column;
import org.inkshelf.pricelist.ContactSheet;
import org.inkshelf.pricelist.PriceList;
import org.inkshelf.product.ProductParser;
import org.inkshelf.product.ProductText;
import org.inkshelf.testkit.Picture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a whole price list. */
@Command(name = "labels", description = "Turns a price list into one PNG for each product, and index.html.")
final class LabelsCommand extends Subcommand {
    private static final int PROGRESS_EVERY = 1000;

    @Parameters(paramLabel = "FILE", description = "CSV, TSV or xlsx, up to 32 MB and 100,000 products.")
    private Path file;

    @Mixin
    private LabelOptions label;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path folder;

    @Mixin
    private MoneyOptions money;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "Where name, price, was, currency, quantity or gtin is. Repeatable.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Such as windows-1250, for a file that is not Unicode.")
    private @Nullable String encoding;

    private final Set<String> written = new HashSet<>();

    @Override
    void run() {
        PriceLabel drawing = label.newPriceLabel();
        ProductParser parser = money.parser();
        PriceList list = PriceList.read(file, mapped(), charset(), money.locale(), note -> warn(file + ": " + note));
        Path index = folder.resolve("index.html");
        checkDistinct(index, file);
        try {
            Files.createDirectories(folder);
            try (ContactSheet sheet = new ContactSheet(
                    index, file.getFileName() + " on " + label.panel().model())) {
                drawAll(list, parser, drawing, sheet);
            }
            warnOfLeftovers();
        } catch (IOException e) {
            throw BadInput.cannot("write", folder, e);
        }
        out().println(written.size() + (written.size() == 1 ? " label" : " labels") + " written; see " + index);
        require(
                written.size() == list.size(),
                list.size() - written.size() + " of " + list.size() + " rows were refused");
    }

    private void drawAll(PriceList list, ProductParser parser, PriceLabel drawing, ContactSheet sheet)
            throws IOException {
        char mark = list.decimalMark(money.mark());
        int width = label.width();
        int height = label.height();
        int accent = label.panel().accent();
        for (int i = 0; i < list.size(); i++) {
            if (i > 0 && i % PROGRESS_EVERY == 0) {
                err().println("inkshelf: " + i + " of " + list.size());
            }
            String place = "row " + list.rowNumber(i) + ": ";
            ProductText text;
            try {
                text = list.product(i);
                ProductParser.Parsed product = parser.parse(text, mark);
                ProductParser.layOut(drawing, product.record());
                product.warnings().forEach(warning -> warn(place + warning));
            } catch (BadInput refusal) {
                err().println("inkshelf: " + place + refusal.getMessage());
                sheet.addRefusal(place + refusal.getMessage());
                continue;
            }
            String name = ContactSheet.fileName(i + 1, text.name());
            Png.write(Png.of(Picture.of(drawing, width, height), accent), folder.resolve(name));
            sheet.addLabel(name, text.name(), width, height);
            written.add(name);
        }
    }

    /** They are the user's to delete, but they may show old prices. */
    private void warnOfLeftovers() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            long count = files.map(path -> path.getFileName().toString())
                    .filter(name -> name.matches("\\d{4,}-.*\\.png") && !written.contains(name))
                    .count();
            if (count > 0) {
                warn(folder + " also holds " + count + " labels from an earlier run, which may show old prices");
            }
        }
    }

    private Map<Column, String> mapped() {
        Map<Column, String> mapped = new EnumMap<>(Column.class);
        columns.forEach((field, heading) -> {
            try {
                mapped.put(Column.valueOf(field.toUpperCase(Locale.ROOT)), heading);
            } catch (IllegalArgumentException e) {
                throw new BadInput("--column: '" + field + "' is not name, price, was, currency, quantity or gtin");
            }
        });
        return mapped;
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInput("unknown encoding '" + encoding + "'");
        }
    }
}
