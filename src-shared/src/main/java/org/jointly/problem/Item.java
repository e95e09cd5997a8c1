package org.jointly.problem;

/**
 * One stock-keeping unit of a group.
 *
 * @param unitCost c, the price of one stock unit
 * @param holdingCost h, for keeping one unit a year
 * @param backlogCost p, for owing one unit a year
 */
public record Item(
        String sku, double unitCost, double holdingCost, double backlogCost, Demand demand, ItemTerms terms) {

    public Item {
        if (sku.isBlank()) {
            throw new InputException("sku is empty. Give every item its code.");
        }
        Numbers.requireNotNegative("unitCost", unitCost, "Give the price of one unit.");
        Numbers.require(
                holdingCost >= 1e-12,
                "holdingCost",
                holdingCost,
                "above 0",
                "Give the cost of keeping one unit for a year.");
        Numbers.require(
                backlogCost >= 1e-12,
                "backlogCost",
                backlogCost,
                "above 0",
                "Give the cost of owing one unit for a year.");
    }

    public static Item of(String sku, double unitCost, double holdingCost, double backlogCost, Demand demand) {
        return new Item(sku, unitCost, holdingCost, backlogCost, demand, ItemTerms.NONE);
    }

    public Item withDemand(Demand demand) {
        return new Item(sku, unitCost, holdingCost, backlogCost, demand, terms);
    }

    public Item withTerms(ItemTerms terms) {
        return new Item(sku, unitCost, holdingCost, backlogCost, demand, terms);
    }

    /** Every order is a multiple of this: the pack size, or else the step of demand. */
    public double orderStep() {
        return terms.packSize() > 0 ? terms.packSize() : demand.step();
    }

    /** The smallest quantity above 0 that keeps both the pack size and the minimum. */
    public double smallestOrder() {
        return Math.max(1, Math.ceil(terms.minOrder() / orderStep() - 1e-9)) * orderStep();
    }

    /** Whether a pack or minimum can stop an order from replacing exactly what was sold. */
    public boolean hasLotTerms() {
        double packsInStep = demand.step() / orderStep();
        return Math.abs(packsInStep - Math.rint(packsInStep)) > 1e-9 * packsInStep
                || smallestOrder() > demand.step() * (1 + 1e-9);
    }
}
