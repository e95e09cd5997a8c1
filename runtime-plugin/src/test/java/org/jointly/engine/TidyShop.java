package org.jointly.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Item;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.DemandSampler;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Evaluation;
import org.jointly.tuning.Tuner;

/**
 * A group with generated steady demand, whose keeper sends true sales and stock files each Monday. Orders arrive on
 * time, and show as on order until then.
 */
final class TidyShop {
    final String id;

    private final Engine engine;
    private final Problem problem;
    private final DemandSampler sampler;
    private final SplittableRandom random;
    private final LocalDate firstWeek;
    private final List<double[]> sold = new ArrayList<>();
    private final double[] net;

    /** By the week, counted as in {@code sold}, in which the goods arrive. */
    private final Map<Integer, double[]> due = new HashMap<>();

    /** With a year of sales, and a model tuned on the true demand so that the engine seldom has to tune. */
    TidyShop(Engine engine, String id, Problem problem, long seed) {
        this.engine = engine;
        this.id = id;
        this.problem = problem;
        WeeklyModel model = WeeklyModel.of(problem);
        sampler = DemandSampler.of(model);
        random = new SplittableRandom(seed);
        firstWeek = engine.site().thisWeek().plus(-52).monday();
        IntStream.range(0, 52).forEach(week -> sold.add(draw()));
        Policy policy = Tuner.of(model, Effort.QUICK, 1).tune(PolicyNames.COST_RATE);
        net = policy.parameters().orderUpTo().stream().mapToDouble(Math::floor).toArray();
        Catalogue items = new Catalogue(problem.items().stream()
                .map(item -> CatalogueItem.of(item.sku(), item.unitCost(), item.holdingCost(), item.backlogCost())
                        .withTerms(item.terms()))
                .toList());
        engine.groups()
                .push(
                        id,
                        new Upload(Details.named(id).withOrderCost(problem.orderCost()), items, history(), stock()),
                        "pia");
        MeasuredPolicy measured = new MeasuredPolicy(
                policy.parameters(),
                Evaluation.compare(List.of(policy), Effort.QUICK, 1).get(0));
        engine.models()
                .publish(
                        id,
                        Bundle.of(problem, List.of(measured), Provenance.now(1, Map.of()))
                                .toBytes(),
                        "ada");
        engine.models().promote(id, 1, null, false, "ada", "");
    }

    static Problem problem(double orderCost, List<Item> items) {
        return new Problem("shop", orderCost, 0.05, items, OrderTerms.NONE, List.of());
    }

    DemandHistory history() {
        return DemandHistory.of(
                firstWeek,
                problem.skus(),
                IntStream.range(0, net.length)
                        .mapToObj(item ->
                                sold.stream().mapToDouble(week -> week[item]).toArray())
                        .toArray(double[][]::new));
    }

    StockReport stock() {
        return StockReport.of(IntStream.range(0, net.length)
                .mapToObj(item -> ItemStock.of(
                        problem.skus().get(item),
                        Math.max(0, net[item]),
                        due.values().stream().mapToDouble(goods -> goods[item]).sum(),
                        Math.max(0, -net[item])))
                .toList());
    }

    void emptyShelves() {
        Arrays.fill(net, 0);
    }

    void sendFiles() {
        engine.groups().push(id, Upload.NOTHING.withDemand(history()).withStock(stock()), "pia");
    }

    /** Approves the order if it waits, and imports it. */
    void place(ProposalDetail order) {
        if (order.ordered().isEmpty()) {
            return;
        }
        if (order.proposal().status().awaitsApproval()) {
            engine.approvals().approve(order.proposal().id(), order.proposal().revision(), "pia");
        }
        engine.outbox().acknowledge(order.proposal().key(), "", "pia");
        order.ordered()
                .forEach(item ->
                        due.computeIfAbsent(sold.size() + item.terms().leadTimeWeeks(), week -> new double[net.length])[
                                        problem.skus().indexOf(item.sku())] +=
                                order.quantity(item));
    }

    /** Receives what is due, and meets a week's demand. */
    void trade() {
        double[] arrived = due.remove(sold.size());
        double[] demand = draw();
        Arrays.setAll(net, item -> net[item] + (arrived == null ? 0 : arrived[item]) - demand[item]);
        sold.add(demand);
    }

    private double[] draw() {
        double[] demand = new double[problem.items().size()];
        sampler.draw(random, demand, 0);
        return demand;
    }
}
