package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One item in a played cycle: what each position would cost, and which quantities are worth trying. */
final class ItemCycle implements PositionValue {
    private final ItemPlan plan;
    private final PlannedItem item;
    private final CycleCost cycle;
    private final double cycleWeeks;
    private final PlayedCycle played;
    private LostSalesShelf.@Nullable Cycle shelf;

    ItemCycle(ItemPlan plan, PlayedCycle played) {
        this.plan = plan;
        this.played = played;
        item = plan.item;
        cycle = new CycleCost(plan.paths, played, plan.leftover);
        cycleWeeks = played.meanWeeks;
    }

    /** The cost from the next order on. */
    double carried(double position) {
        return cycle.carried(position);
    }

    double unmet(double position) {
        return cycle.unmet(position);
    }

    /** The position to play the next cycle from: the best, for an item that is ordered when it usually is. */
    double usualLevel(double guess) {
        if (plan.lots == null) {
            return Math.min(item.mostPosition(), LevelSearch.seek(0, guess, item.step, this::worthOneMore));
        }
        double from = plan.lots.usualPosition();
        double units = guess - from;
        int price = item.terms.priceBreaks().size();
        while (price > 0 && plan.lots.leastAt(price) > units + 1e-9) {
            price--;
        }
        return Math.min(
                item.mostPosition(), descend(from, plan.lots.leastAt(price), units, item.step, this::roughlyAt) + from);
    }

    @Override
    public double at(double position) {
        return (plan.shelf == null ? cycle.inCycle(position) : shelf(plan.shelf).cost(position)) + carried(position);
    }

    @Override
    public double linePrice(double units) {
        return plan.linePrice(units);
    }

    /** The best position for an item that can be bought in any quantity. */
    double level(double usualLevel) {
        if (plan.lots != null) {
            return usualLevel;
        }
        double position = item.supply.position();
        double level = usualLevel;
        if (plan.shelf != null) {
            LostSalesShelf.Cycle onShelf = shelf(plan.shelf);
            level = item.hasFillRate()
                    ? FillRateTarget.level(item, position, level, cycleWeeks, onShelf::unmet)
                    : LevelSearch.seek(position, level, item.step, stock -> at(stock + item.step) < at(stock));
        } else if (item.hasFillRate()) {
            level = FillRateTarget.level(item, 0, level, cycleWeeks, cycle::unmet);
        }
        return level;
    }

    /** What waiting until the next order week costs on the shelf, above the unavoidable minimum. */
    double shelfWaitingCost(LostSalesShelf of, double position) {
        PathPeriod first = plan.paths.period(0);
        return shelf(of).costUntil(first.end, position) - first.unavoidable();
    }

    @Override
    public List<Double> candidates(double position) {
        List<Double> quantities = new ArrayList<>();
        // An item with a whole cycle's need to spare gains nothing from a lot today.
        if (plan.lots != null && position < plan.lots.amplePosition()) {
            double pack = item.item.orderStep();
            double lot = plan.lots.lotFrom(position);
            for (int price = 0; price <= item.terms.priceBreaks().size(); price++) {
                double least = plan.lots.leastAt(price);
                quantities.add(least);
                boolean last = price == item.terms.priceBreaks().size();
                if (lot >= least && (last || lot < plan.lots.leastAt(price + 1))) {
                    quantities.add(descend(position, least, lot, pack, this::at));
                } else if (lot > least) {
                    quantities.add(descend(position, least, least, pack, this::at));
                }
            }
        }
        return quantities;
    }

    /** The nearest quantity to the guess that no neighbour beats, at the price of the least. */
    private double descend(double from, double least, double guess, double step, DoubleUnaryOperator cost) {
        double premium = plan.linePrice(least) / least - item.terms.lineCost() / least;
        double move = Math.max(step, Math.rint(guess / 32 / step) * step);
        return LevelSearch.seek(
                least,
                guess,
                move,
                units -> cost.applyAsDouble(from + units + move) + premium * move < cost.applyAsDouble(from + units));
    }

    /** As {@link #at}, by the position alone even where sales are lost. */
    private double roughlyAt(double position) {
        return cycle.inCycle(position) + carried(position);
    }

    private boolean worthOneMore(double position) {
        double inCycle = item.step * cycle.marginalInCycle(position + item.step / 2);
        // Far below its need, a lost-sales item's cost is flat.
        boolean falls = inCycle < 0 || (inCycle == 0 && item.losesSales);
        return falls && inCycle + carried(position + item.step) - carried(position) <= 0;
    }

    private LostSalesShelf.Cycle shelf(LostSalesShelf of) {
        if (shelf == null) {
            shelf = of.over(played);
        }
        return shelf;
    }
}
