package org.jointly.engine.decision.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.LoadedModel;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.history.Catalogue;
import org.jointly.history.Drift;
import org.jointly.history.ErpLevels;
import org.jointly.internal.digest.Sha256;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Evaluation;
import org.jointly.simulation.Score;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jointly.tuning.Tuner;

/** The heuristics that the engine tunes itself. Each refit is stored as a bundle, and used until another is due. */
final class Refits {
    static final List<String> POLICIES = Stream.concat(PolicyNames.HEURISTICS.stream(), Stream.of(PolicyNames.MIN_MAX))
            .toList();

    /** Fixed, so that every node tunes the same data to the same policies. */
    private static final long SEED = 1;

    /** A decision that is still being made may yet come to refer to a refit this young. */
    private static final Duration KEPT_UNUSED = Duration.ofDays(1);

    private record RefitKey(long id) {}

    private record StoredRefit(long id, Week week) {}

    private final Database database;
    private final Site site;
    private final ModelCache cache;
    private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

    Refits(Database database, Site site, ModelCache cache) {
        this.database = database;
        this.site = site;
        this.cache = cache;
    }

    /** Tuned on the group's latest demand. New weeks call for a refit every few weeks, or at once if demand drifts. */
    PolicySource latest(GroupInWeek inWeek) {
        Week end = inWeek.history().map(history -> new Week(history.end())).orElse(null);
        String fingerprint = fingerprint(inWeek, inWeek.demandSource());
        synchronized (turn(inWeek)) {
            return stored(inWeek, fingerprint)
                    .filter(fit -> end == null || !isDue(fit, end, inWeek))
                    .map(fit -> open(fit.id()))
                    .orElseGet(() -> refit(inWeek, fingerprint, end == null ? site.thisWeek() : end, inWeek::problem));
        }
    }

    /** Tuned on the problem of a champion that fits the group, so that their costs can be set side by side. */
    PolicySource beside(PolicySource champion, GroupInWeek inWeek) {
        String fingerprint = fingerprint(inWeek, "model " + champion.version());
        synchronized (turn(inWeek)) {
            return stored(inWeek, fingerprint)
                    .map(fit -> open(fit.id()))
                    .orElseGet(() -> refit(inWeek, fingerprint, site.thisWeek(), champion::problem));
        }
    }

    PolicySource open(long id) {
        return new PolicySource(cache.lease(new RefitKey(id), () -> LoadedModel.of(Bundle.read(bytes(id)))), null, id);
    }

    private boolean isDue(StoredRefit fit, Week end, GroupInWeek inWeek) {
        int age = end.since(fit.week());
        if (age == 0) {
            return false;
        }
        if (age < 0 || age >= inWeek.data().settings().refitWeeks()) {
            return true;
        }
        try (PolicySource source = open(fit.id())) {
            return inWeek.driftFrom(source.problem()).filter(Drift::drifted).isPresent();
        }
    }

    private Optional<StoredRefit> stored(GroupInWeek inWeek, String fingerprint) {
        return database.read(handle -> handle.select(
                        "SELECT id, week FROM group_fit WHERE group_id = ? AND fingerprint = ? ORDER BY id DESC LIMIT 1",
                        inWeek.data().id(),
                        fingerprint)
                .map((row, context) -> new StoredRefit(row.getLong("id"), TimeColumns.week(row, "week")))
                .findOne());
    }

    private PolicySource refit(GroupInWeek inWeek, String fingerprint, Week week, Supplier<Problem> problem) {
        Bundle bundle = tune(problem.get(), inWeek.costs().catalogue());
        String group = inWeek.data().id();
        long id = database.transaction(handle -> {
            handle.execute(
                    "DELETE FROM group_fit WHERE group_id = ? AND fitted_at < ? AND id NOT IN"
                            + " (SELECT fit_id FROM proposal WHERE group_id = ? AND fit_id IS NOT NULL)",
                    group,
                    site.now().minus(KEPT_UNUSED),
                    group);
            return handle.createUpdate("INSERT INTO group_fit (group_id, fingerprint, week, fitted_at, bundle)"
                            + " VALUES (:group, :fingerprint, :week, :at, :bundle)")
                    .bind("group", group)
                    .bind("fingerprint", fingerprint)
                    .bind("week", week.monday())
                    .bind("at", site.now())
                    .bind("bundle", bundle.toBytes())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(Long.class)
                    .one();
        });
        return open(id);
    }

    private Bundle tune(Problem problem, Catalogue catalogue) {
        WeeklyModel model = WeeklyModel.of(problem);
        Tuner tuner = Tuner.of(model, Effort.QUICK, SEED);
        List<Policy> policies = new ArrayList<>();
        PolicyNames.HEURISTICS.forEach(name -> policies.add(tuner.tune(name)));
        policies.add(ErpLevels.over(tuner.tune(PolicyNames.MIN_MAX), catalogue));
        List<Score> scores = Evaluation.compare(policies, Effort.QUICK, SEED);
        return Bundle.of(
                problem,
                IntStream.range(0, policies.size())
                        .mapToObj(k -> new MeasuredPolicy(policies.get(k).parameters(), scores.get(k)))
                        .toList(),
                new Provenance("Jointly refit", site.now(), SEED, Map.of()));
    }

    private byte[] bytes(long id) {
        return database.read(handle -> handle.select("SELECT bundle FROM group_fit WHERE id = ?", id)
                .mapTo(byte[].class)
                .findOne()
                .orElseThrow(() -> new MissingException("Refit " + id + " is no longer stored. Run the group again.")));
    }

    private Object turn(GroupInWeek inWeek) {
        return turns.get(Math.floorMod(inWeek.data().id().hashCode(), turns.size()));
    }

    private static String fingerprint(GroupInWeek inWeek, String demandSource) {
        CostsAndTerms costs = inWeek.costs();
        List<Object> facts = List.of(
                demandSource,
                inWeek.fitOptions().interestRate(),
                costs.orderCost(),
                costs.terms(),
                costs.items().stream().map(item -> item.withDescription("")).toList());
        return Sha256.hex(StoredJson.text(facts));
    }
}
