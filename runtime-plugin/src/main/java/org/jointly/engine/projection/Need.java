package org.jointly.engine.projection;

/**
 * Something that needs a planner.
 *
 * @param sku empty when it concerns the whole group
 * @param name the item's, or empty
 * @param money the goods at stake, at cost: those that are short, late or surplus, or that doubtful data would order
 * @param reason for a planner
 */
public record Need(String group, NeedKind kind, String sku, String name, double money, String reason, Remedy remedy) {
    /** Later releases may add kinds. */
    public enum NeedKind {
        STOCK_OUT,
        LATE_ORDER,
        EXCESS,
        DEAD_STOCK,
        DOUBTFUL_DATA;

        /** Only surplus stock stays for months whatever a planner does. */
        public boolean canBeSetAside() {
            return this == EXCESS || this == DEAD_STOCK;
        }
    }

    /** What a planner can do about it. Later releases may add remedies. */
    public enum Remedy {
        /** Put the item on an order. */
        ORDER,
        /** Approve the order that holds it. */
        APPROVE,
        /** Ask the supplier to deliver sooner. */
        CHASE,
        /** Say what became of one of Jointly's orders. */
        UPDATE_ORDER,
        PROMOTE,
        PHASE_OUT,
        /** Mend the data, or accept the alert. */
        CHECK_DATA
    }
}
