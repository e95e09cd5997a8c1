package org.jointly.erp;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The current row of a query's result. A value that cannot be used is refused by query, row, item and column. */
final class QueryRow {
    private final ErpQuery query;
    private final ResultSet results;
    private final ResultSetMetaData meta;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Object> values = new HashMap<>();
    private int number;

    /** Refuses unknown columns too, since a misspelt optional one would silently drop a supplier's term. */
    QueryRow(ErpQuery query, ResultSet results) throws SQLException {
        this.query = query;
        this.results = results;
        this.meta = results.getMetaData();
        for (int position = 1; position <= meta.getColumnCount(); position++) {
            positions.put(meta.getColumnLabel(position).toLowerCase(Locale.ROOT), position);
        }
        for (String column : query.requiredColumns()) {
            if (!positions.containsKey(column)) {
                throw new InputException("The ERP query " + query.label() + " returns no column " + column
                        + ". Name one so with AS " + column + ".");
            }
        }
        List<String> known = query.columns();
        for (String column : positions.keySet()) {
            if (!known.contains(column)) {
                throw new InputException("The ERP query " + query.label() + " returns the unknown column " + column
                        + ". Leave it out, or name it one of " + String.join(", ", known) + ".");
            }
        }
    }

    boolean next() throws SQLException {
        if (!results.next()) {
            return false;
        }
        number++;
        values.clear();
        for (Map.Entry<String, Integer> column : positions.entrySet()) {
            Object value = read(column.getValue());
            if (value != null) {
                values.put(column.getKey(), value);
            }
        }
        return true;
    }

    /** The text without surrounding space, or an empty string. */
    String optionalText(String column) {
        return Objects.toString(values.get(column), "").strip();
    }

    String text(String column) {
        String text = optionalText(column);
        if (text.isEmpty()) {
            throw refusal(column, "must have a value");
        }
        return text;
    }

    @Nullable
    Double optionalNumber(String column) {
        return optionalText(column).isEmpty() ? null : number(column);
    }

    double number(String column) {
        try {
            double value = Double.parseDouble(text(column));
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw refusal(column, "must be a number");
        }
        throw refusal(column, "must be finite");
    }

    double numberOrZero(String column) {
        return Objects.requireNonNullElse(optionalNumber(column), 0.0);
    }

    /** A term for which an empty cell and 0 both mean none. */
    double term(String column) {
        double value = numberOrZero(column);
        if (value < 0) {
            throw refusal(column, "cannot be negative");
        }
        return value;
    }

    @Nullable
    Double optionalPositive(String column) {
        Double value = optionalNumber(column);
        if (value != null && value <= 0) {
            throw refusal(column, "must be above 0");
        }
        return value;
    }

    @Nullable
    LocalDate optionalDate(String column, ZoneId zone) {
        return values.containsKey(column) ? date(column, zone) : null;
    }

    /** The day on the site's calendar. A time with no zone is taken to be the site's own. */
    LocalDate date(String column, ZoneId zone) {
        Object value = values.get(column);
        if (value instanceof OffsetDateTime moment) {
            return moment.atZoneSameInstant(zone).toLocalDate();
        }
        if (value instanceof LocalDateTime local) {
            return local.toLocalDate();
        }
        try {
            return LocalDate.parse(text(column));
        } catch (DateTimeParseException e) {
            throw refusal(column, "must be a date");
        }
    }

    InputException refusal(String column, String rule) {
        String value = optionalText(column);
        return new InputException(place() + ": " + column + " is " + (value.isEmpty() ? "empty" : value) + ", but "
                + rule + ". Correct it in the ERP or in the query.");
    }

    String place() {
        String sku = optionalText("sku");
        return "ERP query " + query.label() + ", row " + number + (sku.isEmpty() ? "" : " (sku " + sku + ")");
    }

    private @Nullable Object read(int position) throws SQLException {
        return switch (meta.getColumnType(position)) {
            case Types.DATE -> results.getObject(position, LocalDate.class);
            case Types.TIMESTAMP_WITH_TIMEZONE -> results.getObject(position, OffsetDateTime.class);
            // PostgreSQL's driver reports both kinds of timestamp as this type.
            case Types.TIMESTAMP ->
                meta.getColumnTypeName(position).equals("timestamptz")
                        ? results.getObject(position, OffsetDateTime.class)
                        : results.getObject(position, LocalDateTime.class);
            default -> results.getString(position);
        };
    }
}
