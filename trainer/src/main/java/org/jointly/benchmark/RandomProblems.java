package org.jointly.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/** Generated problems with uneven costs and demand. */
final class RandomProblems {

    private RandomProblems() {}

    /** Backlog costs run from 1.2 to 100 times holding, and in a third of the problems all are below 3 times. */
    static Problem of(int size, SplittableRandom random) {
        double dearestBacklog = random.nextInt(3) == 0 ? 3 : 100;
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double holding = between(0.5, 8, random);
            double mean = between(5, 120, random);
            Demand demand = random.nextInt(3) == 0
                    ? Demand.poisson(mean)
                    : Demand.negativeBinomial(mean, mean * between(1.5, 30, random));
            items.add(Item.of(
                    "item-" + (i + 1),
                    holding * between(0.05, 5, random),
                    holding,
                    holding * between(1.2, dearestBacklog, random),
                    demand));
        }
        return Problem.of("generated", between(5, 100, random) * Math.max(1, size / 10.0), 0.05, items);
    }

    private static double between(double low, double high, SplittableRandom random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
