package org.jointly.engine.imports;

import java.util.Map;
import java.util.Set;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;

/**
 * A group as a merge would leave it.
 *
 * @param catalogue before the planners' edits
 * @param onHand by sku. Empty if the group would still have no stock figures
 * @param unstocked the items whose stock neither the files nor the last reading give
 * @param alsoIn the new items that another group lists at the same warehouse, with that group's name
 */
public record GroupPreview(
        ImportReport report,
        Catalogue catalogue,
        DemandHistory history,
        Map<String, Double> onHand,
        Set<String> unstocked,
        Map<String, String> alsoIn) {}
