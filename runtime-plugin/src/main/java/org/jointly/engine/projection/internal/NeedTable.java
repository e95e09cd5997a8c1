package org.jointly.engine.projection.internal;

import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.Need.NeedKind;
import org.jointly.engine.projection.Need.Remedy;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jspecify.annotations.Nullable;

/** Writes the table of needs, under the lock of the group's row. */
public final class NeedTable {
    private static final String INSERT =
            "INSERT INTO need (group_id, kind, sku, name, money, reason, remedy, aside) VALUES (?, ?, ?, ?, ?, ?, ?, ?)";

    private NeedTable() {}

    /** Replaces all but the doubt about the group's data. */
    static void write(Handle handle, String group, Week week, List<Need> needs) {
        handle.execute("DELETE FROM need WHERE group_id = ? AND kind <> ?", group, NeedKind.DOUBTFUL_DATA);
        if (needs.isEmpty()) {
            return;
        }
        Set<List<String>> aside = handle.select(
                        "SELECT kind, sku FROM need_aside WHERE group_id = ? AND until_week > ?", group, week.monday())
                .map((row, context) -> List.of(row.getString(1), row.getString(2)))
                .set();
        PreparedBatch batch = handle.prepareBatch(INSERT);
        for (Need need : needs) {
            batch.add(
                    group,
                    need.kind().name(),
                    need.sku(),
                    Phrases.storable(need.name()),
                    need.money(),
                    need.reason(),
                    need.remedy().name(),
                    aside.contains(List.of(need.kind().name(), need.sku())));
        }
        batch.execute();
    }

    /**
     * Replaces the doubt about a group's data. At stake is its order, or a week of its sales if that is more.
     *
     * @param reason null if there is none
     */
    public static void writeDoubt(Handle handle, String group, @Nullable String reason, double orderValue) {
        handle.execute("DELETE FROM need WHERE group_id = ? AND kind = ?", group, NeedKind.DOUBTFUL_DATA);
        if (reason != null) {
            double sales = handle.select("SELECT weekly_sales FROM group_projection WHERE group_id = ?", group)
                    .mapTo(Double.class)
                    .findOne()
                    .orElse(0.0);
            double money = GroupProjection.rounded(Math.max(orderValue, sales));
            handle.execute(INSERT, group, NeedKind.DOUBTFUL_DATA, "", "", money, reason, Remedy.CHECK_DATA, false);
        }
    }
}
