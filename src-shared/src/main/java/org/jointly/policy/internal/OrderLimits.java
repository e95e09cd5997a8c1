package org.jointly.policy.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/**
 * Brings an order within the capacities and up to the minimum value. It moves one item at a time, always the move that
 * costs least for what it gains, and keeps every item on its packs and minimum.
 */
public final class OrderLimits {
    /** What an item is expected to cost from now on, by the position that the order leaves it at. */
    @FunctionalInterface
    public interface PositionCost {
        double of(int item, double position);
    }

    private static final double SLACK = 1e-10;

    /** A move changes up to this share of an item's packs, so that large quantities take few moves. */
    private static final double SHARE = 0.125;

    private final int size;
    private final PositionCost costs;
    private final double[] step;
    private final double[] fewestPacks;
    private final double[] packValue;
    private final double minValue;

    /** By capacity and item, the share of the capacity that one pack takes. */
    private final double[][] packLoad;

    public OrderLimits(Problem problem, PositionCost costs) {
        this.costs = costs;
        List<Item> items = problem.items();
        size = items.size();
        step = items.stream().mapToDouble(Item::orderStep).toArray();
        fewestPacks = items.stream()
                .mapToDouble(item -> Math.rint(item.smallestOrder() / item.orderStep()))
                .toArray();
        packValue = items.stream()
                .mapToDouble(item -> item.unitCost() * item.orderStep())
                .toArray();
        minValue = problem.terms().minValue() * (1 - SLACK);
        packLoad = problem.terms().capacities().stream()
                .map(capacity -> items.stream()
                        .mapToDouble(item -> capacity.usedBy(item) * item.orderStep() / capacity.limit(problem.terms()))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Changes the quantities at {@code offset}. They are meaningless if the minimum value could not be reached. */
    public TermsEffect enforce(double[] position, double[] quantity, int offset) {
        PackCounts draft = new PackCounts(position, quantity, offset);
        boolean cut = draft.overloaded();
        if (!cut && draft.value >= minValue) {
            return TermsEffect.AS_WANTED;
        }
        draft.cut();
        boolean topUp = draft.value < minValue;
        if (!draft.topUp() && !draft.rebuildFromDearest()) {
            return TermsEffect.BELOW_MINIMUM_VALUE;
        }
        draft.polish();
        for (int i = 0; i < size; i++) {
            quantity[offset + i] = draft.packs[i] * step[i];
        }
        return topUp && !cut ? TermsEffect.TOPPED_UP : TermsEffect.CUT_TO_CAPACITY;
    }

    /** An order being worked on. */
    private final class PackCounts {
        private final double[] position;
        private final int offset;
        private final double[] packs = new double[size];
        private final double[] wanted = new double[size];
        private final double[] load = new double[packLoad.length];
        private double value;

        PackCounts(double[] position, double[] quantity, int offset) {
            this.position = position;
            this.offset = offset;
            for (int i = 0; i < size; i++) {
                wanted[i] = Math.rint(quantity[offset + i] / step[i]);
                // No item can have more than fits alone, which also keeps the sums small enough to stay exact.
                set(
                        i,
                        wanted[i] > fewestPacks[i]
                                ? Math.min(wanted[i], Math.floor(1 / heaviestLoad(i)) + 1)
                                : wanted[i]);
            }
        }

        boolean overloaded() {
            for (double share : load) {
                if (share > 1 + SLACK) {
                    return true;
                }
            }
            return false;
        }

        void cut() {
            for (int k = 0; k < load.length; k++) {
                int capacity = k;
                moveWhile(() -> load[capacity] - 1 - SLACK, packLoad[k], -1);
            }
        }

        boolean topUp() {
            return moveWhile(() -> minValue - value, packValue, 1);
        }

        /** When cheap, bulky items have filled the order: starts again from those worth most for their room. */
        boolean rebuildFromDearest() {
            int[] dearest = IntStream.range(0, size)
                    .filter(i -> packValue[i] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> heaviestLoad(i) / packValue[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int first = 0; first < dearest.length; first++) {
                for (int i = 0; i < size; i++) {
                    set(i, 0);
                }
                for (int k = first; k < dearest.length && value < minValue; k++) {
                    int i = dearest[k];
                    set(i, feasible(i, Math.ceil((minValue - value) / packValue[i]), 1));
                }
                if (value >= minValue) {
                    return true;
                }
            }
            return false;
        }

        /** Gives room that is left back to items that were cut, and takes back a top-up that overshot. */
        void polish() {
            for (int i = 0; i < size; i++) {
                if (packs[i] > wanted[i] && packValue[i] > 0) {
                    double fewest = Math.max(wanted[i], packs[i] - Math.floor((value - minValue) / packValue[i]));
                    set(i, fewest > 0 ? Math.max(fewest, fewestPacks[i]) : 0);
                }
            }
            while (true) {
                int best = -1;
                double bestChange = 0;
                for (int i = 0; i < size; i++) {
                    double change = packs[i] < wanted[i] ? change(i, feasible(i, wanted[i], 1)) : 0;
                    if (change < bestChange) {
                        best = i;
                        bestChange = change;
                    }
                }
                if (best < 0) {
                    return;
                }
                set(best, feasible(best, wanted[best], 1));
            }
        }

        /** Moves packs in one direction until the gap closes. False if no move is left before it does. */
        private boolean moveWhile(DoubleSupplier gap, double[] gainPerPack, int direction) {
            double[] target = new double[size];
            double[] change = new double[size];
            Arrays.fill(target, Double.NaN);
            for (double left = gap.getAsDouble(); left > 0; left = gap.getAsDouble()) {
                int best = -1;
                double bestPrice = Double.POSITIVE_INFINITY;
                for (int i = 0; i < size; i++) {
                    if (gainPerPack[i] == 0) {
                        continue;
                    }
                    double needed = Math.ceil(left / gainPerPack[i]);
                    double most = Math.max(1, Math.floor(SHARE * Math.max(packs[i], direction * needed / size)));
                    double next = feasible(i, packs[i] + direction * Math.min(needed, most), direction);
                    if (next == packs[i]) {
                        continue;
                    }
                    if (next != target[i]) {
                        target[i] = next;
                        change[i] = change(i, next);
                    }
                    double price = change[i] / Math.min(left, Math.abs(next - packs[i]) * gainPerPack[i]);
                    if (price < bestPrice) {
                        best = i;
                        bestPrice = price;
                    }
                }
                if (best < 0) {
                    return false;
                }
                set(best, target[best]);
                target[best] = Double.NaN;
            }
            return true;
        }

        /** The allowed number of packs nearest to {@code aim} in that direction, or the present one if none is. */
        private double feasible(int item, double aim, int direction) {
            if (direction < 0) {
                return aim >= fewestPacks[item] ? aim : packs[item] > fewestPacks[item] ? fewestPacks[item] : 0;
            }
            double next = Math.max(aim, fewestPacks[item]);
            for (int k = 0; k < load.length; k++) {
                if (packLoad[k][item] > 0) {
                    next = Math.min(next, packs[item] + Math.floor((1 + SLACK - load[k]) / packLoad[k][item]));
                }
            }
            return next >= fewestPacks[item] && next > packs[item] ? next : packs[item];
        }

        private double change(int item, double next) {
            double stock = position[offset + item];
            return costs.of(item, stock + next * step[item]) - costs.of(item, stock + packs[item] * step[item]);
        }

        private double heaviestLoad(int item) {
            double heaviest = 0;
            for (double[] loads : packLoad) {
                heaviest = Math.max(heaviest, loads[item]);
            }
            return heaviest;
        }

        private void set(int item, double next) {
            value += (next - packs[item]) * packValue[item];
            for (int k = 0; k < load.length; k++) {
                load[k] += (next - packs[item]) * packLoad[k][item];
            }
            packs[item] = next;
        }
    }
}
