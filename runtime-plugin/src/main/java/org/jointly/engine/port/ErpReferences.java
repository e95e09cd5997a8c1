package org.jointly.engine.port;

/**
 * What the ERP's importer needs for a group, where that is not its codes. Each is empty if there is none.
 *
 * @param warehouse such as the id of the warehouse's operation type for receipts in Odoo
 * @param supplier such as the vendor's id
 */
public record ErpReferences(String warehouse, String supplier) {
    public static final ErpReferences NONE = new ErpReferences("", "");
}
