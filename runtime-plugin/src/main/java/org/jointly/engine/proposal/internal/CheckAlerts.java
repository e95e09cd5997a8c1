package org.jointly.engine.proposal.internal;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jointly.checks.Finding;
import org.jointly.engine.checks.internal.CheckRecord;
import org.jointly.engine.checks.internal.CheckTable;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.internal.digest.Sha256;
import org.jspecify.annotations.Nullable;

/** The checks' findings as alerts. */
public final class CheckAlerts {
    private static final int CODE_LENGTH = 12;

    private CheckAlerts() {}

    /** The gravest first, accepted or not. */
    public static List<Alert> of(Handle handle, Proposal proposal) {
        CheckRecord checks = CheckTable.of(handle, proposal.id());
        return checks.findings().stream()
                .map(finding -> new Alert(
                        kind(finding, proposal.status()),
                        finding.reason(),
                        proposal.id(),
                        finding.check(),
                        code(finding),
                        checks.acceptanceOf(finding)
                                .map(accepted -> new Alert.Acceptance(accepted.by(), accepted.at(), accepted.note()))
                                .orElse(null)))
                .toList();
    }

    /** For a decision that is not stored, so that there is nothing to accept. */
    public static Alert unstored(Finding finding) {
        return new Alert(kind(finding, Status.PROPOSED), finding.reason(), null, finding.check(), null, null);
    }

    public static @Nullable String code(Finding finding) {
        if (finding.causes().isEmpty()) {
            return null;
        }
        List<String> causes = finding.causes().stream().sorted().toList();
        return finding.check() + "-"
                + Sha256.hex(finding.severity() + "\n" + String.join("\n", causes))
                        .substring(0, CODE_LENGTH);
    }

    /** Once a planner has approved a held order or set it aside, nothing is held, and the reason stays as a note. */
    private static Alert.Kind kind(Finding finding, Status status) {
        return switch (finding.severity()) {
            case HELD -> status.awaitsApproval() || status == Status.NO_ORDER ? Alert.Kind.HELD : Alert.Kind.NOTE;
            case WARNING -> Alert.Kind.WARNING;
            case NOTE -> Alert.Kind.NOTE;
        };
    }
}
