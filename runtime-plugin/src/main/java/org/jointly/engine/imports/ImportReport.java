package org.jointly.engine.imports;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.company.FileRole;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or in a preview would do.
 *
 * @param groups those that it touched, the held ones first
 * @param items in the order of their kinds
 * @param unlisted how many stored items the items file neither lists nor marks as ended
 * @param notes what had to be assumed
 */
public record ImportReport(
        Map<FileRole, Reading> readings,
        List<ImportedGroup> groups,
        List<ItemChange> items,
        int unlisted,
        List<String> notes) {

    /**
     * One group after the import.
     *
     * @param archived it has no item left, or a user archived it
     * @param salesUntil the Monday after its last whole week of sales, or null if it has none
     * @param stockRead whether the import gave it new stock figures
     * @param faults each holds its order for a planner, and names the cause and the remedy
     */
    public record ImportedGroup(
            String id,
            String name,
            boolean created,
            boolean archived,
            int items,
            int weeks,
            @Nullable LocalDate salesUntil,
            boolean stockRead,
            List<String> faults) {}

    /**
     * What happened to one item of one group.
     *
     * @param detail the figures that changed, the group that it came from, or empty
     */
    public record ItemChange(ItemChangeKind kind, String sku, String group, String detail) {}

    /** Those that most need a look come first. */
    public enum ItemChangeKind {
        /** No longer ordered by the group. Its sales are kept. */
        RETIRED,
        /** Taken over from another group, with its sales, its stock and the planners' edits. */
        MOVED,
        CHANGED,
        ADDED,
        /** Not in the items file, and left as it was. */
        KEPT
    }

    public long count(ItemChangeKind kind) {
        return items.stream().filter(item -> item.kind() == kind).count();
    }

    public long heldGroups() {
        return groups.stream().filter(group -> !group.faults().isEmpty()).count();
    }

    /** One line, such as "3 groups (1 new). Items: 2 added, 1 moved." */
    public String summary() {
        if (readings.keySet().equals(Set.of(FileRole.EVENTS))) {
            return "Events and item settings.";
        }
        long created = groups.stream().filter(ImportedGroup::created).count();
        String about = (created == 0 ? "" : ", " + created + " new")
                + (heldGroups() == 0 ? "" : ", " + heldGroups() + " held");
        String changes = Stream.of(ItemChangeKind.values())
                .filter(kind -> count(kind) > 0)
                .map(kind -> count(kind) + " " + kind.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return groups.size() + (groups.size() == 1 ? " group" : " groups")
                + (about.isEmpty() ? "" : " (" + about.substring(2) + ")") + "."
                + (changes.isEmpty() ? "" : " Items: " + changes + ".");
    }
}
