package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.policy.PolicyNames;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Eight groups each order 110 worth. */
class WeeklyCeilingTest extends EngineFixture {
    private static final int GROUPS = 8;

    @BeforeEach
    void addGroups() {
        byte[] bundle = TestModels.bundle(TestModels.PROBLEM);
        IntStream.range(0, GROUPS).forEach(i -> group("WH", "S" + i, TestModels.PROBLEM, bundle, PolicyNames.NEURAL));
        ceiling(330);
    }

    @Test
    void rerunsApproveNothingMoreAndTheRestSayWhy() {
        run();
        run();

        assertThat(withStatus(Status.APPROVED)).hasSize(3);
        assertThat(engine.alerts().approvedAutomatically()).isEqualTo(330);
        assertThat(engine.overview().list("", Overview.Filter.EXCEPTIONS, 0, 10).items())
                .hasSize(5)
                .allSatisfy(row -> {
                    Alert alert = row.alerts().get(0);
                    assertThat(alert.check()).isEqualTo("weekly-ceiling");
                    assertThat(alert.reason()).contains("330.00");
                    assertThat(alert.code()).isNull();
                });
    }

    @Test
    void nodesThatRunAtOnceShareOneCeiling() throws Exception {
        engine.runs().runToEnd(true, "pia");
        List<Engine> nodes = List.of(engine, node(options()));

        atOnce(IntStream.range(0, 2 * GROUPS)
                .<Callable<Object>>mapToObj(i -> () -> nodes.get(i % 2).runs().runGroup("WH-S" + i / 2, "pia"))
                .toList());

        assertThat(withStatus(Status.APPROVED)).hasSize(3);
        assertThat(withStatus(Status.PROPOSED)).hasSize(5);
    }

    @Test
    void plannersApprovalsDoNotCountAndARaisedCeilingAdmitsMore() {
        run();
        approve(engine.proposals().get(withStatus(Status.PROPOSED).get(0).id()));

        ceiling(450);
        run();

        assertThat(withStatus(Status.APPROVED)).hasSize(5);
        assertThat(engine.alerts().approvedAutomatically()).isEqualTo(440);
        assertThat(audit("settings.changed").get(0).detail()).contains("weekly ceiling", "from 330 to 450");
    }

    @Test
    void eachWeekStartsAfresh() {
        run();
        withStatus(Status.PROPOSED).forEach(held -> engine.approvals().reject(held.id(), held.revision(), "", "pia"));
        clock.advance(Duration.ofDays(7));

        run();

        assertThat(withStatus(Status.APPROVED)).hasSize(3);
    }

    private void ceiling(double value) {
        engine.site()
                .change(
                        engine.site()
                                .settings()
                                .withAutoApproveWeeklyCeiling(value)
                                .withAutoApproveBelow(1000),
                        "ada");
    }

    private List<Proposal> withStatus(Status status) {
        return engine.proposals()
                .list(null, engine.site().thisWeek(), status, 0, 100)
                .items();
    }
}
