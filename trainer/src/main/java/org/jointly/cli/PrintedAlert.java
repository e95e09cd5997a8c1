package org.jointly.cli;

import java.util.Locale;
import org.jointly.checks.Finding;

/**
 * A check's finding as commands print it, with the field names of the server's alerts.
 *
 * @param kind {@code held}, {@code warning} or {@code note}
 */
record PrintedAlert(String kind, String check, String reason) {
    static PrintedAlert of(Finding finding) {
        return new PrintedAlert(finding.severity().name().toLowerCase(Locale.ROOT), finding.check(), finding.reason());
    }

    /** For a terminal, where control characters in an item's code must not act. */
    String line() {
        return (Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + " (" + check + "): " + reason)
                .replaceAll("\\p{Cc}", " ");
    }
}
