package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.DemandBundles;
import org.jointly.bundle.LoadedDemandNetwork;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.NetworkShare;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.forecast.DemandNetworks;
import org.jointly.engine.port.Sale;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.run.BacktestStatus;
import org.jointly.engine.run.RankedPolicy;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SiteSales;
import org.jointly.onnx.Provider;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.store.Backup;
import org.jointly.store.Database;
import org.jointly.store.TrainingJob;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site's demand network, from publication to retraining. Sales rise, so a network that raises the forecast helps. */
class DemandNetworkTest extends EngineFixture {
    private static final LocalDate MONDAY = LocalDate.parse("2026-03-02");
    private static final LocalDate UNSEEN = MONDAY.minusWeeks(13);

    private MemoryErp.Shelf shelf;
    private DemandNetworks networks;
    private ProposalDetail plain;

    @BeforeEach
    void runOnceWithNoNetwork() {
        networks = engine.demandNetworks();
        shelf = rising("WH", "Acme");
        plain = runWeek();
    }

    @Test
    void promotedNetworkServesNewGroupsTooAndItsProposalReplaysAfterARollback() {
        assertThat(plain.proposal().fallback().reason()).contains("No demand network");
        int version = publish(DemandBundles.times(1.2, UNSEEN));
        assertThat(runWeek().proposal()).as("a challenger changes nothing").isEqualTo(plain.proposal());

        networks.promote(version, null, false, "ada", "");
        rising("WH2", "Bondi");
        ProposalDetail blended = runWeek();

        assertThat(blended.proposal().policy()).isEqualTo("neural-forecast");
        assertThat(blended.proposal().fallback()).isNull();
        double weight = networks.version(version).replay().score().weight();
        assertThat(blended.explanation().demandNetwork()).isEqualTo(new NetworkShare(version, weight));
        assertThat(item(blended, "A").weeklyDemand() / item(plain, "A").weeklyDemand())
                .isBetween(1.03, 1.2);
        assertThat(live("WH2-Bondi").proposal().policy()).isEqualTo("neural-forecast");
        assertThat(engine.policies().compare(GROUP))
                .filteredOn(PolicyOption::inUse)
                .map(PolicyOption::name)
                .containsExactly("neural-forecast");
        engine.policies().choose("WH2-Bondi", "forecast", "", "pia");
        assertThat(live("WH2-Bondi").proposal().policy()).isEqualTo("forecast");

        assertThat(networks.rollback(version, "ada", "").champion()).isNull();
        restart();
        assertThat(runWeek().proposal().policy()).isEqualTo("forecast");
        assertThat(engine.proposals().replay(blended.proposal().id()).replayed())
                .isEqualTo(blended.explanation().decision());
        assertThat(audit("demand-network.rolled-back")).hasSize(1);
    }

    @Test
    void promotionGoesByTheServersReplayAndNotByTheBundlesPerfectRecord() {
        int idle = publish(DemandBundles.times(1, UNSEEN));
        int untried = publish(DemandBundles.times(1.2, MONDAY.minusWeeks(2)));
        int good = publish(DemandBundles.times(1.2, UNSEEN));
        int timid = publish(DemandBundles.times(1.02, UNSEEN));

        assertThatThrownBy(() -> networks.promote(idle, null, false, "ada", ""))
                .hasMessageContaining("no better than the plain");
        assertThatThrownBy(() -> networks.promote(untried, null, false, "ada", ""))
                .hasMessageContaining("2 weeks");
        networks.promote(good, null, false, "ada", "");
        assertThatThrownBy(() -> networks.promote(timid, good, false, "ada", ""))
                .hasMessageContaining("above that of version " + good);
        assertThatThrownBy(() -> networks.promote(timid, null, true, "ada", "")).hasMessageContaining("expected none");

        networks.promote(idle, good, true, "ada", "");
        fallsBack(Fallback.Cause.MISSING, "no weight");
        assertThat(networks.rollback(idle, "ada", "").champion()).isEqualTo(good);
    }

    @Test
    void levelNetworkHasAWeightButNeedsForceAndOnlyAHarmfulOneIsSlipping() {
        int level = publish(DemandBundles.times(1.0005, UNSEEN));
        int harmful = publish(DemandBundles.times(0.995, UNSEEN));

        for (int version : List.of(level, harmful)) {
            assertThat(networks.version(version).replay().score().weight()).isPositive();
            assertThatThrownBy(() -> networks.promote(version, null, false, "ada", ""))
                    .hasMessageContaining("no clear saving");
        }
        networks.promote(level, null, true, "ada", "");
        assertThat(engine.training().demandNeed()).isEmpty();
        networks.promote(harmful, level, true, "ada", "");
        assertThat(engine.training().demandNeed().orElseThrow()).contains("slipping", "raises");
    }

    @Test
    void unsoundUploadsAreRefusedAndABadChampionLeavesTheWeekToForecast() {
        byte[] sound = DemandBundles.times(1.2, UNSEEN).toBytes();
        for (byte[] bad : List.of(
                Arrays.copyOf(sound, sound.length / 2),
                DemandBundles.notFinite(UNSEEN).toBytes(),
                TestModels.bundle(TestModels.PROBLEM))) {
            assertThatThrownBy(() -> networks.publish(bad, "ada")).isInstanceOf(InputException.class);
        }
        assertThat(networks.versions(0, 1).total()).isZero();

        networks.promote(publish(DemandBundles.wild(UNSEEN)), null, true, "ada", "");
        fallsBack(Fallback.Cause.UNTRUSTED, "wild");

        networks.promote(publish(DemandBundles.times(1.2, UNSEEN)), 1, false, "ada", "");
        database.update(handle ->
                handle.execute("UPDATE model_content SET bundle = ? WHERE version = 2", (Object) new byte[9]));
        fallsBack(Fallback.Cause.DAMAGED, "checksum");
        assertThat(alerts(GROUP)).contains(Alert.Kind.FALLBACK);
        assertThat(reviewNextWeek()).map(TrainingJob::requestedBy).contains("jointly");
    }

    @Test
    void slippingNetworkIsQueuedOnceAndItsWeightChangesOnlyWithTheWeek() {
        networks.promote(publish(DemandBundles.times(1.2, UNSEEN)), null, false, "ada", "");
        engine.training().review();
        assertThat(engine.training().latest(null)).isEmpty();

        shelf.otherSales.clear();
        clock.advance(Duration.ofDays(7));
        Proposal before = runWeek().proposal();
        engine.training().review();

        assertThat(runWeek().proposal()).isEqualTo(before);
        assertThat(before.policy()).isEqualTo("neural-forecast");
        TrainingJob job = engine.workers().take("w", 60).orElseThrow();
        engine.workers().fail(job.id(), 1, "Too short", false);
        assertThat(reviewNextWeek()).map(TrainingJob::id).contains(job.id());
        assertThat(live(GROUP).proposal().policy()).isEqualTo("forecast");
        assertThat(audit("training.requested")).hasSize(1);
    }

    @Test
    void startedEngineQueuesOldAndUnfitNetworksAfterARunAndAWorkerReplacesThem() throws InterruptedException {
        networks.promote(publish(DemandBundles.times(1.2, MONDAY.minusWeeks(39))), null, false, "ada", "");
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));
        assertThat(runWeek().proposal().policy())
                .as("the group's own network has drifted")
                .isEqualTo("neural-forecast");

        engine.start();
        Waiting.until("both are queued", () -> engine.workers().openCount() == 2);

        assertThat(audit("training.requested")).anyMatch(entry -> entry.detail().contains("It is old"));
        TrainingJob job = engine.workers().take("w", 60).orElseThrow();
        byte[] fresh = DemandBundles.times(1.21, UNSEEN).toBytes();
        assertThat(engine.workers().finish(job.id(), 1, fresh).message()).isEqualTo("Version 2 became the champion.");
        assertThat(engine.workers().finish(job.id(), 1, fresh).version()).isEqualTo(2);
        assertThat(engine.training().demandNeed()).isEmpty();
        assertThat(engine.workers().take("w", 60)).map(TrainingJob::group).contains(GROUP);
    }

    @Test
    void firstNetworkThatWasRefusedIsTrainedAgainAfterFourWeeks() {
        long first = engine.training().requestDemand("ada").id();
        assertThat(engine.workers().take("w", 60)).isPresent();
        engine.workers().finish(first, 1, DemandBundles.times(1, UNSEEN).toBytes());

        assertThat(reviewNextWeek()).map(TrainingJob::id).contains(first);
        clock.advance(Duration.ofDays(14));
        assertThat(reviewNextWeek()).map(TrainingJob::state).contains(TrainingJob.State.WAITING);
    }

    @Test
    void salesReachAWorkerWholeAndABackupHoldsTheNetwork(@TempDir Path folder) throws IOException {
        networks.promote(publish(DemandBundles.times(1.2, UNSEEN)), null, false, "ada", "");
        SiteSales sent = StoredJson.parse(StoredJson.text(engine.workers().sales()), SiteSales.class);
        try (LoadedDemandNetwork network = LoadedDemandNetwork.of(DemandBundles.times(1.2, UNSEEN), Provider.CPU)) {
            assertThat(new SitePast(sent.toSample()).score(network.forecaster(), LocalDate.parse(sent.week())))
                    .isEqualTo(networks.version(1).replay().score());
        }

        try (OutputStream out = Files.newOutputStream(folder.resolve("backup.zip"))) {
            Backup.write(database, out);
        }
        Backup.restore(folder.resolve("backup.zip"), Database.Location.inFolder(folder));
        try (Database restored = Database.inFolder(folder);
                Engine again = Engine.open(restored, options())) {
            assertThat(again.demandNetworks().version(1)).isEqualTo(networks.version(1));
            assertThat(again.runs().preview(GROUP).decision().policy()).isEqualTo("neural-forecast");
        }
    }

    @Test
    void backTestRanksEveryPolicyThatTheGroupCanUse() throws InterruptedException {
        networks.promote(publish(DemandBundles.times(1.2, MONDAY.minusWeeks(30))), null, false, "ada", "");
        shelf.otherSales.clear();
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));
        run();
        engine.start();

        Waiting.until(
                "it is ranked",
                () -> engine.backtests().current(GROUP).orElseThrow().state().compareTo(BacktestStatus.Phase.DONE)
                        >= 0);

        List<RankedPolicy> ranking =
                RankedPolicy.of(engine.backtests().status(GROUP).orElseThrow().result());
        assertThat(ranking).map(RankedPolicy::yearlyCost).isSorted();
        assertThat(ranking)
                .map(RankedPolicy::name)
                .containsAll(PolicyNames.ALL)
                .containsAll(PolicyNames.ON_ANY_FORECAST);
        assertThat(ranking)
                .filteredOn(RankedPolicy::hindsight)
                .map(RankedPolicy::name)
                .containsExactly("neural");
    }

    private MemoryErp.Shelf rising(String warehouse, String supplier) {
        MemoryErp.Shelf added = erp.add(warehouse, supplier, TestModels.PROBLEM);
        for (int ago = 1; ago <= 30; ago++) {
            double more = Math.rint(10 * Math.pow(1.1, 30 - ago));
            added.otherSales.addAll(
                    List.of(new Sale("A", MONDAY.minusWeeks(ago), more), new Sale("B", MONDAY.minusWeeks(ago), more)));
        }
        return added;
    }

    private int publish(DemandBundle bundle) {
        return networks.publish(bundle.toBytes(), "ada").version().number();
    }

    private Optional<TrainingJob> reviewNextWeek() {
        runNextWeek();
        engine.training().review();
        return engine.training().latest(null);
    }

    private void fallsBack(Fallback.Cause cause, String words) {
        Proposal proposal = runWeek().proposal();
        assertThat(proposal.policy()).isEqualTo("forecast");
        assertThat(proposal.value()).isEqualTo(plain.proposal().value());
        assertThat(proposal.fallback().cause()).isEqualTo(cause);
        assertThat(proposal.fallback().reason()).contains(words);
    }
}
