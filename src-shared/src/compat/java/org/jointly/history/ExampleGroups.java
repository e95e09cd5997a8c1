package org.jointly.history;

import java.time.LocalDate;
import java.util.List;
import org.jointly.example.GeneratedGroups;

/**
 * Generates example groups.
 *
 * @deprecated use {@link GeneratedGroups}
 */
@Deprecated
public final class ExampleGroups {
    private ExampleGroups() {}

    public static List<ExampleGroup> all(long seed, LocalDate today) {
        return GeneratedGroups.all(seed, today).stream()
                .map(group -> new ExampleGroup(
                        group.key(),
                        group.name(),
                        group.orderCost(),
                        group.terms(),
                        group.catalogue(),
                        group.history(),
                        group.stock()))
                .toList();
    }
}
