package org.jointly.engine.checks.internal;

import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding;
import org.jointly.engine.port.StockReport;

/** What a connected ERP's reading warned of, such as a draft that nobody has confirmed. */
final class ErpWarnings {
    private static final String CHECK = "erp-warning";

    private ErpWarnings() {}

    static Optional<Finding> check(StockReport reading) {
        List<String> warnings = reading.warnings();
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        String more = warnings.size() > 1 ? " The proposal has " + (warnings.size() - 1) + " more." : "";
        return Optional.of(new Finding(CHECK, Finding.Severity.WARNING, warnings.get(0) + more, warnings));
    }
}
