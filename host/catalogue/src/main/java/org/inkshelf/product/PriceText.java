package org.inkshelf.product;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkshelf.input.BadInput;

/** A price as written, taken apart: its number, and the currency sign or code that stood beside it. */
public record PriceText(String number, String sign) {
    /** A dot belongs to an abbreviation, as in Fr. or kr., but not to a symbol: £.50 is half a pound. */
    private static final String SIGN = "((?:\\p{L}{1,4}\\.|[\\p{L}\\p{Sc}]{1,4})?)";

    private static final Pattern FORM = Pattern.compile(SIGN + " ?([\\d.,](?:[\\d., '’]*[\\d.,])?) ?" + SIGN);

    static PriceText parse(String what, String text) {
        // 5,- and 5.-- are whole amounts.
        String plain = text.replaceFirst("^'", "").replaceFirst("(?<=\\d)[.,][-–—]{1,2}(?!\\d)", "");
        if (plain.matches("[^\\d]*[-−–].*\\d.*|.*\\d ?[-−]|\\(.*\\d.*\\)")) {
            throw new BadInput(what + " '" + text + "' is negative");
        }
        if (plain.matches("[\\d.,]+[Ee][-+]?\\d+")) {
            throw new BadInput(what + " '" + text + "' may have lost digits; format the column as a number");
        }
        Matcher form = FORM.matcher(plain);
        if (plain.length() > 60
                || !form.matches()
                || (!form.group(1).isEmpty() && !form.group(3).isEmpty())) {
            throw new BadInput(what + " '" + text + "' is not a number");
        }
        return new PriceText(form.group(2), form.group(1) + form.group(3));
    }

    /** The decimal mark that a cell proves, or {@link Amounts#UNKNOWN}. */
    public static char markIn(String text) {
        Matcher form = FORM.matcher(Texts.clean(text));
        return text.length() <= 60 && form.matches() ? Amounts.markIn(form.group(2)) : Amounts.UNKNOWN;
    }
}
