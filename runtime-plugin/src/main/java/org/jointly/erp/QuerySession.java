package org.jointly.erp;

import java.sql.ResultSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** Runs an ERP's queries in one transaction, with their parameters bound. A query that the file lacks has no rows. */
record QuerySession(Handle handle, QueryFile queries, Map<String, Object> parameters) {
    /** Oracle takes at most 1,000 values in a list. */
    private static final int SKUS_AT_ONCE = 500;

    private static final int ROWS_AT_ONCE = 2000;

    QuerySession with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(parameters);
        more.put(name, value);
        return new QuerySession(handle, queries, more);
    }

    void forEach(ErpQuery query, Consumer<QueryRow> action) {
        if (queries.has(query)) {
            run(query, List.of(), action);
        }
    }

    /** Runs a query that may use {@code <skus>}, once for each part of a long list. */
    void forEach(ErpQuery query, List<String> skus, Consumer<QueryRow> action) {
        if (!queries.has(query)) {
            return;
        }
        int step = queries.text(query).contains("<" + QueryFile.SKUS + ">") ? SKUS_AT_ONCE : skus.size();
        for (int from = 0; from < skus.size(); from += step) {
            run(query, skus.subList(from, Math.min(skus.size(), from + step)), action);
        }
    }

    private void run(ErpQuery query, List<String> skus, Consumer<QueryRow> action) {
        try {
            var statement = handle.createQuery(queries.text(query)).bindMap(parameters);
            if (!skus.isEmpty()) {
                statement.bindList(QueryFile.SKUS, skus);
            }
            statement.setFetchSize(ROWS_AT_ONCE).scanResultSet((results, context) -> {
                try (context;
                        ResultSet rows = results.get()) {
                    QueryRow row = new QueryRow(query, rows);
                    while (row.next()) {
                        action.accept(row);
                    }
                    return true;
                }
            });
        } catch (JdbiException e) {
            throw SqlFailure.of(query, e);
        }
    }
}
