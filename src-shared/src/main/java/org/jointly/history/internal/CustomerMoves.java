package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Header;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Tells which rows of a list of sales or stock moves are demand, and in which direction. Only goods that reach a
 * customer count, less those that come back from one: picking, packing, supplier returns and count losses do not.
 */
final class CustomerMoves {
    private static final Set<String> SALES_VOUCHERS = Set.of("delivery note", "sales invoice", "pos invoice");
    private static final Pattern CUSTOMER = Pattern.compile("(?i)customer|kunde|client|klant");

    /** A location's name, unlike its type, must be the customers' own: "WH/Customer returns" is ours. */
    private static final Pattern CUSTOMERS_LOCATION =
            Pattern.compile("(?i)(?:^|/)(?:customers?|kunden|clients|clientes|clienti|klanten)(?:/|$)");

    private static final Pattern PATH = Pattern.compile("[^/]*\\p{L}[^/]*/[^/]*\\p{L}.*");

    /** Every step of a chain of moves has the customer as its final location. */
    private static final Pattern FINAL = Pattern.compile("final|endgultig|definit|\\beind");

    private static final int REMEMBERED = 10_000;

    private final Table table;
    private final Header header;
    private final StatusColumn status;
    private final Map<String, Boolean> customersByPlace = new HashMap<>();
    private final List<ColumnDoubt> doubts = new ArrayList<>();
    private final boolean typed;
    private final boolean named;
    private final int to;
    private final int from;

    /** @param again opens the same table a second time */
    CustomerMoves(Table table, Supplier<Table> again) {
        this.table = table;
        this.header = table.header();
        status = new StatusColumn(table, Vocabulary.DONE, List.of(Vocabulary.CANCELLED, Vocabulary.PLANNED));
        typed = header.has(KnownColumns.DESTINATION);
        boolean paths = findLocations();
        to = header.column(KnownColumns.TO);
        from = header.column(KnownColumns.FROM);
        named = !typed && to >= 0 && namesCustomers(again);
        if (!typed && to >= 0 && !named) {
            if (paths) {
                doubtDestination(to, "none is named as the customers'");
            } else {
                table.note("No destination is named as the customers', so every row counts as a sale.");
            }
        }
    }

    /** Whether the rows name our own locations. */
    boolean hasPlaces() {
        return from >= 0 && (typed || named || isPath(from, table.firstRows()));
    }

    /** Our own end of the current move, or nothing. */
    String place() {
        return table.text(direction() < 0 ? to : from);
    }

    /** Why the current row is not demand, or null if it is. */
    @Nullable
    String notDemand() {
        String notKept = table.whyNotKept();
        if (notKept != null) {
            return notKept;
        }
        if (header.has(KnownColumns.VOUCHER_TYPE)
                && !SALES_VOUCHERS.contains(
                        table.text(KnownColumns.VOUCHER_TYPE).toLowerCase(Locale.ROOT))) {
            return "not a sale or a customer's return";
        }
        if (direction() == 0) {
            return "not a move to or from a customer";
        }
        return status.counts() ? null : "cancelled or not done";
    }

    /** Whether the reader can tell by itself which moves are to or from a customer. */
    boolean knowsCustomers() {
        return typed || named || header.has(KnownColumns.VOUCHER_TYPE);
    }

    /** Whether something other than their sign tells the sales from the other moves. */
    boolean tellsSales() {
        return knowsCustomers() || IntStream.range(0, header.titles().size()).anyMatch(header::isFiltered);
    }

    /** 1 towards a customer, -1 from one, and 0 for any other move. */
    int direction() {
        if (!typed && !named) {
            return 1;
        }
        boolean arrives =
                typed ? CUSTOMER.matcher(table.text(KnownColumns.DESTINATION)).find() : isCustomers(table.text(to));
        boolean leaves = header.has(KnownColumns.SOURCE)
                ? CUSTOMER.matcher(table.text(KnownColumns.SOURCE)).find()
                : isCustomers(table.text(from));
        return (arrives ? 1 : 0) - (leaves ? 1 : 0);
    }

    /** Call after the last row. With {@code faults}, a stray unknown status goes there. */
    List<ColumnDoubt> doubts(@Nullable Consumer<RowFault> faults) {
        List<ColumnDoubt> ofStatus = faults == null ? status.doubts() : status.doubts(faults);
        return Stream.concat(doubts.stream(), ofStatus.stream()).toList();
    }

    private boolean isCustomers(String place) {
        Boolean known = customersByPlace.get(place);
        if (known == null) {
            known = CUSTOMERS_LOCATION.matcher(place).find();
            if (customersByPlace.size() < REMEMBERED) {
                customersByPlace.put(place, known);
            }
        }
        return known;
    }

    /**
     * Finds the two ends of a move by their values, whatever their headers: columns of locations that share names.
     *
     * @return whether there are such columns
     */
    private boolean findLocations() {
        int[] unclaimed = header.unclaimed();
        if (unclaimed.length == 0 && !header.has(KnownColumns.TO)) {
            return false;
        }
        List<List<String>> rows = table.firstRows();
        List<Integer> ends = new ArrayList<>();
        for (int column : unclaimed) {
            if (isPath(column, rows)) {
                ends.add(column);
            }
        }
        List<Integer> finals = ends.stream()
                .filter(column -> Vocabulary.says(FINAL, header.titles().get(column)))
                .toList();
        ends.removeAll(finals);
        boolean hasTo = header.has(KnownColumns.TO) || header.isNamed(KnownColumns.TO);
        if (!hasTo && !header.has(KnownColumns.FROM) && ends.size() == 2 && areEnds(ends.get(0), ends.get(1), rows)) {
            boolean reversed = toCustomers(ends.get(0), rows) > toCustomers(ends.get(1), rows);
            header.take(KnownColumns.FROM, ends.get(reversed ? 1 : 0));
            header.take(KnownColumns.TO, ends.get(reversed ? 0 : 1));
        } else if (!hasTo
                && header.has(KnownColumns.FROM)
                && ends.size() == 1
                && areEnds(header.column(KnownColumns.FROM), ends.get(0), rows)) {
            header.take(KnownColumns.TO, ends.get(0));
        } else if (header.has(KnownColumns.TO)
                && !header.has(KnownColumns.FROM)
                && !header.isNamed(KnownColumns.FROM)
                && ends.size() == 1) {
            header.take(KnownColumns.FROM, ends.get(0));
        } else if (!hasTo && !typed) {
            Stream.concat(finals.stream(), ends.stream())
                    .filter(column -> toCustomers(column, rows) > 0)
                    .findFirst()
                    .ifPresent(
                            column -> doubtDestination(column, "no column surely holds each move's own destination"));
        }
        return header.has(KnownColumns.TO) && isPath(header.column(KnownColumns.TO), rows);
    }

    private void doubtDestination(int column, String why) {
        String title = header.titles().get(column);
        List<String> places = table.firstRows().stream()
                .map(row -> row.get(column))
                .distinct()
                .limit(50)
                .toList();
        doubts.add(new ColumnDoubt(
                column,
                title,
                "The column " + Table.quoted(title) + " holds locations, such as " + ColumnProfile.listed(places)
                        + ", but " + why + ", so sales cannot be told from other moves.",
                header.has(KnownColumns.TO) ? List.of() : List.of(KnownColumns.TO.name()),
                places));
    }

    /** Document numbers such as WH/OUT/00012 are paths too, but each is used a few times at most. */
    private boolean isPath(int column, List<List<String>> rows) {
        List<String> cells = rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long paths = cells.stream()
                .filter(cell -> isCustomers(cell) || (PATH.matcher(cell).matches() && !cell.matches(".*/\\D*\\d{3,}")))
                .count();
        return 2 * paths > cells.size();
    }

    private boolean areEnds(int one, int other, List<List<String>> rows) {
        Set<String> places = rows.stream().map(row -> row.get(one)).collect(Collectors.toSet());
        return rows.stream().anyMatch(row -> !row.get(other).isEmpty() && places.contains(row.get(other)))
                || toCustomers(one, rows) + toCustomers(other, rows) > 0;
    }

    private long toCustomers(int column, List<List<String>> rows) {
        return rows.stream().filter(row -> isCustomers(row.get(column))).count();
    }

    /** Looks ahead for a destination named as Odoo names the customers' location. */
    private boolean namesCustomers(Supplier<Table> again) {
        try (Table ahead = again.get()) {
            while (ahead.next()) {
                if (isCustomers(ahead.text(to))) {
                    return true;
                }
            }
        }
        return false;
    }
}
