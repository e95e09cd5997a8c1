package org.jointly.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.history.internal.SkuMatcher;
import org.jointly.history.internal.StockReader;
import org.jointly.history.internal.WantedItems;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;

/**
 * A stock file as it was read. One bad row refuses the whole file.
 *
 * @param levels one for each item, with its rows added up
 */
public record StockFile(List<StockLevel> levels, Reading reading) {
    /** Room for an export of a whole warehouse. */
    public static final int MOST_ITEMS = 200_000;

    private static final int NAMED = 5;

    public StockFile {
        levels = List.copyOf(levels);
    }

    public static StockFile read(TableSource source, ReadOptions options) {
        return StockReader.readGroup(source, null, options);
    }

    /** Reads the rows of {@code skus} from an export that covers other items too, whose odd cells then do no harm. */
    public static StockFile readOnly(TableSource source, List<String> skus, ReadOptions options) {
        return StockReader.readGroup(source, new WantedItems(skus, Map.of(), List.of()), options);
    }

    /**
     * The same file with a level of 0 for each of {@code skus} that has no row, as many ERPs export none for an item that
     * is out of stock. The reading names them.
     *
     * @throws InputException if no item has a row, which is likelier a wrong file than an empty warehouse
     */
    public StockFile withZeroFor(List<String> skus) {
        SkuMatcher codes = new SkuMatcher(skus);
        Set<String> missing = new LinkedHashSet<>(skus);
        levels.forEach(level -> missing.remove(codes.match(level.sku())));
        if (missing.isEmpty()) {
            return this;
        }
        if (missing.size() == skus.size() && skus.size() > 1) {
            throw new InputException(reading.file() + " has no row for any of the group's items. Check that it is the"
                    + " right file, with the same codes.");
        }
        List<StockLevel> all = new ArrayList<>(levels);
        missing.forEach(sku -> all.add(new StockLevel(sku, 0, 0, 0)));
        String named = missing.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (missing.size() > NAMED ? " and " + (missing.size() - NAMED) + " more" : "");
        return new StockFile(all, reading.withNote("With no row, the stock is taken as 0: " + named + "."));
    }

    /** The same file with the group's codes spelt as in {@code skus}. Levels that then share a code are added up. */
    public StockFile speltAs(List<String> skus) {
        SkuMatcher codes = new SkuMatcher(skus);
        Map<String, StockLevel> respelt = new LinkedHashMap<>();
        for (StockLevel level : levels) {
            String sku = Objects.requireNonNullElse(codes.match(level.sku()), level.sku());
            respelt.merge(
                    sku, new StockLevel(sku, level.onHand(), level.onOrder(), level.reserved()), StockLevel::plus);
        }
        return new StockFile(new ArrayList<>(respelt.values()), reading);
    }

    /** As {@link #speltAs}, but without the items outside {@code skus}, for an export that covers several groups. */
    public StockFile only(List<String> skus) {
        Set<String> wanted = Set.copyOf(skus);
        return new StockFile(
                speltAs(skus).levels.stream()
                        .filter(level -> wanted.contains(level.sku()))
                        .toList(),
                reading);
    }

    /**
     * The inventory positions in the order of the problem's items.
     *
     * @throws InputException if the file has an item that the problem lacks, or lacks one that it has
     */
    public double[] positions(Problem problem) {
        try {
            return StockLevel.positions(levels, problem.skus());
        } catch (InputException e) {
            String hint = reading.notes().contains(Table.ENCODING_GUESSED) ? " " + Table.ENCODING_GUESSED : "";
            throw new InputException(e.getMessage() + hint, e).at(reading.file());
        }
    }
}
