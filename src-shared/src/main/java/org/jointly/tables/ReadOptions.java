package org.jointly.tables;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a table that the reader cannot tell by itself. Null means "work it out", here and in every
 * {@code with} method.
 *
 * @param columns the header to use for a field, such as {@code sku} or, for one kind of file, {@code demand.sku}. An
 *     empty header ignores the field, and {@code #3} is the third column
 * @param zone the site's time zone, into which times that carry an offset are moved
 * @param warehouse the only warehouse whose rows count
 */
public record ReadOptions(
        Map<String, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable ZoneId zone,
        @Nullable String warehouse) {

    public static final ReadOptions DEFAULT = new ReadOptions(Map.of(), null, null, null, null, null, null);

    public ReadOptions {
        columns = Map.copyOf(columns);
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
                headers.put(
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            }
        }
        return new ReadOptions(headers, dateOrder, decimalMark, encoding, sheet, zone, warehouse);
    }

    public ReadOptions withDateOrder(@Nullable DateOrder order) {
        return new ReadOptions(columns, order, decimalMark, encoding, sheet, zone, warehouse);
    }

    public ReadOptions withDecimalMark(@Nullable DecimalMark mark) {
        return new ReadOptions(columns, dateOrder, mark, encoding, sheet, zone, warehouse);
    }

    /** Takes a name such as {@code windows-1251}. A byte-order mark in the file overrides it. */
    public ReadOptions withEncoding(@Nullable String name) {
        try {
            Charset charset = name == null || name.isBlank() ? null : Charset.forName(name.strip());
            return new ReadOptions(columns, dateOrder, decimalMark, charset, sheet, zone, warehouse);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding is \"" + name + "\", which is not known. Give a name such as utf-8 or windows-1250.",
                    e);
        }
    }

    public ReadOptions withSheet(@Nullable String name) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, given(name), zone, warehouse);
    }

    public ReadOptions withZone(@Nullable ZoneId site) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, sheet, site, warehouse);
    }

    public ReadOptions withWarehouse(@Nullable String name) {
        return new ReadOptions(columns, dateOrder, decimalMark, encoding, sheet, zone, given(name));
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
