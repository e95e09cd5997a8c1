package org.jointly.engine.port;

/**
 * The unit that a supplier sells an item in.
 *
 * @param stockUnits how many stock units it holds: 6 for a box of six
 */
public record PurchaseUnit(String name, double stockUnits) {}
