package org.jointly.company;

import java.time.LocalDate;

/** Stock units of an item that are on order, and the day they are due, which may have passed. */
public record DueOrder(String sku, double quantity, LocalDate due) {}
