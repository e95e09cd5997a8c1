package org.jointly.history;

/**
 * The units in which an item is counted and bought, as the ERP names them. A name is empty where no file gives it.
 *
 * @param stockPerPurchase the stock units in one purchase unit, such as 12 for a dozen. 0 if that is not known
 */
public record ItemUnits(String stock, String purchase, double stockPerPurchase) {
    public static final ItemUnits NONE = new ItemUnits("", "", 1);
}
