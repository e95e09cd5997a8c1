package org.jointly.erp;

import org.jointly.engine.port.PurchaseOrder;

/**
 * The kind of draft that an order becomes in Tryton. Nothing about a draft is unique there, so each carries a mark with
 * the order's key, which is searched for first.
 */
interface TrytonDrafts {
    /** The queries for Tryton find our orders by this. */
    static String mark(PurchaseOrder order) {
        return "Jointly order " + order.key();
    }

    /** Creates the drafts in one transaction, unless they are there, and names them for a planner. */
    String deliver(PurchaseOrder order);

    /** Refuses a user who could not deliver, and otherwise says what the user may create. */
    String checkAccess();

    /** Refuses a supplier that no draft could be made for. */
    void checkSupplier(String code);
}
