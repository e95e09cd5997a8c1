package org.jointly.engine.port;

import java.time.LocalDate;

/**
 * Demand for an item on one day of the site's calendar.
 *
 * @param quantity in stock units; negative for a customer's return
 */
public record Sale(String sku, LocalDate date, double quantity) {}
