package org.jointly.company;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.history.internal.EventColumns;
import org.jointly.history.internal.TableKinds;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.StoppedReadingException;
import org.jointly.tables.Table;
import org.jointly.tables.TableKind;
import org.jointly.tables.TableSample;
import org.jointly.tables.TableSource;

/** What one of a company's files holds. */
public enum FileRole {
    ITEMS("items"),
    SALES("sales"),
    STOCK("stock"),
    SUPPLIERS("suppliers"),
    OPEN_ORDERS("open orders"),
    KITS("kits' parts"),
    /** Events and item settings, which are no part of a {@link Company}: read them with {@code EventsFile}. */
    EVENTS("events");

    /** Those whose required columns are rarest come first: an order line has a code, a quantity and a date too. */
    private static final List<FileRole> BY_RARITY = List.of(KITS, OPEN_ORDERS, SALES, ITEMS, STOCK, SUPPLIERS);

    private static final Pattern STOCK_IN_NAME = Pattern.compile("stock|quant|inventory|bestand|balance");
    private static final Pattern ORDERS_IN_NAME = Pattern.compile("open|purchase|bestellung");
    private static final Pattern SALES_IN_NAME = Pattern.compile("sale|demand|invoice|verk");

    private static final Pattern EVENTS_IN_NAME = Pattern.compile("(?<![a-z])events?(?![a-z])");
    private static final Pattern PLANS_IN_NAME = Pattern.compile("promo|forecast");

    private final String label;

    FileRole(String label) {
        this.label = label;
    }

    /** In words, such as "open orders". */
    public String label() {
        return label;
    }

    /** The prefix that limits a pair of a column mapping to this kind of file. */
    public String kind() {
        return tableKind().name();
    }

    /**
     * What a file may hold, going by its columns, likeliest first. Its name only breaks a tie.
     *
     * @throws InputException if it is no table at all
     */
    public static List<FileRole> of(TableSource source, ReadOptions options) {
        Map<FileRole, Set<String>> fields = new LinkedHashMap<>();
        for (FileRole role : BY_RARITY) {
            try (Table table = TableKinds.open(source, role.tableKind(), options)) {
                fields.put(role, table.sample().mapped().keySet());
            } catch (StoppedReadingException otherColumns) {
                // The file is of another kind.
            }
        }
        List<FileRole> roles = new ArrayList<>(fields.keySet());
        String name = source.name().replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT);
        boolean ofPlaces = !Collections.disjoint(
                fields.getOrDefault(STOCK, Set.of()), Set.of("warehouse", "location", "on_order", "reserved"));
        boolean ofTerms = !Collections.disjoint(
                fields.getOrDefault(ITEMS, Set.of()),
                Set.of("supplier", "holding_cost", "lead_time_days", "lead_time_weeks", "pack_size"));
        if (!ofTerms && (ofPlaces || STOCK_IN_NAME.matcher(name).find())) {
            prefer(roles, STOCK, ITEMS);
        }
        if (SALES_IN_NAME.matcher(name).find()) {
            prefer(roles, SALES, OPEN_ORDERS);
        } else if (roles.contains(SALES)
                && !roles.contains(OPEN_ORDERS)
                && ORDERS_IN_NAME.matcher(name).find()) {
            // Purchases whose date has another header must be asked about, not counted as sales.
            roles.add(0, OPEN_ORDERS);
        } else if (roles.contains(SALES) && !hasSeveralDates(source, options)) {
            prefer(roles, ITEMS, SALES);
            if (STOCK_IN_NAME.matcher(name).find()
                    || fields.getOrDefault(STOCK, Set.of()).contains("reserved")) {
                prefer(roles, STOCK, SALES);
            }
        }
        return holdsEvents(source, options, name, roles) ? List.of(EVENTS) : roles;
    }

    /** A customer's dated order has the columns of a sale, so a file with quantities holds events only if its name says so. */
    private static boolean holdsEvents(TableSource source, ReadOptions options, String name, List<FileRole> others) {
        boolean named = EVENTS_IN_NAME.matcher(name).find();
        boolean ofPlans = PLANS_IN_NAME.matcher(name).find()
                && !SALES_IN_NAME.matcher(name).find();
        if (!named && !ofPlans && !others.isEmpty()) {
            return false;
        }
        try (Table table = TableKinds.open(source, EventColumns.KIND, options)) {
            Set<String> fields = table.sample().mapped().keySet();
            return named || !fields.contains("quantity") || (ofPlans && fields.contains("promotion"));
        } catch (StoppedReadingException otherColumns) {
            return false;
        }
    }

    /**
     * Tells which of several files is which.
     *
     * @throws InputException if a file fits no role, or only one that another file has
     */
    public static Map<FileRole, TableSource> assign(List<TableSource> sources, ReadOptions options) {
        Map<TableSource, List<FileRole>> candidates = new LinkedHashMap<>();
        sources.forEach(source -> candidates.put(source, of(source, options)));
        Map<FileRole, TableSource> files = new EnumMap<>(FileRole.class);
        List<Map.Entry<TableSource, List<FileRole>>> fewestFirst = new ArrayList<>(candidates.entrySet());
        fewestFirst.sort(Comparator.comparingInt(file -> file.getValue().size()));
        for (Map.Entry<TableSource, List<FileRole>> file : fewestFirst) {
            List<FileRole> roles = file.getValue();
            if (roles.isEmpty()) {
                throw new InputException(file.getKey().name() + " has the columns of no kind of file. "
                        + Stream.of(values())
                                .map(role -> "For " + role.label + " it needs "
                                        + role.tableKind().needs() + ".")
                                .collect(Collectors.joining(" ")));
            }
            FileRole role = roles.get(0);
            // Only an export of items with their stock can serve as either.
            if (files.containsKey(role)
                    && (role == ITEMS || role == STOCK)
                    && roles.containsAll(List.of(ITEMS, STOCK))) {
                role = role == ITEMS ? STOCK : ITEMS;
            }
            TableSource other = files.putIfAbsent(role, file.getKey());
            if (other != null) {
                throw new InputException(other.name() + " and " + file.getKey().name() + " both hold " + role.label
                        + ". Give one file of each kind.");
            }
        }
        return files;
    }

    /** The top of a file as it would be read in this role, even if a required column is not found. */
    public TableSample sample(TableSource source, ReadOptions options) {
        try (Table table = TableKinds.open(source, tableKind(), options)) {
            return table.sample();
        } catch (StoppedReadingException stopped) {
            return stopped.sample();
        }
    }

    private TableKind tableKind() {
        return switch (this) {
            case ITEMS -> TableKinds.ITEMS;
            case SALES -> TableKinds.DEMAND;
            case STOCK -> TableKinds.STOCK;
            case SUPPLIERS -> TableKinds.SUPPLIERS;
            case OPEN_ORDERS -> TableKinds.OPEN_ORDERS;
            case KITS -> TableKinds.KITS;
            case EVENTS -> EventColumns.KIND;
        };
    }

    /** A stock report may carry the day on which it was made. */
    private static boolean hasSeveralDates(TableSource source, ReadOptions options) {
        try (Table table = TableKinds.open(source, TableKinds.DEMAND, options)) {
            Integer column = table.sample().mapped().get("date");
            return column == null
                    || table.firstRows().stream()
                                    .map(row -> row.get(column))
                                    .distinct()
                                    .count()
                            > 1;
        }
    }

    private static void prefer(List<FileRole> roles, FileRole likelier, FileRole other) {
        if (roles.contains(other) && roles.indexOf(likelier) > roles.indexOf(other)) {
            roles.remove(likelier);
            roles.add(roles.indexOf(other), likelier);
        }
    }
}
