package org.jointly.engine.port;

/** Where approved orders go. Without one, they wait in the outbox for the ERP to fetch them. */
@FunctionalInterface
public interface OrderSink {
    /**
     * Creates the order in the ERP, unless one with its {@link PurchaseOrder#key() key} is there already. Any exception
     * leads to another attempt later, with the same key.
     *
     * @return the ERP's reference for the order, to show to planners
     */
    String deliver(PurchaseOrder order);
}
