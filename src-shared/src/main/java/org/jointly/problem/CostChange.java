package org.jointly.problem;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What a policy loses by being kept after its problem's costs have changed. A tuned policy sits at a minimum, so the
 * loss is of the second order, and nothing if all costs move together.
 *
 * <p>If the ratio of the order cost to the cost of carrying stock changes by a factor x, the old cycle costs (ln x)² / 8
 * more than the new one, as in the economic order quantity. If an item's ratio of backlog to holding cost changes by y,
 * its old level costs at most about 0.2 (ln y)² more, as for a newsvendor with normal demand. So holding costs that all
 * rise by 4% against the order cost lose 0.02%.
 */
final class CostChange {

    /** A tenth of what the promotion of a network tolerates. */
    private static final double NEGLIGIBLE = 0.001;

    /** The estimate holds for small changes only, so no one figure may move by more than this factor. */
    private static final double SMALL = 1.5;

    private static final double NEWSVENDOR = 0.2;

    private CostChange() {}

    /** The problems have the same items. Demand is that of {@code before}. */
    static boolean isNegligible(Problem before, Problem after) {
        Map<String, Item> changed = after.items().stream().collect(Collectors.toMap(Item::sku, item -> item));
        double carryingBefore = 0;
        double carryingAfter = 0;
        double levelLoss = 0;
        for (Item old : before.items()) {
            Item now = Objects.requireNonNull(changed.get(old.sku()));
            double holding = holding(now, after) / holding(old, before);
            double backlog = backlog(now, after) / backlog(old, before);
            if (!isSmall(holding, 1) || !isSmall(backlog, 1) || !isSmall(old.unitCost(), now.unitCost())) {
                return false;
            }
            double carrying = old.demand().mean() * carrying(now, after);
            carryingBefore += old.demand().mean() * carrying(old, before);
            carryingAfter += carrying;
            levelLoss += carrying * NEWSVENDOR * Math.pow(Math.log(backlog / holding), 2);
        }
        double cycle = after.orderCost() / before.orderCost() * carryingBefore / carryingAfter;
        return isSmall(before.orderCost(), after.orderCost())
                && Math.pow(Math.log(cycle), 2) / 8 + levelLoss / carryingAfter <= NEGLIGIBLE;
    }

    private static boolean isSmall(double a, double b) {
        return Math.max(a, b) <= SMALL * Math.min(a, b);
    }

    /** Stock ties up its price. */
    private static double holding(Item item, Problem problem) {
        return item.holdingCost() + problem.interestRate() * item.unitCost();
    }

    /** A backlog puts off paying it. */
    private static double backlog(Item item, Problem problem) {
        return item.backlogCost() - problem.interestRate() * item.unitCost();
    }

    private static double carrying(Item item, Problem problem) {
        return 1 / (1 / holding(item, problem) + 1 / backlog(item, problem));
    }
}
