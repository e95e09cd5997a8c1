package org.jointly.engine.proposal;

/** Where a proposal is in its life. */
public enum Status {
    /** The policy decided not to order. A planner may still edit it into an order. */
    NO_ORDER,
    /** An order that waits for approval. */
    PROPOSED,
    /** An order with a planner's quantities that waits for approval. */
    EDITED,
    /** In the outbox. */
    APPROVED,
    /** The ERP has it. */
    DELIVERED,
    REJECTED,
    /** Set aside, as are the group's orders until the snooze ends. */
    SNOOZED,
    /** No decision could be made. The reason says why. */
    FAILED,
    /** Replaced by a later decision before anyone approved it, and kept for the record. */
    SUPERSEDED;

    public boolean awaitsApproval() {
        return this == PROPOSED || this == EDITED;
    }
}
