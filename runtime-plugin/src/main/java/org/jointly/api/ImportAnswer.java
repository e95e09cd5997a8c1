package org.jointly.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jointly.engine.imports.ImportReport;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/** What an import did. With {@code saved} false it was a preview, and this is what it would do. */
public record ImportAnswer(
        boolean saved,
        String summary,
        List<GroupAfterImport> groups,
        List<ItemAfterImport> items,
        List<Reading> readings,
        List<String> notes) {

    /** A group with {@code faults} is held for a planner. Its whole weeks of sales end before {@code salesUntil}. */
    public record GroupAfterImport(
            String id,
            String name,
            boolean created,
            boolean archived,
            int items,
            int weeks,
            @Nullable LocalDate salesUntil,
            boolean stockRead,
            List<String> faults) {}

    /** The {@code change} is retired, moved, changed, added or kept. */
    public record ItemAfterImport(String change, String sku, String group, String detail) {}

    static ImportAnswer of(ImportReport report, boolean saved) {
        return new ImportAnswer(
                saved,
                report.summary(),
                report.groups().stream()
                        .map(group -> new GroupAfterImport(
                                group.id(),
                                group.name(),
                                group.created(),
                                group.archived(),
                                group.items(),
                                group.weeks(),
                                group.salesUntil(),
                                group.stockRead(),
                                group.faults()))
                        .toList(),
                report.items().stream()
                        .map(item -> new ItemAfterImport(
                                item.kind().name().toLowerCase(Locale.ROOT), item.sku(), item.group(), item.detail()))
                        .toList(),
                List.copyOf(report.readings().values()),
                report.notes());
    }
}
