package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.AuditEntry;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.store.ConflictException;
import org.junit.jupiter.api.Test;

class ApprovalsTest extends EngineFixture {
    @Test
    void onlyAnOrderBelowTheLimitIsApprovedAutomatically() {
        group(null);
        engine.site().change(engine.site().settings().withAutoApproveBelow(110), "ada");
        assertThat(runWeek().proposal().status()).isEqualTo(Status.PROPOSED);

        engine.site().change(engine.site().settings().withAutoApproveBelow(110.01), "ada");
        assertThat(runWeek().proposal().status()).isEqualTo(Status.APPROVED);
        assertThat(audit("proposal.approved"))
                .singleElement()
                .extracting(AuditEntry::actor)
                .isEqualTo("jointly");
    }

    @Test
    void approvedOrderOutlastsNewStockAndAPolicySwitch() {
        Shelf shelf = group(null);
        Proposal approved = approve(runWeek());

        shelf.stock("A", -40);
        engine.policies().choose(GROUP, "periodic", "", "pia");

        assertThat(runWeek().proposal()).isEqualTo(approved);
    }

    @Test
    void ofTwoPlannersEditingAtOnceOneIsToldAndChangesNothing() throws Exception {
        group(null);
        ProposalDetail seen = runWeek();
        Function<Double, Callable<Object>> editTo = quantity -> () -> {
            try {
                return edit(seen, Map.of("A", quantity)).value() / 2;
            } catch (ConflictException refusal) {
                return refusal.getMessage();
            }
        };

        List<Object> results = atOnce(List.of(editTo.apply(70.0), editTo.apply(80.0)));

        assertThat(results).contains(lines(live(GROUP)).get("A"));
        assertThat(results)
                .filteredOn(String.class::isInstance)
                .singleElement()
                .asString()
                .contains("changed by pia");
        assertThat(audit("proposal.edited")).hasSize(1);
    }

    @Test
    void replacedProposalCannotBeApproved() {
        Shelf shelf = group(null);
        ProposalDetail seen = runWeek();
        shelf.stock("A", 0);
        long replacement = runWeek().proposal().id();

        assertThatThrownBy(() -> approve(seen))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("replaced by proposal " + replacement);
    }

    @Test
    void badEditIsRefusedAndChangesNothing() {
        group(null);
        ProposalDetail week = runWeek();

        for (Map<String, Double> bad :
                List.of(Map.of("A", -1.0), Map.of("A", Double.NaN), Map.of("Z", 1.0), Map.of("A", 0.0))) {
            assertThatThrownBy(() -> edit(week, bad)).isInstanceOf(InputException.class);
        }
        assertThat(live(GROUP)).isEqualTo(week);
    }

    @Test
    void reviewPricesAnEditAndNamesTheTermItBreaks() {
        Problem problem = TestModels.PROBLEM.withTerms(new OrderTerms(100, 0, 0, 0));
        group("WH", "Acme", problem, TestModels.bundle(problem), null);
        long id = runWeek().proposal().id();

        EditReview review = engine.proposals().review(id, Map.of("A", 3.0));

        assertThat(review.value()).isEqualTo(6);
        assertThat(review.extraCost()).isPositive();
        assertThat(review.brokenTerms()).singleElement().asString().contains("100");
        assertThat(engine.proposals().review(id, Map.of())).isEqualTo(new EditReview(110, 0, List.of()));
    }

    @Test
    void weekWithNoOrderCanBeEditedIntoOne() {
        group(null).stock("A", 60);
        ProposalDetail week = runWeek();
        assertThatThrownBy(() -> approve(week)).isInstanceOf(ConflictException.class);

        edit(week, Map.of("B", 3.0));

        assertThat(approve(live(GROUP)).value()).isEqualTo(30);
    }

    @Test
    void rejectionSurvivesARerunAndCanBeUndone() {
        group(null);
        long id = runWeek().proposal().id();
        Proposal rejected = engine.approvals().reject(id, 1, "Too early", "pia");
        assertThat(runWeek().proposal()).isEqualTo(rejected);

        assertThat(engine.approvals().reopen(id, rejected.revision(), "pia").status())
                .isEqualTo(Status.PROPOSED);
    }

    @Test
    void rejectingLastWeeksEditedDraftBringsItsNeedIntoThisWeek() {
        group(null);
        Proposal draft = edit(runWeek(), Map.of("A", 56.0));
        assertThat(lines(runNextWeek())).isEmpty();
        assertThat(alerts(GROUP)).containsExactly(Alert.Kind.WAITING);

        engine.approvals().reject(draft.id(), draft.revision(), "", "pia");

        assertThat(lines(live(GROUP))).isEqualTo(Map.of("A", 55.0));
        assertThat(alerts(GROUP)).isEmpty();
        assertThatThrownBy(() -> engine.approvals().reopen(draft.id(), draft.revision() + 1, "pia"))
                .hasMessageContaining("has been decided since");
    }

    @Test
    void endingASnoozeFreesThisWeeksOrder() {
        group(null);
        engine.approvals().snooze(runWeek().proposal().id(), 1, 10, "", "pia");
        runNextWeek();

        engine.approvals().endSnooze(GROUP, "pia");

        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.PROPOSED);
    }

    @Test
    void periodicCountsItsWeeksFromTheLastOrder() {
        Shelf shelf = group("periodic");
        shelf.countedKeys.add(approve(runWeek()).key());

        for (int week = 1; week < TestModels.REVIEW_WEEKS; week++) {
            assertThat(lines(runNextWeek())).isEmpty();
        }
        assertThat(lines(runNextWeek())).isEqualTo(Map.of("A", 55.0));
    }
}
