package org.inkshelf.product;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkshelf.input.BadInput;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.label.ProductRecord;

/** Turns what a person wrote into the firmware's record, or refuses it with the cause. */
public final class ProductParser {
    /** A record, and what its author should know about it. */
    public record Parsed(byte[] record, List<String> warnings) {}

    private final Locale locale;
    private final String defaultCurrency;
    private final Map<String, MoneyStyle> styles = new HashMap<>();

    /** Without a default currency, that of the locale's country applies; without one either, prices have no symbol. */
    public ProductParser(Locale locale, String defaultCurrency) {
        this.locale = locale;
        this.defaultCurrency = defaultCurrency;
        if (!defaultCurrency.isEmpty()) {
            style(defaultCurrency);
        }
    }

    /** {@code mark} is the decimal mark that settles a number such as 1,299, or {@link Amounts#UNKNOWN}. */
    public Parsed parse(ProductText text, char mark) {
        if (text.name().isEmpty() || text.price().isEmpty()) {
            throw new BadInput(text.name().isEmpty() ? "the name is missing" : "the price is missing");
        }
        PriceText priceText = PriceText.parse("price", text.price());
        PriceText wasText = PriceText.parse("prior price", text.was().isEmpty() ? "0" : text.was());
        MoneyStyle money = money(text.currency(), priceText, wasText);
        int price = minorUnits("price", priceText, money, mark);
        int was = minorUnits("prior price", wasText, money, mark);
        if (was != 0 && was < price) {
            throw new BadInput("prior price '" + text.was() + "' is below the price '" + text.price() + "'");
        }

        List<String> warnings = new ArrayList<>();
        String name = Texts.shorten(text.name(), ProductRecord.MAX_NAME_BYTES);
        ProductRecord record = new ProductRecord(name, price)
                .was(was == price ? 0 : was)
                .currency(money.symbol(), money.decimals(), money.symbolFirst(), money.spaced())
                .separators(money.mark(), money.group())
                .gtin(text.gtin().isEmpty() ? "" : Gtin.parse(text.gtin()));
        Optional<Quantity> quantity = Quantity.parse(text.quantity(), mark, money.mark());
        quantity.ifPresent(known -> record.unitPrice(known.unit(), known.packs(), known.millionths()));
        String printed =
                Texts.shorten(quantity.map(Quantity::text).orElse(text.quantity()), ProductRecord.MAX_QUANTITY_BYTES);
        if (quantity.isEmpty() && !printed.isEmpty()) {
            warnings.add("no unit price, since '" + printed + "' is not a weight, volume, length or number of pieces");
        }
        if (price == 0) {
            warnings.add("the price is zero");
        }
        missingGlyphs(name + printed).ifPresent(warnings::add);
        return new Parsed(record.quantity(printed).toBytes(), warnings);
    }

    /** Lays a record out, or says that it cannot be. */
    public static void layOut(PriceLabel label, byte[] record) {
        if (label.set(record, 0, record.length) != PriceLabel.OK) {
            throw new BadInput("the prices do not fit this label without being cut short");
        }
    }

    private MoneyStyle money(String column, PriceText price, PriceText was) {
        String sign = price.sign().isEmpty() ? was.sign() : price.sign();
        String fallback = defaultCurrency.isEmpty()
                ? MoneyStyle.localCurrency(locale)
                        .map(Currency::getCurrencyCode)
                        .orElse("")
                : defaultCurrency;
        // A sign that agrees with the default is the default: $ in a Canadian shop.
        String named = column.isEmpty() ? sign : column;
        MoneyStyle money =
                style(named.isEmpty() || (!fallback.isEmpty() && style(fallback).isMeantBy(named)) ? fallback : named);
        Stream.of(price.sign(), was.sign())
                .filter(written -> !written.isEmpty() && !money.isMeantBy(written))
                .forEach(written -> {
                    throw new BadInput("a price is marked '" + written + "', but the currency is " + named);
                });
        return money;
    }

    private MoneyStyle style(String name) {
        return styles.computeIfAbsent(name, key -> MoneyStyle.of(key, locale));
    }

    private static int minorUnits(String what, PriceText text, MoneyStyle money, char mark) {
        if (mark == Amounts.UNKNOWN && money.decimals() == 0) {
            mark = text.number().contains(".") ? ',' : '.';
        } else if (mark == Amounts.UNKNOWN
                && money.decimals() == 3
                && text.number().contains(".")) {
            mark = '.';
        }
        BigDecimal units = Amounts.parse(what, text.number(), mark)
                .movePointRight(money.decimals())
                .stripTrailingZeros();
        if (units.scale() > 0) {
            throw new BadInput(
                    what + " '" + text.number() + "' has more than the currency's " + money.decimals() + " decimals");
        }
        if (units.compareTo(BigDecimal.valueOf(ProductRecord.MAX_PRICE)) > 0) {
            throw new BadInput(what + " '" + text.number() + "' has more than nine digits");
        }
        return units.intValueExact();
    }

    private static Optional<String> missingGlyphs(String text) {
        String missing = text.codePoints()
                .distinct()
                .filter(c -> !PriceLabel.hasGlyph(c))
                .mapToObj(c -> String.format("'%s' (U+%04X)", Character.toString(c), c))
                .collect(Collectors.joining(", "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("no glyph for " + missing + ": drawn as an empty box");
    }
}
