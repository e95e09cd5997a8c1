package org.jointly.policy;

import java.util.Arrays;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/**
 * A problem in weekly terms.
 *
 * <p>A week runs: review the position, order, receive what is due, meet demand, then pay holding or backlog on the
 * closing stock. Week 1 is undiscounted, and stock starts at zero. Safe to share between threads.
 */
public final class WeeklyModel {
    private final Problem problem;
    private final double discount;
    private final ItemCost[] items;

    private WeeklyModel(Problem problem) {
        this.problem = problem;
        discount = Math.exp(-problem.interestRate() / Demand.WEEKS_A_YEAR);
        items = new ItemCost[problem.size()];
        Arrays.setAll(items, i -> new ItemCost(problem.items().get(i), discount));
    }

    public static WeeklyModel of(Problem problem) {
        return new WeeklyModel(problem);
    }

    public Problem problem() {
        return problem;
    }

    public int size() {
        return items.length;
    }

    /** γ, what money a week from now is worth today. */
    public double discount() {
        return discount;
    }

    public ItemCost item(int index) {
        return items[index];
    }

    /** The group's cost for a week, summed over its items. */
    public double g(double[] position) {
        double sum = 0;
        for (int i = 0; i < items.length; i++) {
            sum += items[i].g(position[i]);
        }
        return sum;
    }

    /** The lowest that {@link #g} can be. */
    public double lowestWeeklyCost() {
        return Arrays.stream(items).mapToDouble(item -> item.g(item.argMin())).sum();
    }

    /** Stock units demanded in an average week, over all items. */
    public double weeklyDemand() {
        return Arrays.stream(items).mapToDouble(ItemCost::weeklyMean).sum();
    }

    /** The weeks after which less than 0.01% of the discounted cost remains: 10,000 at 5% interest. */
    public int horizon() {
        return (int) Math.round(500 / problem.interestRate());
    }

    /** The steady yearly payment that is worth as much as a discounted total. */
    public double yearly(double discountedTotal) {
        return discountedTotal * (1 - discount) * Demand.WEEKS_A_YEAR;
    }

    /** The weeks between orders that would be best if demand were steady, from 1 to 520. A first guess for searches. */
    public double steadyCycleWeeks() {
        double carrying = 0;
        for (Item item : problem.items()) {
            double holding = item.holdingCost() + problem.interestRate() * item.unitCost();
            carrying += item.demand().mean() * holding * item.backlogCost() / (holding + item.backlogCost());
        }
        return Math.max(1, Math.min(520, Demand.WEEKS_A_YEAR * Math.sqrt(2 * problem.orderCost() / carrying)));
    }

    /** The discounted backlog cost of the first weeks, before any order can arrive. No policy changes it. */
    public double openingBacklog() {
        double cost = 0;
        for (Item item : problem.items()) {
            for (int week = 0; week < item.terms().leadTimeWeeks(); week++) {
                cost += Math.pow(discount, week)
                        * item.backlogCost()
                        / Demand.WEEKS_A_YEAR
                        * item.demand().weeklyMean()
                        * (week + 1);
            }
        }
        return cost;
    }
}
