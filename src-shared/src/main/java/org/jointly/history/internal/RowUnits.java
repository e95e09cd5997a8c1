package org.jointly.history.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointly.history.ItemUnits;
import org.jointly.tables.Header;
import org.jointly.tables.Table;

/** Puts a row's quantity into its item's stock unit. Adding boxes to pieces would go unnoticed. */
final class RowUnits {
    private static final int MOST_NAMES = 1_000;
    private static final int FEW_UNITS = 20;
    private static final Pattern PIECE = Pattern.compile("units?|unit s|each|ea|pcs?|pce|pieces?|nos?|items?|stk|st"
            + "|stuck|einheit|einheiten|einheit en|unites?|unite s|unidad|unidades|stuks?|pz|pezzi|unita|un|szt");
    private static final Pattern DOZEN =
            Pattern.compile("dozens?|dozen s|doz|dz|dutzende?|douzaines?|docenas?|dozijn(?:en)?|dozzin[ae]|duzias?");
    private static final Pattern PACK_OF =
            Pattern.compile("(?:pack|box|case|carton|bag|set|karton|packung) (?:of |a |mit |de )?(\\d{1,6})");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("weight|gewicht|purchas|einkauf|price|preis|type|base|basis");
    private static final Map<String, UnitSize> MEASURES = Map.ofEntries(
            Map.entry("mg", new UnitSize("mass", 0.001)),
            Map.entry("g", new UnitSize("mass", 1)),
            Map.entry("kg", new UnitSize("mass", 1000)),
            Map.entry("mm", new UnitSize("length", 1)),
            Map.entry("cm", new UnitSize("length", 10)),
            Map.entry("m", new UnitSize("length", 1000)),
            Map.entry("ml", new UnitSize("volume", 1)),
            Map.entry("l", new UnitSize("volume", 1000)));

    /** Units of one measure convert by the ratio of their sizes. */
    private record UnitSize(String measure, double size) {}

    private final Table table;
    private final WantedItems items;
    private final int unitColumn;
    private final Map<String, String> firstUnitBySku = new HashMap<>();
    private final Map<String, UnitSize> sizes = new HashMap<>();

    /** Also takes an unused column that holds the names of units, whatever its header. */
    RowUnits(Table table, WantedItems items) {
        this.table = table;
        this.items = items;
        Header header = table.header();
        if (!header.has(KnownColumns.UNIT) && !header.isNamed(KnownColumns.UNIT) && header.unclaimed().length > 0) {
            List<List<String>> rows = table.firstRows();
            int[] columns = Arrays.stream(header.unclaimed())
                    .filter(column ->
                            !Vocabulary.says(OTHER_UNIT, header.titles().get(column)) && holdsUnits(column, rows))
                    .toArray();
            if (columns.length == 1) {
                header.take(KnownColumns.UNIT, columns[0]);
            }
        }
        this.unitColumn = table.header().column(KnownColumns.UNIT);
    }

    /** How many of the unit {@code to} make one of {@code from}, or 0 if their names do not tell. */
    static double factor(String from, String to) {
        return factor(size(from), size(to));
    }

    /** The row's {@code conversion_factor}, or 1. */
    static double givenFactor(Table table) {
        double factor = table.number(KnownColumns.CONVERSION_FACTOR, 1);
        if (factor <= 0) {
            throw table.bad(
                    "conversion_factor is " + table.text(KnownColumns.CONVERSION_FACTOR) + ", but must be above 0",
                    "Give the stock units in one of the row's units.");
        }
        return factor;
    }

    /**
     * The stock units in one of the current row's units. Where the stock unit is not known, it is the item's first.
     *
     * @throws UnreadableItemException if nothing tells
     */
    double toStockUnits(String sku) {
        if (!table.text(KnownColumns.CONVERSION_FACTOR).isEmpty()) {
            return givenFactor(table);
        }
        String unit = table.text(unitColumn);
        if (unit.isEmpty()) {
            return 1;
        }
        ItemUnits known = items.units(sku);
        String stock = known.stock().isEmpty() ? firstUnitBySku.computeIfAbsent(sku, key -> unit) : known.stock();
        if (unit.equalsIgnoreCase(stock)) {
            return 1;
        }
        boolean asBought = !known.stock().isEmpty() && unit.equalsIgnoreCase(known.purchase());
        double factor = asBought && known.stockPerPurchase() > 0
                ? known.stockPerPurchase()
                : factor(remembered(unit), remembered(stock));
        // With no stock unit known, only single pieces are sure to be it.
        boolean sure =
                !known.stock().isEmpty() || factor == 1 || remembered(stock).equals(new UnitSize("count", 1));
        if (factor == 0 || !sure) {
            throw new UnreadableItemException(table.place() + ": unit is " + quoted(unit) + ", but "
                    + (known.stock().isEmpty() ? "earlier rows have " : "the item is stocked in ") + quoted(stock)
                    + ". Export stock units or add a conversion_factor column. If the two are the same, pass"
                    + " --columns unit= to ignore the column.");
        }
        if (factor != 1) {
            table.note("Rows in " + Table.quoted(unit) + " are put into their item's stock unit.");
        }
        return factor;
    }

    /** Short words are too often something else: M and L are sizes, and "No" is an answer. */
    private static boolean holdsUnits(int column, List<List<String>> rows) {
        Map<String, Long> counts =
                rows.stream().collect(Collectors.groupingBy(row -> row.get(column), Collectors.counting()));
        return counts.size() <= FEW_UNITS
                && counts.entrySet().stream()
                        .anyMatch(unit -> unit.getKey().length() > 2
                                && size(unit.getKey()).measure().equals("count"));
    }

    private static String quoted(String unit) {
        return Table.quoted(unit.toLowerCase(Locale.ROOT));
    }

    private UnitSize remembered(String unit) {
        return sizes.size() < MOST_NAMES ? sizes.computeIfAbsent(unit, RowUnits::size) : size(unit);
    }

    private static double factor(UnitSize from, UnitSize to) {
        return from.measure().equals(to.measure()) && to.size() > 0 ? from.size() / to.size() : 0;
    }

    private static UnitSize size(String unit) {
        String words = Vocabulary.words(unit);
        Matcher pack = PACK_OF.matcher(words);
        if (pack.matches()) {
            return new UnitSize("count", Integer.parseInt(pack.group(1)));
        }
        if (PIECE.matcher(words).matches() || DOZEN.matcher(words).matches()) {
            return new UnitSize("count", PIECE.matcher(words).matches() ? 1 : 12);
        }
        return MEASURES.getOrDefault(words, new UnitSize("named " + words.replaceFirst("e?s$", ""), 1));
    }
}
