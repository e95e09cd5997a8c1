package org.jointly.engine.proposal.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointly.engine.decision.internal.GroundedDecision;
import org.jointly.engine.decision.internal.PlanInputs;
import org.jointly.engine.forecast.ForecastItem;
import org.jointly.engine.forecast.Forecasts;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.projection.internal.StoredProjection;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.forecast.ForecastNote;
import org.jointly.policy.Decision;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;

/** Projects groups, and keeps their stored projections in step with decisions and with what planners do. */
public final class Projector {
    private static final System.Logger LOG = System.getLogger(Projector.class.getName());
    private static final int ATTEMPTS = 3;

    /**
     * A group as it is now.
     *
     * @param orders this week's proposal if there is one, and then its urgent orders
     * @param notes what the forecast assumed
     */
    public record PresentGroup(
            GroupProjection projection,
            List<ProposalDetail> orders,
            List<OpenOrder> followed,
            List<ForecastNote> notes) {}

    private final Database database;
    private final GroupReader reader;
    private final Forecasts forecasts;
    private final Site site;

    public Projector(Database database, GroupReader reader, Forecasts forecasts, Site site) {
        this.database = database;
        this.reader = reader;
        this.forecasts = forecasts;
        this.site = site;
    }

    /** From what is stored, with a fresh forecast. */
    public PresentGroup project(String group) {
        return project(reader.read(group));
    }

    /** Stores the group's projection again if the group has changed. A failure is logged, as the change is committed. */
    public void refresh(String group) {
        try {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                if (database.read(handle -> StoredProjection.isCurrent(handle, group)) || store(reader.read(group))) {
                    return;
                }
            }
        } catch (RuntimeException e) {
            log(group, e);
        }
    }

    /** For a decision in a week with no approved order. Empty after a failure, which must not cost the decision. */
    Optional<StoredProjection> of(GroupInWeek group, EarlierOrders earlier, GroundedDecision decided, Instant now) {
        try {
            PlanInputs inputs = decided.inputs();
            Decision decision = decided.explanation().decision();
            boolean snoozed = group.data().group().snoozedIn(group.week());
            GroupProjection projection = new GroupProjection(
                    group,
                    inputs == null
                            ? GroupProjection.steadyForecasts(
                                    group, decided.explanation().items())
                            : inputs.forecasts(),
                    earlier.countedWithThisWeeks(),
                    snoozed
                            ? Map.of()
                            : decision.lines().stream()
                                    .collect(Collectors.toMap(Decision.Line::sku, Decision.Line::quantity)),
                    today(group.data(), now));
            double ordered = snoozed ? 0 : decision.value();
            return Optional.of(new StoredProjection(projection, earlier.count().open(), ordered));
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            log(group.data().id(), e);
            return Optional.empty();
        }
    }

    /** False if the group changed meanwhile. One with no stock figures has nothing to store. */
    private boolean store(GroupData data) {
        if (data.stock().isEmpty()) {
            return true;
        }
        PresentGroup present = project(data);
        double waiting = present.orders().stream()
                .map(ProposalDetail::proposal)
                .filter(order -> order.status().awaitsApproval())
                .mapToDouble(Proposal::value)
                .sum();
        StoredProjection stored = new StoredProjection(
                present.projection(),
                present.followed(),
                waiting + approvedValue(present.projection().group()));
        return database.transaction(handle -> {
            boolean unchanged = GroupTable.lockIfUnchanged(handle, data);
            if (unchanged) {
                stored.write(handle, false);
            }
            return unchanged;
        });
    }

    private PresentGroup project(GroupData data) {
        Week week = site.thisWeek();
        GroupInWeek group = reader.inWeek(data, week);
        Optional<ProposalDetail> latest = database.read(handle ->
                ProposalTable.latest(handle, data.id()).map(found -> ProposalTable.detail(handle, found.id())));
        List<ProposalDetail> orders = new ArrayList<>();
        latest.filter(detail -> detail.proposal().week().equals(week)).ifPresent(live -> {
            orders.add(live);
            orders.addAll(database.read(handle -> WeekListRows.urgentAfter(handle, live.proposal()).stream()
                    .map(urgent -> ProposalTable.detail(handle, urgent.id()))
                    .toList()));
        });
        Optional<EarlierOrders> earlier = data.stock()
                .map(stock -> database.read(handle -> new EarlierOrders(handle, reader, data, week, site.now())));
        Map<String, Double> proposed = new HashMap<>();
        orders.stream()
                .filter(order -> order.proposal().status().awaitsApproval())
                .forEach(order ->
                        order.ordered().forEach(item -> proposed.merge(item.sku(), order.quantity(item), Double::sum)));
        boolean steady = latest.map(detail -> detail.proposal().policy())
                .filter(PolicyNames.ALL::contains)
                .isPresent();
        List<ForecastItem> items = steady ? List.of() : forecast(data.id());
        // The forecast reads the group by itself, and its items may have changed meanwhile.
        boolean forecast = items.stream()
                .map(ForecastItem::sku)
                .toList()
                .equals(group.costs().skus());
        return new PresentGroup(
                new GroupProjection(
                        group,
                        forecast
                                ? items.stream().map(ForecastItem::forecast).toList()
                                : GroupProjection.steadyForecasts(
                                        group, latest.map(ProposalDetail::items).orElse(List.of())),
                        earlier.map(EarlierOrders::countedWithThisWeeks).orElse(null),
                        proposed,
                        today(data, site.now())),
                orders,
                earlier.map(placed -> placed.count().open()).orElse(List.of()),
                items.stream().flatMap(item -> item.notes().stream()).toList());
    }

    private List<ForecastItem> forecast(String group) {
        try {
            return forecasts.of(group);
        } catch (InputException nothingToForecastFrom) {
            return List.of();
        }
    }

    private double approvedValue(GroupInWeek group) {
        return database.read(handle -> handle.select(
                        "SELECT COALESCE(SUM(order_value), 0) FROM proposal WHERE group_id = ? AND week = ?"
                                + " AND status IN ('APPROVED', 'DELIVERED')",
                        group.data().id(),
                        group.week().monday())
                .mapTo(Double.class)
                .one());
    }

    private static LocalDate today(GroupData data, Instant now) {
        return LocalDate.ofInstant(now, data.settings().schedule().zone());
    }

    /** Bad data is named by the group's own decision. */
    private static void log(String group, RuntimeException failure) {
        LOG.log(
                failure instanceof InputException ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                "Group " + group + " could not be projected",
                failure);
    }
}
