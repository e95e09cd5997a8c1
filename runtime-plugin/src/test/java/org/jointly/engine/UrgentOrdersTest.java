package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.AuditEntry;
import org.jointly.engine.site.Settings;
import org.jointly.store.ConflictException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The week's own order is 55 of A, at 2 each. */
class UrgentOrdersTest extends EngineFixture {
    private Proposal first;

    @BeforeEach
    void approveTheWeeksOrder() {
        group("min-max");
        first = approve(runWeek());
    }

    private ProposalDetail raise() {
        return engine.proposals().get(engine.urgentOrders().raise(GROUP, "pia").id());
    }

    private ProposalDetail typed(double units) {
        return engine.proposals().get(edit(raise(), Map.of("A", units)).id());
    }

    @Test
    void itStartsFromTheStockWithTheWeeksOrderCountedIn() {
        ProposalDetail draft = raise();

        assertThat(item(draft, "A").position()).isEqualTo(TestModels.POINT_A + 55);
        assertThat(draft.ordered()).isEmpty();
        assertThat(draft.proposal().follows()).isEqualTo(first.id());
        assertThat(engine.proposals().replay(draft.proposal().id()).same()).isTrue();
        assertThat(audit("proposal.raised")).extracting(AuditEntry::actor).containsExactly("pia");
    }

    @Test
    void itIsDeliveredUnderItsOwnKeyAndCountedOnce() {
        Proposal urgent = approve(typed(20));
        assertThat(engine.overview().totals().of(Status.APPROVED)).isEqualTo(new Overview.Tally(2, 150));
        assertThat(engine.outbox().pending(0, 10).items())
                .extracting(PurchaseOrder::key, order -> order.lines().get(0).quantity())
                .containsExactly(tuple(first.key(), 55.0), tuple(urgent.key(), 20.0));
        assertThat(urgent.key()).isNotEqualTo(first.key());
        assertThat(item(raise(), "A").position()).isEqualTo(TestModels.POINT_A + 75);

        assertThat(engine.deliverNow()).isEqualTo(2);
        run();
        assertThat(engine.deliverNow()).isZero();
        assertThat(item(raise(), "A").position()).isEqualTo(TestModels.POINT_A + 75);
        assertThat(item(runNextWeek(), "A").position()).isEqualTo(TestModels.POINT_A + 75);
        assertThat(engine.proposals().stockHistory(GROUP, first.week()).get(0).ordered())
                .containsEntry("A", 75.0);
    }

    @Test
    void anUndeliveredOneCountsNextWeek() {
        approve(typed(20));

        assertThat(item(runNextWeek(), "A").position()).isEqualTo(TestModels.POINT_A + 75);
    }

    @Test
    void aRerunNeitherMakesNorChangesNorApprovesOne() {
        Settings now = engine.site().settings();
        engine.site().change(now.withAutoApproveBelow(1e6), "ada");
        run();
        assertThat(engine.urgentOrders().after(first.id())).isEmpty();

        Proposal draft = typed(20).proposal();
        run();
        assertThat(engine.urgentOrders().after(first.id())).containsExactly(draft);
        assertThat(engine.overview().list("", Overview.Filter.TO_APPROVE, 0, 10).items())
                .singleElement()
                .satisfies(row -> assertThat(row.urgent()).containsExactly(draft));
        assertThat(alerts(GROUP)).doesNotContain(Alert.Kind.WAITING);
    }

    @Test
    void twoPlannersWhoRaiseOneAtOnceGetTheSame() throws Exception {
        Callable<Long> raising = () -> raise().proposal().id();

        assertThat(Set.copyOf(atOnce(List.of(raising, raising, raising)))).hasSize(1);
    }

    @Test
    void oneThatWasNotApprovedInItsWeekLapsesAndNeverCounts() {
        ProposalDetail draft = typed(20);
        clock.advance(Duration.ofDays(7));
        assertThatThrownBy(() -> approve(draft))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("2026-W10");

        assertThat(item(runWeek(), "A").position()).isEqualTo(TestModels.POINT_A + 55);
        assertThat(engine.proposals().get(draft.proposal().id()).proposal().status())
                .isEqualTo(Status.SUPERSEDED);
        assertThatThrownBy(this::raise)
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("no approved order in 2026-W11");
    }

    @Test
    void whatThePolicyWouldAddIsNotOrderedUnlessItIsTyped() {
        erp.shelves.values().forEach(shelf -> shelf.stock("B", 0));
        run();
        assertThat(item(raise(), "B").quantity()).isPositive();
        assertThat(raise().proposal().value()).isZero();

        assertThat(approve(typed(20)).value()).isEqualTo(40);
    }

    @Test
    void afterAWithdrawalItSuggestsWhatIsNeededAgain() {
        engine.approvals().reject(first.id(), first.revision(), "Wrong supplier", "pia");

        assertThat(lines(raise())).isEqualTo(Map.of("A", 55.0));
    }
}
