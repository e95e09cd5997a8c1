package org.jointly.benchmark;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.planning.PlanningTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;

/**
 * A generated problem of two items with steady demand, no lead time, and some of a supplier's further terms.
 *
 * @param closedWeeks at the end of every {@link #period()}
 */
record TwoItemTerms(List<Stocked> items, double orderCost, Freight freight, int closedWeeks) {
    private static final int WEEKS_BETWEEN_CLOSURES = 26;
    private static final double INTEREST = 0.05;
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    enum Family {
        LINE_COSTS("Line costs"),
        FREE_FREIGHT("Free freight"),
        PRICE_BREAKS("Price breaks"),
        CLOSURE("A closure"),
        ALL("All four");

        final String label;

        Family(String label) {
            this.label = label;
        }

        boolean has(Family term) {
            return this == term || this == ALL;
        }
    }

    /** Demand and costs are by the week, and the costs include interest. */
    record Stocked(
            double mean, double dispersion, double price, double holding, double backlog, ItemBuyingTerms terms) {}

    static TwoItemTerms draw(Family family, SplittableRandom random) {
        double cycle = random.nextDouble(2.5, 6);
        List<Stocked> items = new ArrayList<>();
        for (double mean : new double[] {random.nextDouble(1.5, 3), random.nextDouble(0.3, 1.5)}) {
            double price = random.nextDouble(10, 40);
            double holding = 0.3 * price / 52;
            ItemBuyingTerms terms = ItemBuyingTerms.NONE;
            if (family.has(Family.LINE_COSTS)) {
                terms = terms.withLineCost(random.nextDouble(0.3, 3));
            }
            if (family.has(Family.PRICE_BREAKS)) {
                double from = Math.ceil(mean * cycle * random.nextDouble(1, 2.2));
                terms = terms.withPriceBreaks(List.of(new PriceBreak(from, price * random.nextDouble(0.97, 0.995))));
            }
            double dispersion = random.nextBoolean() ? 1 : random.nextDouble(1.2, 2);
            items.add(new Stocked(mean, dispersion, price, holding, holding * random.nextDouble(5, 25), terms));
        }
        double orderCost =
                items.stream().mapToDouble(item -> item.holding() * item.mean()).sum() * cycle * cycle / 2;
        double cycleValue =
                items.stream().mapToDouble(item -> item.price() * item.mean()).sum() * cycle;
        Freight freight = family.has(Family.FREE_FREIGHT)
                ? new Freight(orderCost * random.nextDouble(0.2, 1.5), cycleValue * random.nextDouble(0.9, 2.2))
                : Freight.NONE;
        return new TwoItemTerms(items, orderCost, freight, family.has(Family.CLOSURE) ? random.nextInt(2, 7) : 0);
    }

    /** The weeks after which the problem repeats. */
    int period() {
        return closedWeeks == 0 ? 1 : WEEKS_BETWEEN_CLOSURES;
    }

    boolean open(int week) {
        return week % period() < period() - closedWeeks;
    }

    PlanningTerms termsIn(int week) {
        List<CatalogueItem> listed = new ArrayList<>();
        Map<String, ItemBuyingTerms> own = new HashMap<>();
        for (Stocked item : items) {
            String sku = "item-" + listed.size();
            double interest = INTEREST * item.price();
            listed.add(CatalogueItem.of(
                    sku, item.price(), 52 * item.holding() - interest, 52 * item.backlog() + interest));
            own.put(sku, item.terms());
        }
        List<SupplierCalendar.Closure> closures = IntStream.rangeClosed(1, closedWeeks == 0 ? 0 : 8)
                .mapToObj(count -> START.plusWeeks((long) count * period()))
                .map(reopens -> new SupplierCalendar.Closure(reopens.minusWeeks(closedWeeks), reopens.minusDays(1)))
                .toList();
        return new PlanningTerms(new Catalogue(listed), orderCost, INTEREST, OrderTerms.NONE)
                .withBuying(
                        new BuyingTerms(own, freight, new SupplierCalendar(1, START, closures)), START.plusWeeks(week));
    }

    List<ItemForecast> forecasts() {
        return items.stream()
                .map(item -> new ItemForecast(new double[] {item.mean()}, new double[0], item.dispersion(), 0, 0, 1))
                .toList();
    }

    /** What an order costs above the lowest price of its goods, which no policy avoids. */
    double priceOf(int first, int second) {
        double price = orderCost;
        double value = 0;
        for (int i = 0; i < 2; i++) {
            Stocked item = items.get(i);
            int units = i == 0 ? first : second;
            double paid = units * item.terms().unitPrice(item.price(), units);
            value += paid;
            price += paid - units * item.terms().unitPrice(item.price(), Double.MAX_VALUE);
            price += units > 0 ? item.terms().lineCost() : 0;
        }
        return first + second == 0 ? 0 : price + freight.on(value);
    }
}
