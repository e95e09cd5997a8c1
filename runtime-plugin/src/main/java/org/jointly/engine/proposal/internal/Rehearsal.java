package org.jointly.engine.proposal.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.history.DemandHistory;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;

/** Gives a demonstration group a past, by playing its last weeks of demand through the engine. */
public final class Rehearsal {
    private static final int MOST_WEEKS = 26;
    private static final String REFERENCE = "Simulated: never sent to an ERP";

    /** The goods of a simulated order. */
    private record Shipment(String sku, double quantity, Week arrival) {}

    private final Database database;
    private final GroupReader reader;
    private final Proposer proposer;
    private final Site site;
    private final AuditTrail audit;

    public Rehearsal(Database database, GroupReader reader, Proposer proposer, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.proposer = proposer;
        this.site = site;
        this.audit = audit;
    }

    public void play(String group, int weeks, int lateWeeks, String actor) {
        GroupData data = reader.read(group);
        Week thisWeek = site.thisWeek();
        DemandHistory history = reader.inWeek(data, thisWeek).requireHistory();
        Week first = thisWeek.plus(-weeks);
        requirePlayable(data, history, weeks, first);
        if (lateWeeks < 0 || lateWeeks > weeks) {
            throw new InputException(
                    "lateWeeks is " + lateWeeks + ", but must be from 0 to the rehearsal's " + weeks + " weeks.");
        }
        audit.record(actor, "group.rehearsed", group, weeks + " weeks of simulated orders and stock, from " + first);

        Map<String, Double> net = new HashMap<>();
        data.stock().orElseThrow().levels().forEach(level -> net.put(level.sku(), level.position()));
        List<Shipment> shipments = new ArrayList<>();
        Set<String> counted = new HashSet<>();
        for (Week week = first; week.isBefore(thisWeek); week = week.plus(1)) {
            Instant start = data.settings().schedule().in(week);
            storeStock(group, net, shipments, counted, start);
            long id = proposer.proposeForPlanner(group, week, start, actor).id();
            ProposalDetail order = database.read(handle -> ProposalTable.detail(handle, id));
            List<Shipment> goods = order.ordered().stream()
                    .map(item -> new Shipment(
                            item.sku(),
                            item.quantity(),
                            order.proposal().week().plus(item.terms().leadTimeWeeks())))
                    .toList();
            boolean late = goods.stream()
                    .map(Shipment::arrival)
                    .anyMatch(due -> due.isBefore(thisWeek) && !due.isBefore(thisWeek.plus(-lateWeeks)));
            if (!late) {
                shipments.addAll(goods);
                counted.add(order.proposal().key());
            }
            markDelivered(order.proposal(), start.plus(Duration.ofHours(1)));
            receive(week, net, shipments);
            sell(week, history, net);
        }
        receive(thisWeek, net, shipments);
        storeStock(group, net, shipments, counted, lastReading(data.settings(), thisWeek));
    }

    /** No sales of this week are played, so the stock is that of its run, unless that is still to come or stale by now. */
    private Instant lastReading(Settings settings, Week thisWeek) {
        Instant now = site.now();
        Instant run = settings.schedule().in(thisWeek);
        return run.isBefore(now)
                        && run.plus(Duration.ofDays(settings.staleStockDays())).isAfter(now)
                ? run
                : now;
    }

    private static void receive(Week week, Map<String, Double> net, List<Shipment> shipments) {
        shipments.stream()
                .filter(shipment -> shipment.arrival().equals(week))
                .forEach(shipment -> net.merge(shipment.sku(), shipment.quantity(), Double::sum));
        shipments.removeIf(shipment -> shipment.arrival().equals(week));
    }

    private static void sell(Week week, DemandHistory history, Map<String, Double> net) {
        int column = week.since(new Week(history.firstWeek()));
        for (String sku : history.skus()) {
            double demand = column < history.weeks() ? history.demand(sku)[column] : 0;
            net.merge(sku, Double.isNaN(demand) ? 0 : -demand, Double::sum);
        }
    }

    private void storeStock(
            String group, Map<String, Double> net, List<Shipment> shipments, Set<String> counted, Instant at) {
        List<ItemStock> levels = net.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(item -> ItemStock.of(
                        item.getKey(),
                        Numbers.tidy(Math.max(0, item.getValue())),
                        shipments.stream()
                                .filter(shipment -> shipment.sku().equals(item.getKey()))
                                .mapToDouble(Shipment::quantity)
                                .sum(),
                        Numbers.tidy(Math.max(0, -item.getValue()))))
                .toList();
        database.update(handle -> {
            GroupTable.lock(handle, group);
            GroupTable.writeStock(handle, group, StockReport.of(levels, counted), at);
        });
    }

    /** Straight past the outbox, so that no sink or client ever sees it. It is then followed as any open order is. */
    private void markDelivered(Proposal proposal, Instant at) {
        database.update(handle -> {
            GroupTable.lock(handle, proposal.group());
            handle.execute(
                    "UPDATE proposal SET status = 'DELIVERED', touched = TRUE, revision = revision + 1, note = ?,"
                            + " reference = ?, approved_on = week, approved_at = ?, delivered_at = ?, changed_at = ?"
                            + " WHERE id = ? AND status = 'PROPOSED'",
                    REFERENCE,
                    REFERENCE,
                    at,
                    at,
                    at,
                    proposal.id());
            WeekListRows.refresh(handle, proposal.group());
        });
    }

    private void requirePlayable(GroupData data, DemandHistory history, int weeks, Week first) {
        if (weeks < 1 || weeks > MOST_WEEKS || !history.firstWeek().isBefore(first.monday())) {
            throw new InputException("A rehearsal of " + weeks + " weeks is out of range. Give 1 to " + MOST_WEEKS
                    + " weeks, and fewer than the group's history holds.");
        }
        if (data.stock().isEmpty()) {
            throw new InputException("Group " + data.id() + " has no stock to start from. Send its stock first.");
        }
        if (data.group().origin() == Group.Origin.ERP
                || database.read(handle -> ProposalTable.latest(handle, data.id()))
                        .isPresent()) {
            throw new ConflictException("Group " + data.id() + " is in real use, and a rehearsal would overwrite its"
                    + " stock. Rehearse only an uploaded group that has never been run.");
        }
    }
}
