package org.inkshelf.product;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;
import org.inkshelf.input.BadInput;

/** Reads numbers as people write them, and refuses the one form that can mean two things: 1,299. */
public final class Amounts {
    /** No decimal mark is known. */
    public static final char UNKNOWN = 0;

    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:([., '’])(?:\\d{2,3}\\1)*\\d{3})?|\\d*");

    private Amounts() {}

    public static char markOf(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getMonetaryDecimalSeparator() == ',' ? ',' : '.';
    }

    /** The decimal mark that a number proves, or {@link #UNKNOWN}. */
    static char markIn(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        boolean proves = last >= 0 && !isAmbiguous(number) && number.indexOf(number.charAt(last)) == last;
        return proves ? number.charAt(last) : UNKNOWN;
    }

    static boolean isAmbiguous(String number) {
        return AMBIGUOUS.matcher(number).matches();
    }

    /** {@code mark} settles an ambiguous number, and is not looked at otherwise. */
    static BigDecimal parse(String what, String number, char mark) {
        if (isAmbiguous(number) && mark == UNKNOWN) {
            throw new BadInput(what + " '" + number + "' is ambiguous: " + number.replaceAll("[.,]", "")
                    + ", or a fraction? Give --locale, or write it another way");
        }
        int point = number.indexOf(isAmbiguous(number) ? mark : markIn(number));
        String whole = point < 0 ? number : number.substring(0, point);
        String fraction = point < 0 ? "" : number.substring(point + 1);
        if (number.length() > 40
                || !GROUPED.matcher(whole).matches()
                || !fraction.matches("\\d*")
                || (whole + fraction).isEmpty()) {
            throw new BadInput(what + " '" + number + "' is not a number");
        }
        return new BigDecimal("0" + whole.replaceAll("\\D", "") + "." + fraction + "0");
    }
}
