package org.jointly.history;

import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * Holding and backlog costs in a planner's terms, for items that give none of their own. A 0 means "not given".
 *
 * @param holdingRate a year's holding cost as a share of the unit cost: 0.25 is 25%
 * @param serviceLevel the share of weeks that should close with no backlog: 0.95 is 95%
 */
public record CostDefaults(double holdingRate, double serviceLevel) {
    public static final CostDefaults NONE = new CostDefaults(0, 0);

    public CostDefaults {
        if (!(holdingRate >= 0 && holdingRate <= 10)) {
            throw new InputException("The holding rate is " + Numbers.plain(100 * holdingRate)
                    + "%, but must be above 0 and at most 1000%. Give a yearly share of the unit cost, such as 25%.");
        }
        if (serviceLevel != 0 && !(serviceLevel >= 0.5 && serviceLevel < 1)) {
            throw new InputException("The service level is " + Numbers.plain(100 * serviceLevel)
                    + "%, but must be at least 50% and below 100%. Give one such as 95%.");
        }
    }

    /** A share typed without its percent sign: both 25 and 0.25 are 25%. */
    public static double share(double typed) {
        return typed >= 1 ? typed / 100 : typed;
    }

    public double holdingCost(double unitCost) {
        return Numbers.tidy(holdingRate * unitCost);
    }

    /** The backlog cost p at which the newsvendor's critical ratio, p / (p + h), is the service level. */
    public double backlogCost(double holdingCost) {
        return Numbers.tidy(holdingCost * serviceLevel / (1 - serviceLevel));
    }
}
