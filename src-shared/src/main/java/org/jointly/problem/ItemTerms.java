package org.jointly.problem;

/**
 * What the supplier asks for one item. A 0 means that the term does not apply.
 *
 * @param leadTimeWeeks whole weeks from order to receipt
 * @param packSize every order is a multiple of this many stock units
 * @param minOrder the item is ordered in at least this many stock units, or not at all
 * @param weight of one stock unit, for {@link OrderTerms#maxWeight}
 * @param volume of one stock unit, for {@link OrderTerms#maxVolume}
 */
public record ItemTerms(int leadTimeWeeks, double packSize, double minOrder, double weight, double volume) {
    public static final int LONGEST_LEAD_TIME = 156;
    public static final ItemTerms NONE = new ItemTerms(0, 0, 0, 0, 0);

    public ItemTerms {
        Numbers.require(
                leadTimeWeeks >= 0 && leadTimeWeeks <= LONGEST_LEAD_TIME,
                "leadTimeWeeks",
                leadTimeWeeks,
                "from 0 to " + LONGEST_LEAD_TIME,
                "Give it in weeks, not days.");
        Numbers.require(
                packSize == 0 || packSize >= 1e-6,
                "packSize",
                packSize,
                "0, or at least 0.000001",
                "Give the stock units in one pack.");
        Numbers.requireNotNegative("minOrder", minOrder, "Give the fewest stock units that the supplier sells.");
        Numbers.requireNotNegative("weight", weight, "Give the weight of one stock unit.");
        Numbers.requireNotNegative("volume", volume, "Give the volume of one stock unit.");
    }
}
