package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jointly.bundle.DemandBundles;
import org.jointly.security.Role;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NetworkPagesTest {
    private final Office office = new Office();
    private final Tab tab = office.signIn("ada", Role.ADMINISTRATOR);

    @AfterEach
    void close() {
        office.close();
    }

    @Test
    void administratorQueuesATrainingWatchesItAndRollsItsNetworkBack() {
        Office.upload(tab, "Acme").open("setup/network").press("Train a network now");
        String waiting = tab.page().select("#training progress").attr("data-progress");
        assertThat(progress(waiting)).contains("true");

        long job = office.engine.workers().take("w1", 60).orElseThrow().id();
        office.engine.workers().renew(job, 1, 60, "Training", 0.4);
        assertThat(progress(waiting)).as("so the page reloads").contains("false", "0.4");
        assertThat(tab.open("setup/training").page().select("tbody").text())
                .contains("Demand network", "Training, on worker w1");

        office.engine
                .workers()
                .finish(
                        job,
                        1,
                        DemandBundles.times(1, Office.TODAY.minusWeeks(13)).toBytes());
        assertThat(tab.follow("Demand network").page().select("#training").text())
                .contains("Version 1 became the challenger", "no weight");
        assertThat(tab.press("Promote anyway").page().select("#headline").text())
                .contains("the plain forecast decides");
        assertThat(tab.press("Roll back to no network").notice()).contains("no demand network now");

        tab.open(Link.group("acme", "models")).press("Train a network now").press("Cancel the training");
        assertThat(tab.page().select("#training").text()).contains("Cancelled by token:ada");
    }

    @Test
    void policiesPageStartsItsOwnBackTestAndIsThenInItsOrder() throws InterruptedException {
        Office.upload(tab, "Acme").follow("Policies");
        assertThat(tab.page().select("progress")).hasSize(1);

        office.engine.start();
        Waiting.until(
                "it is replayed",
                () -> office.engine.backtests().status("acme").orElseThrow().result() != null);

        List<String> order = office.engine.backtests().status("acme").orElseThrow().result().policies().stream()
                .map(policy -> Wording.policy(policy.name()))
                .toList();
        assertThat(tab.follow("Policies").page().select("th.policy"))
                .map(cell -> cell.ownText())
                .startsWith(order.toArray(String[]::new));
        assertThat(tab.page().select("tbody tr").get(0).text()).contains("Cheapest on your sales");
    }

    private String progress(String link) {
        return new String(tab.open(link).body(), StandardCharsets.UTF_8);
    }
}
