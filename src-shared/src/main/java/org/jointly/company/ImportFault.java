package org.jointly.company;

/**
 * Something wrong with one item or group, which leaves the rest of the company as it is.
 *
 * @param file the one to correct
 * @param sku empty for a fault of the whole group
 * @param message names the place, the value and the remedy
 */
public record ImportFault(
        FaultEffect effect, FileRole file, String supplier, String warehouse, String sku, String message) {

    /** What a fault stops. */
    public enum FaultEffect {
        /** The item is left out of its group. */
        ITEM_HELD,
        /** Nothing can be decided for the group. */
        GROUP_HELD,
        /** Something was assumed, which a planner should check. */
        WARNING
    }
}
