package org.jointly.engine.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.jointly.checks.Finding;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.site.internal.Phrases;

/** Rows that an import could not use, and items that an upload has since given to another group too. */
final class ImportedRows {
    static final String FAULT = "import-fault";
    static final String SHARED = "item-in-two-groups";

    private static final int QUOTED = 3;

    private ImportedRows() {}

    static List<Finding> check(GroupData data) {
        List<Finding> findings = new ArrayList<>();
        List<String> faults = data.importFaults();
        if (!faults.isEmpty()) {
            String first = String.join(" ", faults.subList(0, Math.min(QUOTED, faults.size())));
            String more =
                    faults.size() > QUOTED ? " The import's report has " + (faults.size() - QUOTED) + " more." : "";
            findings.add(Finding.held(FAULT, first + more, faults));
        }
        var elsewhere = data.takenOnElsewhere();
        if (!elsewhere.isEmpty()) {
            List<String> skus =
                    elsewhere.values().stream().flatMap(List::stream).distinct().toList();
            findings.add(Finding.held(
                    SHARED,
                    Phrases.some(skus) + " would be ordered both here and by group "
                            + Phrases.some(List.copyOf(elsewhere.keySet()))
                            + ". Upload this group's items without what has moved, or give the groups different warehouses.",
                    skus));
        }
        return findings;
    }
}
