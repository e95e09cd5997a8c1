package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.engine.proposal.Overview.Filter.ALL;

import java.util.List;
import java.util.Map;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.AuditEntry;
import org.jointly.store.MissingException;
import org.junit.jupiter.api.Test;

class ListsTest extends EngineFixture {
    @Test
    void weeksListPutsExceptionsFirstThenOrdersByValue() {
        byte[] bundle = TestModels.bundle(TestModels.PROBLEM);
        group("WH", "Full", TestModels.PROBLEM, bundle, null).stock("A", 60);
        group("WH", "Large", TestModels.PROBLEM, bundle, null).stock("A", -40);
        group("WH", "Wrong", TestModels.PROBLEM, bundle, null).levels.clear();
        group(null);
        run();

        assertThat(ids("", ALL, 0, 3)).containsExactly("WH-Wrong", "WH-Large", GROUP);
        assertThat(ids("", ALL, 3, 3)).containsExactly("WH-Full");
        assertThat(ids("", Overview.Filter.EXCEPTIONS, 0, 9)).containsExactly("WH-Wrong");
        assertThat(ids("wh LARGE", Overview.Filter.TO_APPROVE, 0, 9)).containsExactly("WH-Large");
        assertThat(engine.overview().totals().of(Status.PROPOSED)).isEqualTo(new Overview.Tally(2, 310));
    }

    @Test
    void namesAndSearchesStayText() {
        String name = "O'Brien 100% <b>=1+1 :limit ?";
        engine.groups().push("odd", Upload.NOTHING.withDetails(Details.named(name)), "pia");
        engine.groups().push("plain", Upload.NOTHING.withDetails(Details.named("Plain")), "pia");

        for (String search : List.of(name, "%", "'", "?")) {
            assertThat(ids(search, ALL, 0, 9)).containsExactly("odd");
        }
        assertThat(engine.audit().list(null, "o'brien", 0, 9).total()).isOne();
        assertThatThrownBy(() -> engine.overview().of("a\0b")).isInstanceOf(MissingException.class);
    }

    @Test
    void pageOutOfRangeIsRefused() {
        assertThatThrownBy(() -> ids("", ALL, -1, 10)).hasMessageContaining("offset is -1");
        assertThatThrownBy(() -> ids("", ALL, 0, 1001)).hasMessageContaining("limit is 1001");
    }

    @Test
    void auditTrailNamesChangedSettingsButNoPassword() {
        engine.site().connect(Map.of("password", "s3cret"), "ada");
        engine.site().change(engine.site().settings().withAutoApproveBelow(250), "ada");
        restart();

        assertThat(engine.site().connection()).containsEntry("password", "s3cret");
        assertThat(engine.audit().list(null, "ada", 0, 9).items())
                .extracting(AuditEntry::detail)
                .containsExactly("automatic approval below from 0 to 250", "Changed password");
    }

    private List<String> ids(String search, Overview.Filter filter, int offset, int limit) {
        return engine.overview().list(search, filter, offset, limit).items().stream()
                .map(row -> row.group().id())
                .toList();
    }
}
