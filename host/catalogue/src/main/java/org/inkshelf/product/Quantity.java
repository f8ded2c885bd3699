package org.inkshelf.product;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkshelf.input.BadInput;

/** A quantity from which a unit price follows: so many packs of so many millionths of a kg, l, m or piece. */
record Quantity(String text, String unit, int packs, int millionths) {
    private record Unit(String base, int millionths) {}

    private static final Map<String, Unit> UNITS = Map.ofEntries(
            Map.entry("mg", new Unit("kg", 1)),
            Map.entry("g|gr|grams?|grammes?|gramm", new Unit("kg", 1000)),
            Map.entry("kg|kilos?|kilograms?", new Unit("kg", 1_000_000)),
            Map.entry("ml", new Unit("l", 1000)),
            Map.entry("cl", new Unit("l", 10_000)),
            Map.entry("dl", new Unit("l", 100_000)),
            Map.entry("l|ltr|litres?|liters?", new Unit("l", 1_000_000)),
            Map.entry("mm", new Unit("m", 1000)),
            Map.entry("cm", new Unit("m", 10_000)),
            Map.entry("m|metres?|meters?", new Unit("m", 1_000_000)),
            Map.entry("pcs?|pces?|pieces?|pièces?|ea|each|ct|count|units?|items?|packs?|pk", new Unit("pc", 1_000_000)),
            Map.entry("st|stk|stück|stuks?", new Unit("St", 1_000_000)),
            Map.entry("szt", new Unit("szt", 1_000_000)),
            Map.entry("г|гр", new Unit("кг", 1000)),
            Map.entry("кг", new Unit("кг", 1_000_000)),
            Map.entry("мл", new Unit("л", 1000)),
            Map.entry("л", new Unit("л", 1_000_000)),
            Map.entry("шт", new Unit("шт", 1_000_000)));

    private static final String TIMES = " ?[xX×*х] ?";
    private static final Pattern FORM = Pattern.compile("(?:(\\d{1,9})" + TIMES
            + ")?(-?[.,]?\\d[\\d., ]{0,20}?) ?(\\p{L}+?)\\.?(?:" + TIMES + "(\\d{1,9}))?(?: ?℮)?");

    /** Empty if the text names no unit that we know. {@code mark} is for reading, {@code printedMark} for the label. */
    static Optional<Quantity> parse(String text, char mark, char printedMark) {
        Matcher form = FORM.matcher(text);
        if (!form.matches() || (form.group(1) != null && form.group(4) != null)) {
            return Optional.empty();
        }
        String word = form.group(3).toLowerCase(Locale.ROOT);
        return UNITS.entrySet().stream()
                .filter(entry -> word.matches(entry.getKey()))
                .findFirst()
                .map(entry -> of(form, entry.getValue(), mark, printedMark));
    }

    private static Quantity of(Matcher form, Unit unit, char mark, char printedMark) {
        String count = form.group(1) != null ? form.group(1) : form.group(4);
        int packs = count == null ? 1 : Integer.parseInt(count);
        BigDecimal each = Amounts.parse("quantity", form.group(2), mark).stripTrailingZeros();
        BigDecimal millionths =
                each.multiply(BigDecimal.valueOf(unit.millionths)).stripTrailingZeros();
        if (packs < 1
                || packs > 0xFFFF
                || millionths.signum() == 0
                || millionths.scale() > 0
                || millionths.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new BadInput("quantity '" + form.group() + "' is out of range");
        }
        String word = form.group(3).matches("(?i)[mk]?g|[mcd]l|[mc]?m")
                ? form.group(3).toLowerCase(Locale.ROOT)
                : form.group(3);
        String text =
                (count == null ? "" : packs + " x ") + each.toPlainString().replace('.', printedMark) + " " + word;
        return new Quantity(text, unit.base, packs, millionths.intValueExact());
    }
}
