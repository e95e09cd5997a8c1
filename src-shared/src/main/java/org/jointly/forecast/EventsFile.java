package org.jointly.forecast;

import static org.jointly.history.internal.EventColumns.DATE;
import static org.jointly.history.internal.EventColumns.EXPECTED;
import static org.jointly.history.internal.EventColumns.FORECAST;
import static org.jointly.history.internal.EventColumns.KIND;
import static org.jointly.history.internal.EventColumns.LAST_DATE;
import static org.jointly.history.internal.EventColumns.LEAVE_OUT;
import static org.jointly.history.internal.EventColumns.LIKE;
import static org.jointly.history.internal.EventColumns.PROMOTION;
import static org.jointly.history.internal.EventColumns.QUANTITY;
import static org.jointly.history.internal.EventColumns.SKU;
import static org.jointly.history.internal.EventColumns.UNTIL;
import static org.jointly.history.internal.EventColumns.WAREHOUSE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jointly.forecast.DemandEvent.Kind;
import org.jointly.history.internal.SkuMatcher;
import org.jointly.problem.Numbers;
import org.jointly.tables.BadRowException;
import org.jointly.tables.Field;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A file of events and item settings as it was read.
 *
 * @param unreadable the fault of each item's first bad row, by code. The code is empty for a row that names no item
 */
public record EventsFile(
        List<DemandEvent> events, List<ItemSetting> settings, Map<String, String> unreadable, Reading reading) {
    private static final int MOST_EVENTS = 5_000_000;
    private static final int LONGEST_PROMOTION_DAYS = 3 * 366;

    private static final Set<String> YES = Set.of("yes", "y", "true", "x", "all");
    private static final Set<String> NO = Set.of("no", "n", "false");

    public EventsFile {
        events = List.copyOf(events);
        settings = List.copyOf(settings);
        unreadable = Map.copyOf(unreadable);
    }

    /** One bad row refuses the file. Rows of items other than {@code skus} are left out, and the reading says so. */
    public static EventsFile read(TableSource source, List<String> skus, ReadOptions options) {
        return read(source, skus, options, false);
    }

    /** As {@link #read}, but a bad row is left out, and is reported in {@link #unreadable}. */
    public static EventsFile readPastBadRows(TableSource source, List<String> skus, ReadOptions options) {
        return read(source, skus, options, true);
    }

    private static EventsFile read(TableSource source, List<String> skus, ReadOptions options, boolean pastBadRows) {
        try (Table table = Table.open(source, KIND, options)) {
            Rows rows = new Rows(table, skus);
            Map<String, String> unreadable = new LinkedHashMap<>();
            while (table.next()) {
                int before = rows.events.size();
                try {
                    table.checkShape();
                    rows.add();
                } catch (BadRowException fault) {
                    if (!pastBadRows || rows.events.size() > MOST_EVENTS) {
                        throw fault;
                    }
                    rows.events.subList(before, rows.events.size()).clear();
                    unreadable.putIfAbsent(rows.itemOrNone(), fault.getMessage());
                    table.leaveOut(fault);
                }
            }
            return new EventsFile(
                    rows.events,
                    new ArrayList<>(rows.settings.values()),
                    unreadable,
                    table.reading("one row an event or setting"));
        }
    }

    /** What these files hold together. */
    public static PlannerInput input(List<EventsFile> files) {
        return PlannerInput.of(
                files.stream().flatMap(file -> file.events().stream()).toList(),
                files.stream().flatMap(file -> file.settings().stream()).toList());
    }

    private static final class Rows {
        final List<DemandEvent> events = new ArrayList<>();
        final Map<String, ItemSetting> settings = new LinkedHashMap<>();

        private final Table table;
        private final SkuMatcher codes;

        Rows(Table table, List<String> skus) {
            this.table = table;
            codes = new SkuMatcher(skus);
        }

        String itemOrNone() {
            return Objects.requireNonNullElse(
                    codes.match(table.code(table.header().column(SKU))), "");
        }

        void add() {
            String code = table.code(table.header().column(SKU));
            if (code.isEmpty()) {
                throw table.bad("sku is empty", "Give every row its item's code.");
            }
            String sku = codes.match(code);
            if (sku == null) {
                table.leaveOut("not a listed item");
                return;
            }
            if (Stream.of(PROMOTION, QUANTITY, LEAVE_OUT, FORECAST, EXPECTED, LIKE, LAST_DATE)
                    .noneMatch(this::filled)) {
                table.leaveOut("no event or setting");
                return;
            }
            addPromotion(sku);
            addDated(sku);
            addSetting(sku);
            if (events.size() > MOST_EVENTS) {
                throw table.bad(
                        String.format(
                                Locale.ROOT, "the file has more than %,d events, which is the limit", MOST_EVENTS),
                        "Leave out those over three years old.");
            }
        }

        private void addPromotion(String sku) {
            double share =
                    !filled(PROMOTION) || says(PROMOTION, NO) ? 0 : says(PROMOTION, YES) ? 1 : table.number(PROMOTION);
            if (share < 0 || share > 1) {
                throw table.bad(
                        "promotion is " + table.text(PROMOTION) + ", but must be from 0 to 1",
                        "Give 1 for a week on promotion, or the share of the week.");
            }
            if (share == 0) {
                return;
            }
            LocalDate first = table.date(DATE);
            if (!filled(UNTIL)) {
                add(sku, first, Kind.PROMOTION, share);
                return;
            }
            // A week's name stands for all its days.
            boolean wholeWeek = table.text(UNTIL).matches("(?i).*\\d[- ]?w\\d.*");
            LocalDate last = table.date(UNTIL).plusDays(wholeWeek ? 6 : 0);
            if (last.isBefore(first) || last.isAfter(first.plusDays(LONGEST_PROMOTION_DAYS))) {
                throw table.bad(
                        "until is " + last + ", but must be in the three years from " + first,
                        "Give the promotion's last day.");
            }
            for (int week = Weeks.of(first); week <= Weeks.of(last); week++) {
                long monday = Weeks.monday(week).toEpochDay();
                long from = Math.max(first.toEpochDay(), monday);
                long days = Math.min(last.toEpochDay(), monday + 6) - from + 1;
                add(sku, LocalDate.ofEpochDay(from), Kind.PROMOTION, share * (double) days / 7);
            }
        }

        private void addDated(String sku) {
            if (filled(UNTIL) && Stream.of(QUANTITY, LEAVE_OUT, FORECAST).anyMatch(this::filled)) {
                throw table.bad(
                        "until is " + Table.quoted(table.text(UNTIL)) + ", but only a promotion can have one",
                        "Give one row for each week.");
            }
            if (filled(QUANTITY) && units(QUANTITY) > 0) {
                add(sku, table.date(DATE), Kind.CUSTOMER_ORDER, units(QUANTITY));
            }
            if (says(LEAVE_OUT, YES)) {
                add(sku, table.date(DATE), Kind.LEAVE_OUT, 0);
            } else if (filled(LEAVE_OUT) && !says(LEAVE_OUT, NO) && units(LEAVE_OUT) > 0) {
                if (units(LEAVE_OUT) == 1) {
                    table.note("A leave_out of 1 is one unit. Write yes to leave out the whole week.");
                }
                add(sku, table.date(DATE), Kind.LEAVE_OUT, units(LEAVE_OUT));
            }
            if (filled(FORECAST)) {
                add(sku, table.date(DATE), Kind.GIVEN_FORECAST, units(FORECAST));
            }
        }

        private void addSetting(String sku) {
            if (Stream.of(EXPECTED, LIKE, LAST_DATE).noneMatch(this::filled)) {
                return;
            }
            String like = filled(LIKE) ? codes.match(table.code(table.header().column(LIKE))) : null;
            if (filled(LIKE) && (like == null || like.equals(sku))) {
                throw table.bad(
                        "like is " + Table.quoted(table.text(LIKE)) + ", but must be another listed item",
                        "Give the code of an item that sells as this one will.");
            }
            ItemSetting earlier = settings.getOrDefault(sku, new ItemSetting(sku, null, null, null));
            settings.put(
                    sku,
                    new ItemSetting(
                            sku,
                            once(EXPECTED, earlier.expectedWeeklySales(), filled(EXPECTED) ? units(EXPECTED) : null),
                            once(LIKE, earlier.likeSku(), like),
                            once(
                                    LAST_DATE,
                                    earlier.lastSellingDate(),
                                    filled(LAST_DATE) ? table.date(LAST_DATE) : null)));
        }

        private <T> @Nullable T once(Field field, @Nullable T earlier, @Nullable T now) {
            if (earlier != null && now != null && !earlier.equals(now)) {
                throw table.bad(
                        field.name() + " is " + table.text(field) + ", but an earlier row has "
                                + (earlier instanceof Double units ? Numbers.plain(units) : earlier),
                        "Keep one of them.");
            }
            return now == null ? earlier : now;
        }

        private void add(String sku, LocalDate date, Kind kind, double amount) {
            events.add(new DemandEvent(sku, table.text(WAREHOUSE), date, kind, amount));
        }

        private double units(Field field) {
            double units = table.number(field);
            if (units < 0 || units > 1e12) {
                throw table.bad(
                        field.name() + " is " + table.text(field) + ", but must be from 0 to 1e12",
                        "Give it in the item's own unit.");
            }
            return units;
        }

        private boolean filled(Field field) {
            return !table.text(field).isEmpty();
        }

        private boolean says(Field field, Set<String> words) {
            return words.contains(table.text(field).toLowerCase(Locale.ROOT));
        }
    }
}
