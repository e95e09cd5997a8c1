package org.jointly.engine.imports.internal;

import java.nio.charset.Charset;
import java.util.Map;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.imports.ImportRules;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jspecify.annotations.Nullable;

/** {@link ImportRules} as they are stored. */
record StoredRules(
        Map<String, String> columns,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String encoding,
        @Nullable String sheet,
        @Nullable String warehouse,
        boolean noRowIsZero) {
    static final GroupPart<StoredRules> OF_GROUP = new GroupPart<>("import-rules", StoredRules.class);

    static StoredRules of(ImportRules rules) {
        ReadOptions read = rules.read();
        Charset encoding = read.encoding();
        return new StoredRules(
                read.columns(),
                read.dateOrder(),
                read.decimalMark(),
                encoding == null ? null : encoding.name(),
                read.sheet(),
                read.warehouse(),
                rules.noRowIsZero());
    }

    ImportRules toRules() {
        return new ImportRules(
                new ReadOptions(columns, dateOrder, decimalMark, null, sheet, null, warehouse).withEncoding(encoding),
                noRowIsZero);
    }
}
