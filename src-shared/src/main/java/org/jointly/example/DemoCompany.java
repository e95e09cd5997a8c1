package org.jointly.example;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jointly.company.FileRole;
import org.jointly.tables.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * Generates the exports of the demo's company: three years of sales with seasons, promotions, an overstocked item and a dead one, up to last week. Its
 * stock is that of {@link DemoSupplier#pastWeeks} ago, for the engine to play forward. Not public API.
 */
public final class DemoCompany {
    public static final String NAME = "Example Home and Garden";

    private static final int WEEKS = 156;
    private static final int WORKING_DAYS = 5;
    private static final int QUARTER = 13;
    private static final int NEXT_PROMOTION = 1;
    private static final String OVERSTOCKED = "LIG-111";
    private static final int OVERSTOCK_WEEKS = 90;
    private static final String DEAD = "CLE-115";
    private static final int DEAD_WEEKS = 60;
    private static final double PROMOTION_LIFT = 2.2;
    private static final double PAYDAY_SWING = 0.6;
    private static final double WANDER_KEPT = 0.97;

    private final RandomGenerator random;
    private final LocalDate monday;
    private final CsvWriter suppliers =
            file("supplier", "order_cost", "freight", "free_freight_from", "min_order_value", "fill_rate");
    private final CsvWriter items = file(
            "sku",
            "description",
            "supplier",
            "unit_cost",
            "holding_rate",
            "service_level",
            "lead_time_weeks",
            "pack_size",
            "price_breaks",
            "min_level",
            "max_level");
    private final CsvWriter sales = file("sku", "date", "quantity");
    private final CsvWriter stock = file("sku", "on_hand", "on_order");
    private final CsvWriter events = file("sku", "date", "promotion");

    private DemoCompany(long seed, LocalDate today) {
        this.random = new Well19937c(seed);
        this.monday = today.with(DayOfWeek.MONDAY);
    }

    /** The CSV files. The seasons follow the calendar, so one seed gives the same files only within one week. */
    public static Map<FileRole, String> files(long seed, LocalDate today) {
        DemoCompany company = new DemoCompany(seed, today);
        DemoSupplier.ALL.forEach(company::add);
        return new EnumMap<>(Map.of(
                FileRole.SUPPLIERS, company.suppliers.toString(),
                FileRole.ITEMS, company.items.toString(),
                FileRole.SALES, company.sales.toString(),
                FileRole.STOCK, company.stock.toString(),
                FileRole.EVENTS, company.events.toString()));
    }

    private void add(DemoSupplier supplier) {
        DemoSupplier.Terms terms = supplier.terms();
        suppliers.row(
                supplier.name(),
                terms.orderCost(),
                given(terms.freight()),
                given(terms.freeFreightFrom()),
                given(terms.minValue()),
                supplier.equals(DemoSupplier.STEADY) ? null : "98%");
        List<String> names = supplier.itemNames();
        for (int i = 0; i < names.size(); i++) {
            String sku = supplier.prefix() + "-" + (101 + i);
            double mean = supplier.goods().weeklyMean() * scatter();
            addItem(supplier, sku, names.get(i), mean);
            addHistory(supplier, sku, mean, supplier.goods().consumer() && i % 3 == 0);
        }
    }

    /** Its min/max levels are the company's old rule: set once from the average, with no regard to the season. */
    private void addItem(DemoSupplier supplier, String sku, String name, double mean) {
        DemoSupplier.Terms terms = supplier.terms();
        double price = cents(supplier.goods().unitCost() * scatter());
        int pack = Math.max(1, terms.pack());
        long breakFrom = pack * (long) Math.ceil(terms.breakWeeks() * mean / pack);
        double min = Math.ceil(mean * (1.5 * terms.leadWeeks() + 2));
        items.row(
                sku,
                name,
                supplier.name(),
                price,
                "25%",
                "97%",
                terms.leadWeeks(),
                given(terms.pack()),
                breakFrom == 0 ? null : breakFrom + "=" + cents(0.98 * price),
                min,
                min + Math.ceil(6 * mean));
    }

    /** Negative-binomial weeks: Poisson days at a weekly rate that is itself gamma-distributed. */
    private void addHistory(DemoSupplier supplier, String sku, double mean, boolean promoted) {
        DemoSupplier.Goods goods = supplier.goods();
        GammaDistribution noise = new GammaDistribution(random, 1 / goods.lumpiness(), goods.lumpiness());
        RandomDataGenerator counts = new RandomDataGenerator(random);
        int promotionWeek = NEXT_PROMOTION + 3 * DemoSupplier.ALL.indexOf(supplier) - 3;
        double level = 0;
        for (int week = -WEEKS; week < QUARTER; week++) {
            LocalDate start = monday.plusWeeks(week);
            boolean promotion = promoted && Math.floorMod(week - promotionWeek, QUARTER) == 0;
            if (promotion) {
                events.row(sku, start, 1);
            }
            level = WANDER_KEPT * level + goods.wander() * random.nextGaussian();
            double season = goods.season() * Math.cos(2 * Math.PI * (start.getDayOfYear() - goods.peakDay()) / 365);
            double usual = mean * Math.exp(level + season);
            if (week == -supplier.pastWeeks()) {
                // Low enough for the late supplier that the first week has an order.
                double spare =
                        supplier.lateWeeks() > 0 ? 1.5 : sku.equals(OVERSTOCKED) ? OVERSTOCK_WEEKS : 3 * scatter();
                stock.row(sku, Math.ceil(usual * (supplier.terms().leadWeeks() + spare)), 0);
            }
            double rate = usual * noise.sample() * (promotion ? PROMOTION_LIFT : 1);
            int end = sku.equals(DEAD) ? -DEAD_WEEKS : 0;
            for (int day = 0; week < end && day < WORKING_DAYS; day++) {
                LocalDate date = start.plusDays(day);
                long sold =
                        counts.nextPoisson(Math.max(1e-9, rate / WORKING_DAYS * (goods.consumer() ? payday(date) : 1)));
                if (sold > 0) {
                    sales.row(sku, date, sold);
                }
            }
        }
    }

    /** Households buy most as a month begins. The plain forecast does not look for this, and the demand network does. */
    private static double payday(LocalDate date) {
        return 1 + PAYDAY_SWING * Math.cos(2 * Math.PI * (date.getDayOfMonth() - 3) / date.lengthOfMonth());
    }

    /** A factor from one half to two. */
    private double scatter() {
        return Math.pow(2, 2 * random.nextDouble() - 1);
    }

    private static double cents(double amount) {
        return Math.rint(100 * amount) / 100;
    }

    private static @Nullable Double given(double term) {
        return term == 0 ? null : term;
    }

    private static CsvWriter file(String... columns) {
        return new CsvWriter().row("# Generated example data").row(List.of(columns));
    }
}
