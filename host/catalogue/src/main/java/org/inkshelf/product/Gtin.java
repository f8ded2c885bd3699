package org.inkshelf.product;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkshelf.input.BadInput;

/** Checks barcode numbers, and undoes what spreadsheets do to them where that can be done with certainty. */
final class Gtin {
    private static final Pattern SCIENTIFIC = Pattern.compile("(\\d)[.,]?(\\d*)[eE]\\+?(\\d{1,2})");

    private Gtin() {}

    /** The digits to print. Leading zeros do not change a GTIN, so one that fits a UPC-A always becomes one. */
    static String parse(String text) {
        String digits = text.replaceAll("^'|^=\"|\"$|[.,]0{1,2}$", "");
        Matcher scientific = SCIENTIFIC.matcher(digits);
        if (scientific.matches()) {
            digits = scientific.group(1) + scientific.group(2);
            if (scientific.group(2).length() != Integer.parseInt(scientific.group(3))) {
                throw bad(text, "has lost digits in a spreadsheet; format the column as text and enter it again");
            }
        }
        digits = digits.matches("\\d{1,3}([.,]\\d{3})+")
                ? digits.replaceAll("[.,]", "")
                : digits.replaceAll("(?<=\\d)[ -]", "");
        if (!digits.matches("[0-9]+")) {
            throw bad(text, "is not all digits");
        }
        if (digits.length() < 8) {
            throw bad(text, "is too short: with leading zeros it could be an EAN-8 or a UPC-A");
        }
        if (digits.length() != 8) {
            digits = ("000" + digits).replaceFirst("^0+(?=\\d{12})", "");
        }
        if (digits.length() > 13) {
            throw bad(text, "is too long for an EAN-13");
        }
        int sum = 0;
        for (int i = digits.length() - 2, weight = 3; i >= 0; i--, weight ^= 2) {
            sum += weight * (digits.charAt(i) - '0');
        }
        int check = Math.floorMod(-sum, 10);
        if (digits.charAt(digits.length() - 1) - '0' != check) {
            throw bad(text, "has the wrong check digit: it should end in " + check);
        }
        return digits;
    }

    private static BadInput bad(String text, String problem) {
        return new BadInput("barcode '" + text + "' " + problem);
    }
}
