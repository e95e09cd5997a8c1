package org.jointly.history;

import java.util.List;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;

/** Puts the ERP's own minimum and maximum into the policy {@code min-max}. */
public final class ErpLevels {

    private ErpLevels() {}

    /** The ERP's levels for the items of the catalogue that have them, and those of {@code textbook} for the rest. */
    public static Policy over(Policy textbook, Catalogue catalogue) {
        double[] min = Parameters.unboxed(textbook.parameters().reorderPoints());
        double[] max = textbook.parameters().levels();
        List<String> skus = textbook.model().problem().skus();
        for (CatalogueItem item : catalogue.items()) {
            MinMax own = item.levels();
            int place = own == null ? -1 : skus.indexOf(item.sku());
            if (own != null && place >= 0) {
                min[place] = own.min();
                max[place] = own.max();
            }
        }
        return Policies.of(textbook.model(), Parameters.minMax(min, max));
    }
}
