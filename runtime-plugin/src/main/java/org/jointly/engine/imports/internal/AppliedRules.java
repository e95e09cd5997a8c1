package org.jointly.engine.imports.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.company.FileRole;
import org.jointly.engine.site.Site;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSample;
import org.jointly.tables.TableSource;

/**
 * The options that one set of files is read with. A rule that is given anew must fit them. One that is only remembered
 * is passed over where it cannot apply, since it was made for other files.
 *
 * @param notes name the remembered columns that have gone
 */
public record AppliedRules(ReadOptions options, List<String> notes) {
    private static final List<String> PLACES = List.of("warehouse", "location", "source_location");

    public static AppliedRules of(
            Map<FileRole, TableSource> files, ReadOptions given, ReadOptions remembered, Site site) {
        ZoneId zone = site.settings().schedule().zone();
        ReadOptions options = given.withZone(zone).withToday(LocalDate.ofInstant(site.now(), zone));
        if (Objects.equals(given.sheet(), remembered.sheet())
                && files.values().stream().noneMatch(AppliedRules::isWorkbook)) {
            options = options.withSheet(null);
        }
        String warehouse = Objects.equals(given.warehouse(), remembered.warehouse()) ? given.warehouse() : null;
        if (remembered.columns().isEmpty() && warehouse == null) {
            return new AppliedRules(options, List.of());
        }
        ReadOptions whole = options;
        List<TableSample> samples = files.entrySet().stream()
                .map(file -> file.getKey().sample(file.getValue(), whole))
                .toList();
        Map<String, String> columns = new HashMap<>(given.columns());
        List<String> notes = new ArrayList<>();
        new TreeMap<>(remembered.columns()).forEach((key, value) -> {
            String header = key.contains(":") ? key.substring(key.indexOf(':') + 1) : value;
            List<TableSample> meant = meant(key, samples);
            if (value.equals(columns.get(key)) && !key.endsWith("ignore") && isAbsent(header, meant)) {
                columns.remove(key);
                if (!meant.isEmpty() && key.contains(".")) {
                    notes.add(meant.get(0).file() + " has no column \"" + header + "\", which earlier files had.");
                }
            }
        });
        for (TableSample sample : samples) {
            if (warehouse != null && sample.fields().contains("warehouse") && namesNoPlace(sample, warehouse)) {
                columns.put(sample.kind() + ".warehouse", "");
            }
        }
        return new AppliedRules(options.withColumnMap(columns), notes);
    }

    static boolean isWorkbook(TableSource file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** The files that a key such as {@code stock.on_hand} or {@code quantity} is for. */
    private static List<TableSample> meant(String key, List<TableSample> samples) {
        String name = key.replaceFirst("(?s):.*", "");
        return samples.stream()
                .filter(sample -> !name.contains(".") || name.startsWith(sample.kind() + "."))
                .toList();
    }

    private static boolean isAbsent(String header, List<TableSample> samples) {
        Set<String> present = samples.stream()
                .flatMap(sample -> sample.headers().stream())
                .map(Header::key)
                .collect(Collectors.toSet());
        return !header.isEmpty() && !header.matches("#\\d+") && !present.contains(Header.key(header));
    }

    private static boolean namesNoPlace(TableSample sample, String warehouse) {
        Stream<String> cells = sample.rows().stream().flatMap(List::stream);
        return PLACES.stream().noneMatch(sample.mapped()::containsKey) && cells.noneMatch(warehouse::equalsIgnoreCase);
    }
}
