package org.jointly.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One row as stored, whatever the file format. */
final class RawRow {
    private static final BitSet NONE = new BitSet();
    private static final int SHOWN_LENGTH = 60;

    private final long number;
    private final String[] texts;
    private final BitSet exact;

    /** @param exact the cells that a workbook stores as numbers, whose text is therefore in Java's spelling */
    RawRow(long number, String[] texts, BitSet exact) {
        this.number = number;
        this.texts = texts;
        this.exact = exact;
    }

    RawRow(long number, String[] texts) {
        this(number, texts, NONE);
    }

    /** The row's number, counted from 1. */
    long number() {
        return number;
    }

    int size() {
        return texts.length;
    }

    boolean isExactNumber(int column) {
        return column >= 0 && exact.get(column);
    }

    /** The cell without padding and without the marks that keep it text in a spreadsheet. Empty when absent. */
    String text(int column) {
        if (column < 0 || column >= texts.length) {
            return "";
        }
        String text = trim(texts[column]).replace('\u00a0', ' ');
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            text = trim(text.substring(2, text.length() - 1));
        } else if (text.startsWith("'")) {
            // ERPNext puts its labels between apostrophes.
            boolean closed = text.length() > 2 && text.endsWith("'") && Character.isLetter(text.charAt(1));
            text = trim(text.substring(1, text.length() - (closed ? 1 : 0)));
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    boolean isIndented() {
        return texts.length > 0 && texts[0].startsWith(" ");
    }

    List<String> all() {
        List<String> all = new ArrayList<>(texts.length);
        for (int column = 0; column < texts.length; column++) {
            all.add(text(column));
        }
        return all;
    }

    /** The first column at or after {@code from} that is not empty, or -1. */
    int firstFilled(int from) {
        for (int column = from; column < texts.length; column++) {
            if (!text(column).isEmpty()) {
                return column;
            }
        }
        return -1;
    }

    /** A cell's text made fit for one line of a message. */
    static String shown(String text) {
        String start = text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + "...";
        return start.replaceAll("\\p{Cc}", " ");
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
