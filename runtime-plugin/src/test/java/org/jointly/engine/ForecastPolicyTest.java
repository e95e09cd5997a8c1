package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.forecast.ForecastItem;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.Sale;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.run.RunResult;
import org.jointly.forecast.SitePattern;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.ItemTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deciding on a forecast. A sells 10 a week, at 2 each. */
class ForecastPolicyTest extends EngineFixture {
    private static final LocalDate MONDAY = LocalDate.parse("2026-03-02");

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "cover"})
    void aChoiceComesBeforeTheChampionAndItsProposalReplaysAfterEverythingHasChanged(String policy) {
        Shelf shelf = group(policy);
        shelf.stock("A", 0);
        ProposalDetail first = runWeek();
        assertThat(first.proposal().policy()).isEqualTo(policy);
        assertThat(first.proposal().fallback()).isNull();
        assertThat(first.proposal().reason()).startsWith("Order now.");
        assertThat(item(first, "A").weeklyDemand()).isCloseTo(10, within(0.5));
        assertThat(runWeek().proposal()).isEqualTo(first.proposal());

        shelf.weeklySales.put("A", 300.0);
        shelf.add(TestModels.B.withTerms(new ItemTerms(3, 50, 0, 0, 0)));
        runNextWeek();
        restart();

        assertThat(engine.proposals().replay(first.proposal().id()).replayed())
                .isEqualTo(first.explanation().decision());
    }

    @Test
    void anOrderThatArrivesTooLateIsNotCountedOn() {
        Shelf shelf = erp.add("WH", "Acme", TestModels.PROBLEM);
        shelf.stock("B", 500);
        shelf.stock(new ItemStock("A", 0, 400, 0, MONDAY, MONDAY));
        assertThat(lines(runWeek())).isEmpty();

        shelf.stock(new ItemStock("A", 0, 400, 0, MONDAY.plusWeeks(10), MONDAY.plusWeeks(10)));

        assertThat(lines(runWeek()).get("A")).isBetween(10.0, 130.0);
    }

    @Test
    void theErpsThreeYearsOfSalesGiveASeason() {
        Shelf shelf = erp.add("WH", "Acme", TestModels.PROBLEM);
        for (int year = 1; year <= 3; year++) {
            for (int week = 6; week < 14; week++) {
                LocalDate day = MONDAY.plusWeeks(week - 52L * year);
                shelf.otherSales.addAll(List.of(new Sale("A", day, 20), new Sale("B", day, 8)));
            }
        }
        run();

        ForecastItem a = engine.forecasts().of(GROUP).get(0);

        assertThat(a.demandIn(0).mean()).isBetween(8.0, 14.0);
        assertThat(a.demandIn(9).mean()).isBetween(22.0, 34.0);
    }

    @Test
    void aRunLearnsThePatternFromFreshSalesAndOneGroupsRerunKeepsIt() {
        Shelf shelf = erp.add("WH", "Acme", TestModels.PROBLEM);
        run();
        SitePattern learned = storedPattern();
        assertThat(learned.salesIndex(MONDAY.minusWeeks(30))).isCloseTo(1, within(0.05));

        IntStream.range(28, 33).forEach(week -> shelf.otherSales.add(new Sale("A", MONDAY.minusWeeks(week), 15)));
        node(options()).runs().runGroup(GROUP, "pia");
        assertThat(storedPattern()).isEqualTo(learned);

        run();
        assertThat(storedPattern().salesIndex(MONDAY.minusWeeks(30))).isGreaterThan(1.1);
    }

    @Test
    void aStoredPatternThatCannotBeReadIsLearnedAgain() {
        erp.add("WH", "Acme", TestModels.PROBLEM);
        Proposal first = runWeek().proposal();
        database.update(handle -> handle.execute("UPDATE site_pattern SET content = '{}'"));

        engine.runs().runGroup(GROUP, "pia");

        assertThat(live(GROUP).proposal()).isEqualTo(first);
        assertThat(storedPattern().week()).isEqualTo(MONDAY);
    }

    @Test
    void withNoSalesTheCheapestHeuristicDecidesAndSaysWhy() {
        promote("modelled", TestModels.bundle(TestModels.PROBLEM));

        Explanation answer =
                engine.decide("modelled", List.of(ItemStock.of("A", 0, 0, 0), ItemStock.of("B", 0, 0, 0)), "forecast");

        assertThat(answer.decision().policy()).isEqualTo("cost-rate");
        assertThat(answer.fallback().cause()).isEqualTo(Fallback.Cause.CHOICE_UNAVAILABLE);
        assertThat(answer.fallback().reason()).contains("no whole week of sales");
    }

    @Test
    void aForecastThatFailsLeavesTheWeekToAHeuristicAndRaisesAnAlert() {
        erp.add("WH", "Acme", TestModels.PROBLEM);
        run();
        database.update(
                handle -> handle.execute(
                        "UPDATE site_pattern SET content = REGEXP_REPLACE(content, '\"spread\":\\[[^,]*', '\"spread\":[\"NaN\"')"));

        engine.runs().runGroup(GROUP, "pia");

        Proposal proposal = live(GROUP).proposal();
        assertThat(proposal.policy()).isIn(PolicyNames.HEURISTICS);
        assertThat(proposal.fallback().cause()).isEqualTo(Fallback.Cause.FORECAST_FAILED);
        assertThat(alerts(GROUP)).contains(Alert.Kind.FALLBACK);
    }

    @Test
    void aOneOffSaleIsLeftOutAndTheProposalSaysSo() {
        erp.add("WH", "Acme", TestModels.PROBLEM).otherSales.add(new Sale("A", MONDAY.minusWeeks(5), 5000));

        ProposalDetail week = runWeek();

        assertThat(item(week, "A").weeklyDemand()).isCloseTo(10, within(1.0));
        assertThat(engine.alerts().of(week.proposal().id()))
                .anyMatch(alert -> alert.reason().contains("A sold 5,010")
                        && alert.reason().contains("one-off"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "cover"})
    void anEditIsPricedAndCheckedAgainstTheTerms(String policy) {
        Shelf shelf = group(policy);
        shelf.add(TestModels.A.withTerms(new ItemTerms(0, 6, 0, 0, 0)));
        shelf.stock("A", -50);
        ProposalDetail week = runWeek();
        long id = week.proposal().id();
        double own = item(week, "A").quantity();

        assertThat(engine.proposals().review(id, Map.of("A", own)).extraCost()).isZero();
        // A thousand more cannot cost more than their price.
        EditReview more = engine.proposals().review(id, Map.of("A", own + 1000));
        assertThat(more.extraCost()).isBetween(100.0, 2000.0);
        assertThat(more.brokenTerms()).singleElement().asString().contains("packs of 6");
        // 60 units owed for a week, at 200 a year each, cost 230.
        assertThat(engine.proposals().review(id, Map.of("A", 0.0, "B", 0.0)).extraCost())
                .isCloseTo(230, within(40.0));
    }

    @Test
    void aDryRunStoresNoProposalAndAChallengerShadowsTheForecast() {
        erp.add("WH", "Acme", TestModels.PROBLEM);
        engine.models().publish(GROUP, TestModels.bundle(TestModels.PROBLEM), "ada");

        RunResult dry = engine.runs()
                .results(engine.runs().runToEnd(true, "pia").id(), 0, 1)
                .items()
                .get(0);
        assertThat(engine.proposals().list(GROUP, null, null, 0, 1).total()).isZero();

        assertThat(runWeek().proposal())
                .extracting(Proposal::policy, Proposal::value)
                .containsExactly("forecast", dry.value());
        assertThat(engine.proposals()
                        .shadows(GROUP, 0, 1)
                        .items()
                        .get(0)
                        .shadow()
                        .policy())
                .isEqualTo("neural");
    }

    private SitePattern storedPattern() {
        return SitePattern.fromJson(database.read(handle -> handle.select("SELECT content FROM site_pattern")
                .mapTo(String.class)
                .one()));
    }
}
