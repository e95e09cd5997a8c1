package org.jointly.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.problem.NotedProblem.OwnLevels;

/** Puts the ERP's own minimum and maximum into the policy {@code min-max}. */
public final class ErpLevels {

    private ErpLevels() {}

    /** The ERP's levels for the items of the catalogue that have them, and those of {@code textbook} for the rest. */
    public static Policy over(Policy textbook, Catalogue catalogue) {
        return over(textbook, of(catalogue));
    }

    /** The levels of the catalogue's items that have them, by code. */
    public static Map<String, OwnLevels> of(Catalogue catalogue) {
        Map<String, OwnLevels> levels = new HashMap<>();
        for (CatalogueItem item : catalogue.items()) {
            if (item.levels() != null) {
                levels.put(
                        item.sku(),
                        new OwnLevels(item.levels().min(), item.levels().max()));
            }
        }
        return levels;
    }

    /** As {@link #over(Policy, Catalogue)}, with the levels that a problem file holds. */
    public static Policy over(Policy textbook, Map<String, OwnLevels> levels) {
        double[] min = Parameters.unboxed(textbook.parameters().reorderPoints());
        double[] max = textbook.parameters().levels();
        List<String> skus = textbook.model().problem().skus();
        for (int place = 0; place < skus.size(); place++) {
            OwnLevels own = levels.get(skus.get(place));
            if (own != null) {
                min[place] = own.min();
                max[place] = own.max();
            }
        }
        return Policies.of(textbook.model(), Parameters.minMax(min, max));
    }
}
