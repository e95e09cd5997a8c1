package org.jointly.engine.projection.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.internal.PackedNumbers;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.planning.StockProjection;

/** What is kept of a group's projection, so that lists across the company need no forecast. It is made with no lock held. */
public final class StoredProjection {
    /** The fill rate is judged over this many weeks. */
    public static final int WEEKS_OF_FILL = 13;

    private static final ObjectMapper JSON = StoredJson.mapperWith(PackedNumbers.module());

    /** A {@link ProjectedItem}, whose {@code withProposal} is empty if nothing is proposed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record PackedItem(String sku, String name, double[] figures, double[] projected, double[] withProposal) {
        static PackedItem of(ProjectedItem item) {
            return new PackedItem(
                    item.sku(),
                    item.name(),
                    new double[] {item.available(), item.onOrder(), item.weeklySales(), item.proposed()},
                    array(item.projected()),
                    item.proposed() > 0 ? array(item.projectedWithProposal()) : new double[0]);
        }

        ProjectedItem unpacked(String group, boolean approved) {
            List<Double> without = Arrays.stream(projected).boxed().toList();
            List<Double> with = withProposal.length == 0
                    ? without
                    : Arrays.stream(withProposal).boxed().toList();
            return approved
                    ? new ProjectedItem(
                            group, sku, name, figures[0], figures[1] + figures[3], figures[2], 0, with, with)
                    : new ProjectedItem(
                            group, sku, name, figures[0], figures[1], figures[2], figures[3], without, with);
        }

        private static double[] array(List<Double> figures) {
            return figures.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    private record PackedItems(List<PackedItem> items) {}

    private final GroupProjection projection;
    private final StockProjection estimates;
    private final List<OpenOrder> followed;
    private final byte[] items;
    private final String figures;
    private final WeekFill fill;
    private final List<Need> needs;

    /**
     * @param followed the open orders that planners can mark
     * @param ordered the value of this week's orders, approved or not
     */
    public StoredProjection(GroupProjection projection, List<OpenOrder> followed, double ordered) {
        this.projection = projection;
        this.followed = followed;
        estimates = projection.estimates();
        items = StoredJson.pack(
                JSON,
                new PackedItems(
                        projection.allProjected().stream().map(PackedItem::of).toList()));
        figures = StoredJson.text(GroupFigures.of(projection, estimates, ordered));
        fill = WeekFill.of(projection, estimates);
        needs = new NeedFinder(projection, estimates, false).find(followed);
    }

    /**
     * Call it under the group's lock.
     *
     * @param approved whether the proposal has been approved since the projection was made
     */
    public void write(Handle handle, boolean approved) {
        String group = projection.group().data().id();
        Week week = projection.group().week();
        handle.execute("DELETE FROM group_projection WHERE group_id = ?", group);
        handle.execute(
                "INSERT INTO group_projection (group_id, week, stamp, outdated, approved, weekly_sales, figures)"
                        + " VALUES (?, ?, (SELECT stamp FROM item_group WHERE id = ?), FALSE, ?, ?, ?)",
                group,
                week.monday(),
                group,
                approved,
                fill.demand(),
                figures);
        handle.execute("DELETE FROM group_projection_items WHERE group_id = ?", group);
        handle.execute("INSERT INTO group_projection_items (group_id, content) VALUES (?, ?)", group, items);
        handle.execute(
                "DELETE FROM group_fill WHERE group_id = ? AND (week = ? OR week <= ?)",
                group,
                week.monday(),
                week.plus(-WEEKS_OF_FILL).monday());
        handle.execute(
                "INSERT INTO group_fill (group_id, week, demand, met, targeted_demand, targeted_met, targeted_wanted)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                group,
                week.monday(),
                fill.demand(),
                fill.met(),
                fill.targetedDemand(),
                fill.targetedMet(),
                fill.targetedWanted());
        NeedTable.write(
                handle, group, week, approved ? new NeedFinder(projection, estimates, true).find(followed) : needs);
    }

    /** Whether nothing about the group has changed since its projection was stored. */
    public static boolean isCurrent(Handle handle, String group) {
        return handle.select(
                        "SELECT 1 FROM group_projection p JOIN item_group g ON g.id = p.group_id"
                                + " WHERE p.group_id = ? AND p.stamp = g.stamp",
                        group)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    /** Some of a group's items. Empty if they were projected in another week, or from data that has been replaced. */
    public static Optional<List<ProjectedItem>> items(Handle handle, String group, Week week, Set<String> skus) {
        return handle.select(
                        "SELECT i.content, p.approved FROM group_projection p JOIN group_projection_items i"
                                + " ON i.group_id = p.group_id WHERE p.group_id = ? AND p.week = ? AND NOT p.outdated",
                        group,
                        week.monday())
                .map((row, context) -> {
                    boolean approved = row.getBoolean("approved");
                    return StoredJson.unpack(JSON, row.getBytes("content"), PackedItems.class).items().stream()
                            .filter(item -> skus.contains(item.sku()))
                            .map(item -> item.unpacked(group, approved))
                            .toList();
                })
                .findOne();
    }
}
