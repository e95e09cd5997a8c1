package org.jointly.engine.proposal;

import java.util.Map;
import org.jointly.engine.site.Week;

/** A group's stock as one week's decision saw it, and what was ordered then. Each map is by sku, in stock units. */
public record StockWeek(
        Week week, Map<String, Double> onHand, Map<String, Double> position, Map<String, Double> ordered) {}
