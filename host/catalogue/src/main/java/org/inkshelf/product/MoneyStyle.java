package org.inkshelf.product;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.inkshelf.input.BadInput;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.label.ProductRecord;

/** How a currency is written in a locale. The code is empty for a sign that several currencies share. */
record MoneyStyle(
        String code, String symbol, int decimals, boolean symbolFirst, boolean spaced, char mark, char group) {
    /** Signs in lower case, and the currencies that each can mean. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("€", "EUR"),
            Map.entry("euro", "EUR"),
            Map.entry("£", "GBP EGP GIP"),
            Map.entry("$", "USD CAD AUD NZD MXN SGD HKD ARS CLP COP BRL TWD"),
            Map.entry("us$", "USD"),
            Map.entry("r$", "BRL"),
            Map.entry("¥", "JPY CNY"),
            Map.entry("₹", "INR"),
            Map.entry("₽", "RUB"),
            Map.entry("руб", "RUB BYN"),
            Map.entry("₴", "UAH"),
            Map.entry("грн", "UAH"),
            Map.entry("₺", "TRY"),
            Map.entry("₩", "KRW"),
            Map.entry("₪", "ILS"),
            Map.entry("zł", "PLN"),
            Map.entry("kč", "CZK"),
            Map.entry("ft", "HUF"),
            Map.entry("lei", "RON MDL"),
            Map.entry("fr", "CHF"),
            Map.entry("kr", "SEK NOK DKK ISK"));

    /** The style for an ISO 4217 code or a sign; or, for an empty string, with no symbol. */
    static MoneyStyle of(String name, Locale locale) {
        Optional<Currency> currency = currencyOf(name, locale);
        if (currency.isEmpty() && !name.isEmpty() && !name.matches("(?i)\\$|kr\\.?")) {
            throw new BadInput("currency '" + name + "' is unknown or ambiguous; use a code such as EUR");
        }
        String symbol = currency.map(known -> symbolOf(known, locale)).orElse(name);
        DecimalFormat format = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
        String pattern = format.toPattern().split(";", -1)[0];
        boolean first = pattern.indexOf('¤') < pattern.indexOf('0');
        boolean touchesLetter = !symbol.isEmpty() && Character.isLetter(symbol.charAt(first ? symbol.length() - 1 : 0));
        char mark = Amounts.markOf(locale);
        return new MoneyStyle(
                currency.map(Currency::getCurrencyCode).orElse(""),
                symbol,
                currency.map(Currency::getDefaultFractionDigits).orElse(2),
                first,
                touchesLetter || pattern.matches(".*\\p{Z}.*"),
                mark,
                groupOf(format.getDecimalFormatSymbols(), mark));
    }

    /** Whether a sign or code written beside a price can mean this currency. */
    boolean isMeantBy(String sign) {
        return sign.equalsIgnoreCase(code)
                || sign.equalsIgnoreCase(symbol)
                || meanings(sign).contains(code);
    }

    private static Optional<Currency> currencyOf(String name, Locale locale) {
        List<String> meanings = meanings(name);
        Optional<Currency> local = localCurrency(locale).filter(own -> meanings.contains(own.getCurrencyCode()));
        if (local.isPresent()) {
            return local;
        }
        try {
            boolean certain = meanings.size() == 1 || name.equals("£");
            return Optional.of(Currency.getInstance(certain ? meanings.get(0) : name.toUpperCase(Locale.ROOT)))
                    .filter(currency ->
                            currency.getDefaultFractionDigits() >= 0 && currency.getDefaultFractionDigits() <= 3);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static Optional<Currency> localCurrency(Locale locale) {
        try {
            return Optional.ofNullable(Currency.getInstance(locale));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static List<String> meanings(String sign) {
        String codes = SIGNS.get(sign.toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""));
        return codes == null ? List.of() : List.of(codes.split(" "));
    }

    private static String symbolOf(Currency currency, Locale locale) {
        String symbol = Texts.clean(currency.getSymbol(locale)).replace('￥', '¥');
        boolean usable = symbol.codePoints().allMatch(PriceLabel::hasGlyph)
                && Texts.bytes(symbol) <= ProductRecord.MAX_SYMBOL_BYTES;
        return usable ? symbol : currency.getCurrencyCode();
    }

    private static char groupOf(DecimalFormatSymbols symbols, char mark) {
        char group = symbols.getMonetaryGroupingSeparator();
        return group == '’' || group == '\'' ? '\'' : (group == '.' || group == ',') && group != mark ? group : ' ';
    }
}
