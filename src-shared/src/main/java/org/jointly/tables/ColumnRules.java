package org.jointly.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pairs of a mapping that name no field: {@code ignore=A|B}, {@code keep:A=x|y} and {@code returns:A=z}. */
final class ColumnRules {
    static final String IGNORE = "ignore";
    static final String KEEP = "keep";
    static final String RETURNS = "returns";

    private static final Pattern KEY = Pattern.compile("(?is)(?:(\\w+)\\.)?(?:(ignore)|(keep|returns) *:(.+))");

    /**
     * One pair, for one column.
     *
     * @param kind of the files that it is for, or empty for all
     * @param values in lower case. One that ends in * stands for all that start like it
     */
    record ColumnRule(String kind, String verb, String title, List<String> values) {
        /** The value that stands for this cell, or null if none does. */
        @Nullable
        String listing(String cell) {
            String text = comparable(cell);
            for (String value : values) {
                if (value.equals(text)
                        || (value.endsWith("*") && text.regionMatches(0, value, 0, value.length() - 1))) {
                    return value;
                }
            }
            return null;
        }
    }

    private ColumnRules() {}

    static boolean isRule(String key) {
        return KEY.matcher(key).matches();
    }

    static List<ColumnRule> of(ReadOptions options) {
        List<ColumnRule> rules = new ArrayList<>();
        new TreeMap<>(options.columns()).forEach((key, value) -> {
            Matcher rule = KEY.matcher(key);
            if (rule.matches()) {
                String kind = rule.group(1) == null ? "" : comparable(rule.group(1));
                List<String> parts = List.of(value.split("\\|", -1));
                if (rule.group(2) != null) {
                    parts.forEach(title -> rules.add(new ColumnRule(kind, IGNORE, title.strip(), List.of())));
                } else {
                    List<String> values =
                            parts.stream().map(ColumnRules::comparable).toList();
                    rules.add(new ColumnRule(
                            kind, comparable(rule.group(3)), rule.group(4).strip(), values));
                }
            }
        });
        return rules;
    }

    /** A bar parts the values of a rule, so one inside a value is taken as a space. */
    static String withoutBars(String text) {
        return text.replace('|', ' ');
    }

    private static String comparable(String text) {
        return withoutBars(text).strip().toLowerCase(Locale.ROOT);
    }
}
