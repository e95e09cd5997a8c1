package org.jointly.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** The column types that migrations may use, and their form in a backup, which is the same for both databases. */
enum BackupColumnType {
    TEXT,
    WHOLE,
    DOUBLE,
    DECIMAL,
    BOOLEAN,
    DATE,
    INSTANT,
    BYTES;

    static BackupColumnType of(String typeName, int jdbcType) {
        if (typeName.equals("timestamptz")) {
            return INSTANT; // PostgreSQL's driver reports it as a plain TIMESTAMP
        }
        return switch (jdbcType) {
            case Types.VARCHAR, Types.CHAR -> TEXT;
            case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> WHOLE;
            case Types.DOUBLE, Types.FLOAT -> DOUBLE;
            case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
            case Types.BOOLEAN, Types.BIT -> BOOLEAN;
            case Types.DATE -> DATE;
            case Types.TIMESTAMP_WITH_TIMEZONE -> INSTANT;
            case Types.BINARY, Types.VARBINARY, Types.BLOB -> BYTES;
            default -> throw new IllegalStateException("A backup cannot hold a column of type " + typeName);
        };
    }

    void write(ResultSet row, int column, JsonGenerator json) throws SQLException, IOException {
        Object value = value(row, column);
        if (value == null || row.wasNull()) {
            json.writeNull();
        } else if (this == DATE || this == INSTANT) {
            json.writeString(value.toString());
        } else {
            json.writeObject(value);
        }
    }

    /** Binds the parser's current value. */
    void bind(JsonParser json, PreparedStatement insert, int column) throws SQLException, IOException {
        insert.setObject(column, json.currentToken() == JsonToken.VALUE_NULL ? null : value(json));
    }

    private @Nullable Object value(ResultSet row, int column) throws SQLException {
        return switch (this) {
            case TEXT -> row.getString(column);
            case WHOLE -> row.getLong(column);
            case DOUBLE -> row.getDouble(column);
            case DECIMAL -> row.getBigDecimal(column);
            case BOOLEAN -> row.getBoolean(column);
            case DATE -> row.getObject(column, LocalDate.class);
            case INSTANT -> row.getObject(column, OffsetDateTime.class);
            case BYTES -> row.getBytes(column);
        };
    }

    private Object value(JsonParser json) throws IOException {
        return switch (this) {
            case TEXT -> json.getText().replace('\0', ' '); // H2 can store that character, and PostgreSQL cannot
            case WHOLE -> json.getLongValue();
            case DOUBLE -> Double.parseDouble(json.getText());
            case DECIMAL -> new BigDecimal(json.getText());
            case BOOLEAN -> json.getBooleanValue();
            case DATE -> LocalDate.parse(json.getText());
            case INSTANT -> OffsetDateTime.parse(json.getText());
            case BYTES -> json.getBinaryValue();
        };
    }
}
