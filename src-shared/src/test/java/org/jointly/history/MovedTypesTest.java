package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.example.GeneratedGroup;
import org.jointly.example.GeneratedGroups;
import org.jointly.report.BacktestReport;
import org.junit.jupiter.api.Test;

/** The first release's back-test and examples, by their old names. */
@SuppressWarnings("deprecation")
class MovedTypesTest {

    @Test
    void oldNamesGiveWhatTheNewOnesDo() {
        ExampleGroup before = ExampleGroups.all(1, Samples.MONDAY).get(0);
        GeneratedGroup now = GeneratedGroups.all(1, Samples.MONDAY).get(0);
        List<String> periodic = List.of("periodic");

        BacktestResult old = Backtest.run(
                before.catalogue(),
                before.history(),
                BacktestOptions.of(before.fitOptions())
                        .withPolicies(periodic)
                        .withWarmUp(60)
                        .withRefit(9, 9)
                        .withSeed(7),
                share -> {});
        ReplayedGroup moved = GroupBacktest.run(
                GroupToReplay.of(now.catalogue(), now.history(), now.fitOptions()),
                ReplayOptions.DEFAULT
                        .withPolicies(periodic)
                        .withWarmUp(60)
                        .withRefit(9, 9)
                        .withSeed(7),
                share -> {});

        ObjectMapper json = new ObjectMapper();
        JsonNode withoutTerms = json.valueToTree(moved);
        // The one field that the old result lacks, and that is empty for such a group.
        withoutTerms
                .get("policies")
                .forEach(policy -> assertThat(
                                ((ObjectNode) policy).remove("terms").isNull())
                        .isTrue());
        assertThat(json.<JsonNode>valueToTree(old)).isEqualTo(withoutTerms);
        assertThat(BacktestPage.html(old)).isEqualTo(BacktestReport.html(moved));
        assertThat(before.problem()).isEqualTo(now.problem());
    }

    @Test
    void oldOptionsStillRefuseAnUnknownPolicy() {
        assertThatThrownBy(() -> BacktestOptions.of(Samples.OPTIONS).withPolicies(List.of("best")))
                .hasMessageContaining("There is no policy \"best\"");
    }
}
