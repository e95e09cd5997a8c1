package org.jointly.engine.port;

import java.time.LocalDate;

/**
 * A week in which an item was out of stock, so that its sales say nothing of its demand.
 *
 * @param date any day of the week
 */
public record StockOutWeek(String sku, LocalDate date) {}
