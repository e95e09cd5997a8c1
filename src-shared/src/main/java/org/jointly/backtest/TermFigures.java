package org.jointly.backtest;

import java.util.Objects;
import org.jointly.problem.Numbers;

/**
 * What the further terms added to a policy's cost in a back-test, and how near it came to the fill-rate targets.
 *
 * @param priceCost what the goods cost above each item's lowest price break. A lost unit counts as bought at its list
 *     price, from which its margin is reckoned
 * @param targetedUnits demanded of the items that have a target
 * @param fillRateTarget the mean of their targets, weighted by those units; 0 if there are none
 * @param fillRateReached the share of those units that were met from stock in their own week
 */
public record TermFigures(
        double lostUnits,
        double lostSaleCost,
        double lineCost,
        double freightCost,
        double priceCost,
        double targetedUnits,
        double fillRateTarget,
        double fillRateReached) {

    public static final TermFigures NONE = new TermFigures(0, 0, 0, 0, 0, 0, 0, 0);

    /** Those of a policy, or zeros if its groups have no further terms. */
    public static TermFigures of(ReplayedPolicy policy) {
        return Objects.requireNonNullElse(policy.terms(), NONE);
    }

    TermFigures plus(TermFigures other) {
        double units = targetedUnits + other.targetedUnits;
        double share = units == 0 ? 0 : other.targetedUnits / units;
        return new TermFigures(
                Numbers.tidy(lostUnits + other.lostUnits),
                Numbers.tidy(lostSaleCost + other.lostSaleCost),
                Numbers.tidy(lineCost + other.lineCost),
                Numbers.tidy(freightCost + other.freightCost),
                Numbers.tidy(priceCost + other.priceCost),
                Numbers.tidy(units),
                Numbers.tidy(fillRateTarget + share * (other.fillRateTarget - fillRateTarget)),
                fillRateReached + share * (other.fillRateReached - fillRateReached));
    }
}
