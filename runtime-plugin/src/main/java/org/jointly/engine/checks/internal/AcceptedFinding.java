package org.jointly.engine.checks.internal;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jointly.checks.Finding;

/** A planner's word that these causes of one check need no attention, at this severity or a lesser one. */
public record AcceptedFinding(
        String check, Finding.Severity severity, List<String> causes, String by, Instant at, String note) {

    boolean covers(Finding finding) {
        return finding.check().equals(check)
                && finding.severity().compareTo(severity) >= 0
                && !finding.causes().isEmpty()
                && Set.copyOf(causes).containsAll(finding.causes());
    }

    /** Without the causes that have passed, so that their return raises the alert again. */
    AcceptedFinding within(Finding finding) {
        Set<String> present = Set.copyOf(finding.causes());
        return new AcceptedFinding(
                check, severity, causes.stream().filter(present::contains).toList(), by, at, note);
    }
}
