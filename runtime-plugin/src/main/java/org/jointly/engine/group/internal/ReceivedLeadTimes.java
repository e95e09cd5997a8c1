package org.jointly.engine.group.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.ItemTerms;

/** What the ERP's receipts say of a group's lead times. Those of the week itself are left out, so that a rerun agrees. */
final class ReceivedLeadTimes {
    private static final int LATEST = 30;

    /** With fewer orders of its own, an item that has no lead time takes the group's. */
    private static final int FEWEST_OWN = 3;

    /** It takes this many orders to doubt the lead time that the ERP states. */
    private static final int FEWEST_TO_DOUBT = 8;

    private final Week week;
    private final Map<String, Integer> stated = new TreeMap<>();

    /** The first goods of each order, the oldest first: of each item, and of any. */
    private final Map<String, Map<String, GoodsReceipt>> ofItem = new HashMap<>();

    private final Map<String, GoodsReceipt> ofGroup = new LinkedHashMap<>();

    ReceivedLeadTimes(List<ErpItem> items, List<GoodsReceipt> receipts, Week week) {
        this.week = week;
        items.forEach(item -> stated.put(item.sku(), item.terms().leadTimeWeeks()));
        receipts.stream()
                .filter(receipt ->
                        stated.containsKey(receipt.sku()) && receipt.received().isBefore(week.monday()))
                // An order that was entered after its goods came says nothing of the supplier.
                .filter(receipt -> !receipt.received().isBefore(receipt.ordered()))
                .sorted(Comparator.comparing(GoodsReceipt::received)
                        .thenComparing(GoodsReceipt::order)
                        .thenComparing(GoodsReceipt::sku))
                .forEach(receipt -> {
                    ofGroup.putIfAbsent(receipt.order(), receipt);
                    ofItem.computeIfAbsent(receipt.sku(), sku -> new LinkedHashMap<>())
                            .putIfAbsent(receipt.order(), receipt);
                });
    }

    /** The item's terms, with a learned lead time if it states none. */
    ItemTerms termsOf(ErpItem item) {
        ItemTerms terms = item.terms();
        return new ItemTerms(weeks(item.sku()), terms.packSize(), terms.minOrder(), terms.weight(), terms.volume());
    }

    /** The standard deviation of the lead time in weeks, or 0 with too few receipts. */
    double spread() {
        List<Receipts.Receipt> orders = ofGroup.values().stream()
                .map(receipt -> new Receipts.Receipt(receipt.order(), due(receipt), receipt.received()))
                .toList();
        return Receipts.NONE.with(orders, Set.of()).spreadBefore(week);
    }

    List<String> warnings() {
        List<String> learned = new ArrayList<>();
        List<String> slower = new ArrayList<>();
        stated.forEach((sku, weeks) -> {
            Map<String, GoodsReceipt> own = ofItem.getOrDefault(sku, Map.of());
            if (weeks(sku) != weeks) {
                learned.add(sku + " (" + inWords(weeks(sku)) + ")");
            } else if (own.size() >= FEWEST_TO_DOUBT && medianDays(own) >= 7L * (weeks + 1)) {
                slower.add(sku + " (" + medianDays(own) + " days, against " + inWords(weeks) + ")");
            }
        });
        List<String> warnings = new ArrayList<>();
        if (!learned.isEmpty()) {
            warnings.add("The ERP gives no lead time for " + Phrases.some(learned) + ", so it is taken from receipts.");
        }
        if (!slower.isEmpty()) {
            warnings.add("Deliveries usually take longer than the ERP's lead time for " + Phrases.some(slower)
                    + ". Lengthen it, or orders will come too late.");
        }
        return warnings;
    }

    private int weeks(String sku) {
        int given = stated.getOrDefault(sku, 0);
        if (given > 0 || ofGroup.isEmpty()) {
            return given;
        }
        Map<String, GoodsReceipt> own = ofItem.getOrDefault(sku, Map.of());
        return Math.min(ItemTerms.LONGEST_LEAD_TIME, ErpItem.weeksOf((double)
                medianDays(own.size() < FEWEST_OWN ? ofGroup : own)));
    }

    private LocalDate due(GoodsReceipt receipt) {
        return Objects.requireNonNullElseGet(
                receipt.due(), () -> receipt.ordered().plusWeeks(weeks(receipt.sku())));
    }

    private static long medianDays(Map<String, GoodsReceipt> orders) {
        long[] days = orders.values().stream()
                .skip(Math.max(0, orders.size() - LATEST))
                .mapToLong(receipt -> ChronoUnit.DAYS.between(receipt.ordered(), receipt.received()))
                .sorted()
                .toArray();
        return days[days.length / 2];
    }

    private static String inWords(int weeks) {
        return weeks + (weeks == 1 ? " week" : " weeks");
    }
}
