package org.jointly.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jointly.backtest.GroupBacktest.NetworkSupplier;
import org.jointly.backtest.ReplayedSite.GroupLeftOut;
import org.jointly.backtest.ReplayedSite.SupplierReplay;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.DemandHistory;
import org.jointly.internal.parallel.EachGroup;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;

/** Replays every group of a site on one forecast, and adds up the results. A group that fails is left out and named. */
public final class SiteBacktest {
    private final SiteToReplay site;
    private final RollingForecast forecast;
    private final ReplayOptions options;
    private final DoubleConsumer progress;
    private final NetworkSupplier networks;
    private final DemandHistory calendar;
    private final int warmUp;
    private long groupWeeksDone;

    private sealed interface GroupEnding {}

    private record Finished(GroupToReplay group, SupplierReplay result, double demanded, WeeksWithoutNetwork plain)
            implements GroupEnding {}

    private record Failed(GroupLeftOut why) implements GroupEnding {}

    private SiteBacktest(
            SiteToReplay site,
            RollingForecast forecast,
            ReplayOptions options,
            DoubleConsumer progress,
            NetworkSupplier networks) {
        this.site = site;
        this.forecast = forecast;
        this.options = options.policies().isEmpty() ? options.withPolicies(PolicyNames.ON_FORECAST) : options;
        this.progress = progress;
        this.networks = networks;
        calendar = site.groups().get(0).history();
        warmUp = options.warmUpIn(calendar.weeks());
    }

    /**
     * Replays any policies but {@code neural}, on all cores.
     *
     * @param progress told the share done, from 0 to 1, by one thread at a time. Throw from it to stop the run
     * @throws InputException if the history is too short, or no group can be replayed
     */
    public static ReplayedSite run(SiteToReplay site, ReplayOptions options, DoubleConsumer progress) {
        return run(site, site.forecast(), options, progress, NetworkSupplier.NONE);
    }

    /** With {@code neural}, the groups are replayed one after another. */
    public static ReplayedSite run(
            SiteToReplay site,
            RollingForecast forecast,
            ReplayOptions options,
            DoubleConsumer progress,
            NetworkSupplier networks) {
        if (site.groups().isEmpty()) {
            throw nothingReplayed(site.leftOut());
        }
        return new SiteBacktest(site, forecast, options, progress, networks).replayAll();
    }

    private ReplayedSite replayAll() {
        List<Finished> finished = new ArrayList<>();
        List<GroupLeftOut> leftOut = new ArrayList<>(site.leftOut());
        boolean onAllCores = !options.policies().contains(PolicyNames.NEURAL);
        for (GroupEnding ending : EachGroup.map(site.groups(), onAllCores, this::replay)) {
            if (ending instanceof Finished done) {
                finished.add(done);
            } else if (ending instanceof Failed failed) {
                leftOut.add(failed.why());
            }
        }
        if (finished.isEmpty()) {
            throw nothingReplayed(leftOut);
        }
        return total(finished, leftOut);
    }

    private GroupEnding replay(GroupToReplay group) {
        int weeks = calendar.weeks() - warmUp;
        int done = 0;
        boolean reporting = false;
        try {
            GroupReplay replay = new GroupReplay(group, forecast, options, networks);
            for (; done < weeks; done++) {
                replay.nextWeek();
                reporting = true;
                advance(1);
                reporting = false;
            }
            return new Finished(
                    group,
                    new SupplierReplay(
                            group.name(), group.supplier(), group.warehouse(), replay.notes(), replay.results()),
                    replay.demanded(),
                    replay.withoutNetwork());
        } catch (RuntimeException failure) {
            if (reporting) {
                throw failure;
            }
            String reason = EachGroup.reason(group.name(), failure);
            advance(weeks - done);
            return new Failed(new GroupLeftOut(group.name(), group.supplier(), group.warehouse(), reason));
        }
    }

    private synchronized void advance(int groupWeeks) {
        groupWeeksDone += groupWeeks;
        progress.accept((double) groupWeeksDone / site.groups().size() / (calendar.weeks() - warmUp));
    }

    private ReplayedSite total(List<Finished> finished, List<GroupLeftOut> leftOut) {
        List<SupplierReplay> groups = finished.stream().map(Finished::result).toList();
        double[] demanded = finished.stream().mapToDouble(Finished::demanded).toArray();
        double baselineCost = sum(groups, PolicyNames.MIN_MAX).cost();
        List<ReplayedPolicy> totals = Stream.concat(options.policies().stream(), Stream.of(PolicyNames.MIN_MAX))
                .distinct()
                .map(policy -> sum(groups, policy).total(demanded, baselineCost))
                .sorted(Comparator.comparingDouble(ReplayedPolicy::cost))
                .toList();
        ReplayNotes notes =
                new ReplayNotes(finished.stream().map(Finished::group).toList(), options, options.policies());
        List<String> own = new ArrayList<>();
        if (groups.stream().anyMatch(group -> group.notes().contains(ReplayNotes.STOCK_OUTS))) {
            own.add(ReplayNotes.STOCK_OUTS);
        }
        own.addAll(withoutNetwork(finished));
        own.addAll(site.notes());
        if (!leftOut.isEmpty()) {
            own.add("The totals leave out " + leftOut.size() + " of " + (groups.size() + leftOut.size())
                    + " groups, which could not be replayed.");
        }
        return new ReplayedSite(
                site.name(),
                GroupReplay.weeks(calendar, warmUp),
                notes.baseline(),
                notes.forSite(own),
                totals,
                groups,
                leftOut);
    }

    /** The note of the group that went longest without the demand network. */
    private static List<String> withoutNetwork(List<Finished> finished) {
        return finished.stream()
                .map(Finished::plain)
                .max(Comparator.comparingInt(WeeksWithoutNetwork::weeks))
                .orElseThrow()
                .notes();
    }

    private static PolicySum sum(List<SupplierReplay> groups, String policy) {
        return new PolicySum(groups.stream().map(group -> group.policy(policy)).toList());
    }

    private static InputException nothingReplayed(List<GroupLeftOut> leftOut) {
        return new InputException(
                leftOut.isEmpty()
                        ? "The site has no group to replay. Give an items file with at least one item."
                        : "No group can be replayed. " + leftOut.get(0).name() + ": "
                                + leftOut.get(0).reason());
    }
}
