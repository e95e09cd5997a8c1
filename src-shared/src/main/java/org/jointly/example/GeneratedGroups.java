package org.jointly.example;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.history.MinMax;
import org.jointly.history.StockLevel;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;

/** Generates example groups for tests, and the files in {@code examples/}. One seed gives the same figures, whatever the date. */
public final class GeneratedGroups {
    private static final int WEEKS = 78;
    private static final CostDefaults COSTS = new CostDefaults(0.25, 0.95);

    /**
     * What sets one group apart.
     *
     * @param unitCost of a middling item, as is {@code weeklyMean}
     * @param lumpiness the squared coefficient of variation of an item's weekly rate
     * @param step 1, or less for goods sold by weight
     * @param season how far the rate swings over a year, as a share of itself
     * @param weeksInStock the weeks of demand in stock today, beyond those of the lead time
     */
    private record GroupRecipe(
            String key,
            String name,
            String items,
            double orderCost,
            OrderTerms orderTerms,
            ItemTerms itemTerms,
            double unitCost,
            double weeklyMean,
            double lumpiness,
            double step,
            double season,
            double weeksInStock,
            boolean erpLevels) {}

    private static final List<GroupRecipe> RECIPES = List.of(
            new GroupRecipe(
                    "kitchenware",
                    "Kitchenware",
                    "Frying pan,Saucepan,Stock pot,Chef's knife,Bread knife,Cutting board,Mixing bowl,Colander,Whisk,"
                            + "Baking tray,Kettle,Pepper mill",
                    100,
                    OrderTerms.NONE,
                    ItemTerms.NONE,
                    12,
                    4,
                    0.4,
                    1,
                    0,
                    0.2,
                    false),
            new GroupRecipe(
                    "fasteners",
                    "Fasteners",
                    "Hex bolt M8,Hex bolt M10,Hex nut M8,Hex nut M10,Washer 8 mm,Washer 10 mm,Wood screw,Wall anchor",
                    60,
                    OrderTerms.NONE,
                    new ItemTerms(2, 50, 100, 0, 0),
                    0.5,
                    160,
                    0.2,
                    1,
                    0,
                    0.7,
                    true),
            new GroupRecipe(
                    "coffee",
                    "Coffee by the kilo",
                    "House blend,Espresso roast,Filter roast,Decaffeinated,Single origin,Dark roast",
                    45,
                    new OrderTerms(1500, 0, 0, 0),
                    new ItemTerms(1, 5, 0, 0, 0),
                    14,
                    12,
                    0.1,
                    0.1,
                    0,
                    5,
                    false),
            new GroupRecipe(
                    "pump-spares",
                    "Pump spares",
                    "Shaft seal,Impeller,Bearing set,Gasket kit,Wear ring,Coupling,Check valve,Pressure gauge,Strainer",
                    120,
                    OrderTerms.NONE,
                    new ItemTerms(6, 0, 4, 0, 0),
                    48,
                    0.7,
                    1.5,
                    1,
                    0,
                    1,
                    true),
            new GroupRecipe(
                    "garden",
                    "Garden supplies",
                    "Potting soil,Bark mulch,Lawn seed,Plant food,Clay pot,Watering can,Garden hose",
                    150,
                    new OrderTerms(0, 6000, 0, 0),
                    new ItemTerms(1, 12, 0, 2.5, 0),
                    6,
                    30,
                    0.15,
                    1,
                    0.6,
                    12,
                    false));

    private GeneratedGroups() {}

    /**
     * Five groups with 78 weeks of sales up to the week before {@code today}. Between them they have lead times, packs,
     * minimums, a capacity, fractional units, slow items, a season and the ERP's own levels. The first has twelve items
     * with no terms, and low stock.
     */
    public static List<GeneratedGroup> all(long seed, LocalDate today) {
        return RECIPES.stream().map(recipe -> generate(recipe, seed, today)).toList();
    }

    private static GeneratedGroup generate(GroupRecipe recipe, long seed, LocalDate today) {
        RandomGenerator random = new Well19937c(31 * seed + recipe.key().hashCode());
        List<String> names = List.of(recipe.items().split(",", -1));
        List<CatalogueItem> items = new ArrayList<>();
        List<StockLevel> stock = new ArrayList<>();
        double[][] sales = new double[names.size()][];
        String prefix = recipe.key().substring(0, 3).toUpperCase(Locale.ROOT);
        int leadTime = recipe.itemTerms().leadTimeWeeks();
        for (int i = 0; i < names.size(); i++) {
            String sku = prefix + "-" + (101 + i);
            double unitCost = Math.rint(100 * recipe.unitCost() * scatter(random)) / 100;
            double mean = recipe.weeklyMean() * scatter(random);
            double holdingCost = COSTS.holdingCost(unitCost);
            MinMax levels = new MinMax(Math.ceil(mean * (1.5 * leadTime + 2)), Math.ceil(mean * (1.5 * leadTime + 12)));
            items.add(new CatalogueItem(
                    sku,
                    names.get(i),
                    unitCost,
                    holdingCost,
                    COSTS.backlogCost(holdingCost),
                    recipe.itemTerms(),
                    recipe.erpLevels() ? levels : null));
            sales[i] = weeks(recipe, mean, random);
            double onHand = Math.rint(mean * (leadTime + recipe.weeksInStock() * scatter(random)));
            stock.add(new StockLevel(sku, onHand, 0, i % 4 == 3 ? Math.rint(mean / 2) : 0));
        }
        Catalogue catalogue = new Catalogue(items);
        return new GeneratedGroup(
                recipe.key(),
                recipe.name() + " (generated)",
                recipe.orderCost(),
                recipe.orderTerms(),
                catalogue,
                DemandHistory.of(today.with(DayOfWeek.MONDAY).minusWeeks(WEEKS), catalogue.skus(), sales),
                stock);
    }

    /** Negative-binomial weeks: Poisson counts at a rate that is itself gamma-distributed. */
    private static double[] weeks(GroupRecipe recipe, double mean, RandomGenerator random) {
        GammaDistribution noise = new GammaDistribution(random, 1 / recipe.lumpiness(), recipe.lumpiness());
        RandomDataGenerator counts = new RandomDataGenerator(random);
        double[] weeks = new double[WEEKS];
        for (int week = 0; week < WEEKS; week++) {
            double rate = mean * noise.sample() * (1 + recipe.season() * Math.sin(2 * Math.PI * week / 52));
            weeks[week] = Numbers.tidy(recipe.step() * counts.nextPoisson(Math.max(1e-9, rate / recipe.step())));
        }
        return weeks;
    }

    /** A factor from one half to two. */
    private static double scatter(RandomGenerator random) {
        return Math.pow(2, 2 * random.nextDouble() - 1);
    }
}
