package org.jointly.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell means under each decimal mark: NaN where it makes no sense. Only a spelling such as 1,234 has two
 * meanings.
 */
record NumberSpelling(double withPoint, double withComma) {
    private static final int MAX_LENGTH = 64;
    private static final NumberSpelling NO_NUMBER = new NumberSpelling(Double.NaN, Double.NaN);
    private static final String CODES =
            "USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|BRL|MXN|ZAR|kr\\.?|zł|Kč|Fr\\.|Rs\\.?";
    private static final Pattern CURRENCY = Pattern.compile("(?:US|R|A|C)?\\p{Sc}|" + CODES);
    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\p{Zs}'’](?=\\d{3}(?!\\d))");
    private static final Pattern SIGNED =
            Pattern.compile("\\p{Zs}*(?:\\((.+)\\)|[-−–]\\p{Zs}*(.+?)|(.+?)\\p{Zs}*-|\\+?(.+?))\\p{Zs}*");
    private static final Pattern POINT = spelling(",", "\\.");
    private static final Pattern COMMA = spelling("\\.", ",");

    /** Groups are of three digits, or of two before the last as in India. */
    private static Pattern spelling(String group, String mark) {
        String whole = "\\d+|[1-9]\\d{0,2}(?:G\\d{3})+|[1-9]\\d?(?:G\\d{2})+G\\d{3}".replace("G", group);
        return Pattern.compile("(?:(?:" + whole + ")(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,3})?");
    }

    static NumberSpelling of(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return NO_NUMBER;
        }
        if (isDigits(text)) {
            double whole = Double.parseDouble(text);
            return new NumberSpelling(whole, whole);
        }
        String bare = GROUPING.matcher(CURRENCY.matcher(narrow(text)).replaceFirst(""))
                .replaceAll("");
        Matcher signed = SIGNED.matcher(bare);
        if (!signed.matches()) {
            return NO_NUMBER;
        }
        int group = 1;
        while (signed.group(group) == null) {
            group++;
        }
        String digits = signed.group(group).strip();
        if (digits.length() == 1 && "-−–—".contains(digits)) {
            // How the accounting format shows zero.
            return new NumberSpelling(0, 0);
        }
        double sign = group == signed.groupCount() ? 1 : -1;
        return new NumberSpelling(
                POINT.matcher(digits).matches() ? sign * Double.parseDouble(digits.replace(",", "")) : Double.NaN,
                COMMA.matcher(digits).matches()
                        ? sign * Double.parseDouble(digits.replace(".", "").replace(',', '.'))
                        : Double.NaN);
    }

    double under(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    boolean ambiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** The only mark under which this is a number, if there is just one. */
    @Nullable
    DecimalMark proves() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return null;
        }
        return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** East Asian keyboards type full-width forms of the ASCII characters. */
    private static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] >= '！' && chars[i] <= '～' ? (char) (chars[i] - '！' + '!') : chars[i];
        }
        return new String(chars);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
