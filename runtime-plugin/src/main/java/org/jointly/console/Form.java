package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jointly.problem.InputException;

/** The fields of a posted form or of a query string. */
record Form(Map<String, List<String>> fields, Map<String, List<Upload>> files) {
    static final Form EMPTY = new Form(Map.of(), Map.of());

    /** Room for the costs and terms of the largest group. */
    static final int MAX_BYTES = 2 * 1024 * 1024;

    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d)?");

    /** A file that the user chose. */
    record Upload(String name, Content content) {}

    @FunctionalInterface
    interface Content {
        InputStream open() throws IOException;
    }

    /** Reads {@code a=1&b=2}. */
    static Form decode(String encoded) {
        Map<String, List<String>> fields = new HashMap<>();
        for (String pair : encoded.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                fields.computeIfAbsent(unescape(pair.substring(0, equals)), name -> new ArrayList<>())
                        .add(unescape(pair.substring(equals + 1)));
            }
        }
        return new Form(fields, Map.of());
    }

    static String requireShort(String text) {
        if (text.length() > MAX_BYTES) {
            throw new InputException("The form holds more than 2 MB of text. Go back and shorten it.");
        }
        return text;
    }

    static String tooLarge(long uploadLimit) {
        return "The upload is over the limit of " + (uploadLimit >> 20) + " MB. Choose smaller files.";
    }

    /** The name of an item's field. A browser would alter some characters of a code, such as line breaks. */
    static String field(String kind, String sku) {
        return kind + "." + URLEncoder.encode(sku, UTF_8);
    }

    /** The items that have a {@link #field} of this kind. */
    List<String> skus(String kind) {
        return fields.keySet().stream()
                .filter(name -> name.startsWith(kind + "."))
                .map(name -> unescape(name.substring(kind.length() + 1)))
                .toList();
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Exactly as typed, as a password must be. Empty when absent. */
    String verbatim(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    String text(String name) {
        return verbatim(name).strip();
    }

    /** What to show in a field: what was typed into it if the form is coming back, and otherwise the stored value. */
    String typedOr(String name, String stored) {
        return has(name) ? verbatim(name) : stored;
    }

    String typedOr(String name, double stored) {
        return typedOr(name, Figures.field(stored));
    }

    /** As {@link #typedOr}, for a term where 0 means none. */
    String typedOrBlank(String name, double stored) {
        return typedOr(name, stored == 0 ? "" : Figures.field(stored));
    }

    /** @param label the field as the user knows it, to begin a sentence */
    double number(String name, String label) {
        String text = text(name);
        if (!NUMBER.matcher(text).matches()) {
            String found = text.isEmpty() ? "empty" : "\"" + Figures.shorten(text, 40) + "\", which is not a number";
            throw new InputException(label + " is " + found + ". Type a number such as 12 or 12.5.");
        }
        return Double.parseDouble(text);
    }

    double numberOrZero(String name, String label) {
        return text(name).isEmpty() ? 0 : number(name, label);
    }

    int whole(String name, String label) {
        double number = number(name, label);
        if (number != (int) number) {
            throw new InputException(label + " is " + text(name) + ". Type a whole number.");
        }
        return (int) number;
    }

    /** A number that one of our own links or hidden fields supplies. */
    long id(String name) {
        return parseId(text(name));
    }

    static long parseId(String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new InputException("The address or form is incomplete. Reload the page and try again.");
        }
        return Long.parseLong(text);
    }

    <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        for (E option : type.getEnumConstants()) {
            if (key(option).equals(text(name))) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** How a choice is written in links and forms. */
    static String key(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Optional<Upload> file(String name) {
        return files(name).stream().findFirst();
    }

    /** All that were chosen in a field that takes several. */
    List<Upload> files(String name) {
        return files.getOrDefault(name, List.of());
    }

    private static String unescape(String text) {
        try {
            return URLDecoder.decode(text, UTF_8).replace("\0", "");
        } catch (IllegalArgumentException e) {
            throw new InputException("The address or form is damaged. Reload the page and try again.", e);
        }
    }
}
