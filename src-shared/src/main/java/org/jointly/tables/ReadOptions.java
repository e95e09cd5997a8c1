package org.jointly.tables;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a table that the reader cannot tell by itself. Null means "work it out", here and in every
 * {@code with} method.
 *
 * @param columns the header to use for a field, such as {@code sku} or, for one kind of file, {@code demand.sku}. An
 *     empty header ignores the field, and {@code #3} is the third column. Three keys name no field:
 *     {@code ignore} dismisses columns, {@code keep:HEADER} lists the values whose rows count, and
 *     {@code returns:HEADER} those whose rows are returns. Bars part the entries of each
 * @param zone the site's time zone, into which times that carry an offset are moved
 * @param warehouse the only warehouse whose rows count
 * @param today sales dated after it are left out, and lots and items that have ended by it. Without it no sale is
 *     left out, and ends are compared with the real date
 */
public record ReadOptions(
        Map<String, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable ZoneId zone,
        @Nullable String warehouse,
        @Nullable LocalDate today) {

    public static final ReadOptions DEFAULT = new ReadOptions(Map.of(), null, null, null, null, null, null);

    public ReadOptions {
        columns = Map.copyOf(columns);
    }

    public ReadOptions(
            Map<String, String> columns,
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimalMark,
            @Nullable Charset encoding,
            @Nullable String sheet,
            @Nullable ZoneId zone,
            @Nullable String warehouse) {
        this(columns, dateOrder, decimalMark, encoding, sheet, zone, warehouse, null);
    }

    /** Takes pairs such as {@code sku=Artikel,date=Datum}. */
    public ReadOptions withColumns(@Nullable String pairs) {
        Map<String, String> headers = new HashMap<>();
        if (pairs != null && !pairs.isBlank()) {
            // A comma belongs to the header unless another "name=" follows it.
            for (String pair : pairs.split(",(?=[^,=]*=)", -1)) {
                int equals = pair.indexOf('=');
                if (equals < 1) {
                    throw new InputException("--columns has \"" + pair
                            + "\", but takes field=header pairs, such as sku=Article,date=Posted.");
                }
                put(
                        headers,
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            }
        }
        return withColumnMap(headers);
    }

    /** Takes back a mapping that was stored from {@link #columns}. */
    public ReadOptions withColumnMap(Map<String, String> mapping) {
        return new ReadOptions(mapping, dateOrder, decimalMark, encoding, sheet, zone, warehouse, today);
    }

    /** Adds to the mapping that a field of one kind of file is in this column. */
    public ReadOptions withColumn(String kind, String field, String header) {
        return adding(kind + "." + field, header);
    }

    /** Adds to the mapping that a column changes nothing. */
    public ReadOptions withIgnored(String kind, String header) {
        return adding(kind + "." + ColumnRules.IGNORE, ColumnRules.withoutBars(header));
    }

    /** Adds to the mapping that rows with these values in a column count, and others do not. */
    public ReadOptions withKept(String kind, String header, List<String> values) {
        return adding(kind + "." + ColumnRules.KEEP + ":" + header, listed(values));
    }

    /** Adds to the mapping that rows with these values in a column are customers' returns, whatever their sign. */
    public ReadOptions withReturns(String kind, String header, List<String> values) {
        return adding(kind + "." + ColumnRules.RETURNS + ":" + header, listed(values));
    }

    public ReadOptions withToday(@Nullable LocalDate day) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, sheet, zone, warehouse, day);
    }

    /** The keys of the mapping that name a field. */
    public List<String> namedFields() {
        return columns.keySet().stream()
                .filter(key -> !ColumnRules.isRule(key))
                .sorted()
                .toList();
    }

    public ReadOptions withDateOrder(@Nullable DateOrder order) {
        return new ReadOptions(columns, order, decimalMark, encoding, sheet, zone, warehouse, today);
    }

    public ReadOptions withDecimalMark(@Nullable DecimalMark mark) {
        return new ReadOptions(columns, dateOrder, mark, encoding, sheet, zone, warehouse, today);
    }

    /** Takes a name such as {@code windows-1251}. A byte-order mark in the file overrides it. */
    public ReadOptions withEncoding(@Nullable String name) {
        try {
            Charset charset = name == null || name.isBlank() ? null : Charset.forName(name.strip());
            return new ReadOptions(columns, dateOrder, decimalMark, charset, sheet, zone, warehouse, today);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding is \"" + name + "\", which is not known. Give a name such as utf-8 or windows-1250.",
                    e);
        }
    }

    public ReadOptions withSheet(@Nullable String name) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, given(name), zone, warehouse, today);
    }

    public ReadOptions withZone(@Nullable ZoneId site) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, sheet, site, warehouse, today);
    }

    public ReadOptions withWarehouse(@Nullable String name) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, sheet, zone, given(name), today);
    }

    private ReadOptions adding(String key, String value) {
        Map<String, String> mapping = new HashMap<>(columns);
        put(mapping, key, value);
        return withColumnMap(mapping);
    }

    /** A field has one column, but a rule that is given twice gains entries. */
    private static void put(Map<String, String> mapping, String key, String value) {
        String earlier = ColumnRules.isRule(key) ? mapping.get(key) : null;
        mapping.put(
                key,
                earlier == null
                        ? value
                        : Stream.of((earlier + "|" + value).split("\\|", -1))
                                .distinct()
                                .collect(Collectors.joining("|")));
    }

    private static String listed(List<String> values) {
        return values.stream().map(ColumnRules::withoutBars).collect(Collectors.joining("|"));
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
