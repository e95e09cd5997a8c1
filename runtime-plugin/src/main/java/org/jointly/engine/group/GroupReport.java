package org.jointly.engine.group;

import org.jointly.engine.port.StockReport;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitReport;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a group. A part that it does not have yet is null.
 *
 * @param costs in force, with the planners' edits
 * @param edited whether planners have overridden any figure of the ERP, upload or model
 * @param fit how demand was fitted to the history, with warnings by item
 * @param fault why no problem can be made from the data, such as terms that contradict each other
 */
public record GroupReport(
        Group group,
        @Nullable CostsAndTerms costs,
        boolean edited,
        @Nullable DemandHistory history,
        @Nullable StockReport stock,
        @Nullable FitReport fit,
        @Nullable String fault) {}
