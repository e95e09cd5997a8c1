package org.jointly.forecast;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The items from which a site's pattern is learned. Feed it every group, in any order: it keeps about 1,500 items,
 * chosen by their names alone, so that memory and time are bounded and every node would choose the same. Not for use by
 * several threads.
 */
public final class SiteSample {
    private static final int ITEMS = 1500;

    /** A large group is sampled in parts of this many items, and every group's first part comes before any second. */
    private static final int PART = 50;

    private record Part(int rank, long lot, String group) {}

    private final TreeMap<Part, List<ItemSeries>> parts = new TreeMap<>(
            Comparator.comparingInt(Part::rank).thenComparingLong(Part::lot).thenComparing(Part::group));
    private int items;

    public static SiteSample of(List<GroupSeries> groups) {
        SiteSample sample = new SiteSample();
        groups.forEach(sample::add);
        return sample;
    }

    /** Groups are told apart by their names. */
    public void add(GroupSeries group) {
        List<ItemSeries> shuffled = new ArrayList<>(group.items());
        if (shuffled.size() > PART) {
            shuffled.sort(Comparator.comparingLong((ItemSeries item) -> lot(item.sku()))
                    .thenComparing(ItemSeries::sku));
        }
        for (int from = 0; from < Math.min(ITEMS, shuffled.size()); from += PART) {
            List<ItemSeries> part = shuffled.subList(from, Math.min(shuffled.size(), from + PART));
            parts.computeIfAbsent(new Part(from / PART, lot(group.name()), group.name()), key -> new ArrayList<>())
                    .addAll(part);
            items += part.size();
        }
        while (!parts.isEmpty() && items - parts.lastEntry().getValue().size() >= ITEMS) {
            items -= parts.pollLastEntry().getValue().size();
        }
    }

    /** The sampled items, in their groups. */
    public List<GroupSeries> groups() {
        Map<String, List<ItemSeries>> byGroup = new TreeMap<>();
        parts.forEach((part, series) ->
                byGroup.computeIfAbsent(part.group(), name -> new ArrayList<>()).addAll(series));
        return byGroup.entrySet().stream()
                .map(group -> new GroupSeries(group.getKey(), group.getValue()))
                .toList();
    }

    /** Learns from the weeks before that of {@code today}. */
    public SitePattern learn(LocalDate today) {
        return learn(today, List.of());
    }

    /** As {@link #learn(LocalDate)}, and weighs further forecasters by replaying the weeks that they have not seen. */
    public SitePattern learn(LocalDate today, List<Forecaster> joined) {
        SitePattern pattern = PatternLearning.learn(groups(), Weeks.of(today));
        return joined.isEmpty() ? pattern : new SitePast(this).weigh(pattern, joined);
    }

    /** A checksum alone would keep names that differ in one digit close together. */
    private static long lot(String name) {
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(StandardCharsets.UTF_8));
        return checksum.getValue() * 0x9E3779B97F4A7C15L;
    }
}
