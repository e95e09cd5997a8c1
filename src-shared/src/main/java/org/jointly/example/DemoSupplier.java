package org.jointly.example;

import java.util.List;

/**
 * The recipe for one supplier of the {@link DemoCompany}. Not public API.
 *
 * @param prefix of its items' codes
 * @param items their names, with commas between
 */
public record DemoSupplier(String name, String prefix, String items, Goods goods, Terms terms) {
    /**
     * How a middling item sells. Each item's price and rate lie between half and twice these.
     *
     * @param lumpiness the squared coefficient of variation of a week's rate
     * @param wander the weekly standard deviation of the rate's logarithm, which is pulled back slowly
     * @param season how far the rate's logarithm swings over a year
     * @param peakDay of the year
     * @param consumer whether sales follow payday, and a third of the items are on promotion for a week in each quarter
     */
    public record Goods(
            double unitCost,
            double weeklyMean,
            double lumpiness,
            double wander,
            double season,
            int peakDay,
            boolean consumer) {}

    /**
     * What the supplier asks. A term of 0 does not apply.
     *
     * @param breakWeeks the weeks of sales that a line must reach to be 2% cheaper
     */
    public record Terms(
            double orderCost,
            int leadWeeks,
            int pack,
            double freight,
            double freeFreightFrom,
            double minValue,
            int breakWeeks) {}

    /** Its demand is steady, as the paper's network needs. */
    public static final DemoSupplier STEADY = new DemoSupplier(
            "Example Kitchenware",
            "KIT",
            "Frying pan,Saucepan,Stock pot,Chef's knife,Bread knife,Cutting board,Mixing bowl,Colander,Whisk,Baking tray,Kettle,Pepper mill",
            new Goods(12, 8, 0.2, 0, 0, 0, false),
            new Terms(60, 1, 0, 0, 0, 0, 0));

    /** One of its orders is late. */
    public static final DemoSupplier LATE = new DemoSupplier(
            "Example Pumps",
            "PUM",
            "Shaft seal,Impeller,Bearing set,Gasket kit,Wear ring,Coupling,Check valve,Pressure gauge,Strainer,Float switch",
            new Goods(48, 1.5, 0.5, 0.02, 0, 0, false),
            new Terms(120, 6, 0, 0, 0, 0, 0));

    public static final List<DemoSupplier> ALL = List.of(
            STEADY,
            new DemoSupplier(
                    "Example Coffee Roasters",
                    "COF",
                    "House blend 250 g,House blend 1 kg,Espresso roast 250 g,Espresso roast 1 kg,Filter roast 250 g,Filter roast 1 kg,"
                            + "Decaffeinated 250 g,Single origin 250 g,Dark roast 250 g,Dark roast 1 kg,Drinking chocolate,Breakfast tea,"
                            + "Green tea,Mint tea,Paper filters",
                    new Goods(7, 25, 0.04, 0.04, 0.15, 15, true),
                    new Terms(10, 1, 6, 25, 1500, 0, 0)),
            new DemoSupplier(
                    "Example Garden Supplies",
                    "GAR",
                    "Potting soil 20 l,Potting soil 50 l,Bark mulch,Lawn seed,Lawn feed,Tomato food,Rose food,Clay pot 15 cm,Clay pot 25 cm,"
                            + "Seed tray,Watering can,Garden hose,Hose nozzle,Secateurs,Trowel,Hand fork,Garden gloves,Bamboo canes,Twine,Plant labels",
                    new Goods(6, 25, 0.1, 0.05, 0.9, 130, true),
                    new Terms(40, 2, 12, 45, 2500, 0, 0)),
            new DemoSupplier(
                    "Example Lights",
                    "LIG",
                    "Tea lights,Dinner candles,Pillar candle,Scented candle,Lantern,Candlestick,String lights 5 m,String lights 10 m,"
                            + "LED bulb E14,LED bulb E27,Desk lamp,Night light,Torch,Head torch,Batteries AA,Batteries AAA,Timer plug,Extension lead",
                    new Goods(5, 30, 0.08, 0.05, 0.7, 345, true),
                    new Terms(60, 3, 10, 0, 0, 0, 12)),
            new DemoSupplier(
                    "Example Fasteners",
                    "FAS",
                    "Hex bolt M6,Hex bolt M8,Hex bolt M10,Hex nut M6,Hex nut M8,Hex nut M10,Washer 6 mm,Washer 8 mm,Washer 10 mm,"
                            + "Wood screw 30 mm,Wood screw 50 mm,Wood screw 80 mm,Wall plug 6 mm,Wall plug 8 mm,Wall anchor,Cup hook,"
                            + "Angle bracket,Hinge,Cable tie,Hose clip",
                    new Goods(0.4, 200, 0.2, 0.05, 0, 0, false),
                    new Terms(20, 2, 100, 35, 4000, 0, 12)),
            new DemoSupplier(
                    "Example Cleaning Products",
                    "CLE",
                    "Washing-up liquid,Dishwasher tablets,Laundry liquid,Fabric softener,Glass cleaner,Floor cleaner,Descaler,Oven cleaner,"
                            + "Hand soap,Sponges,Microfibre cloths,Rubber gloves,Bin bags 30 l,Bin bags 60 l,Mop,Dustpan and brush",
                    new Goods(3, 50, 0.06, 0.06, 0.1, 90, true),
                    new Terms(25, 1, 12, 0, 0, 800, 0)),
            LATE);

    public List<String> itemNames() {
        return List.of(items.split(",", -1));
    }

    /** Of the weeks that the demo plays. The late supplier's first order in them is overdue by now. */
    public int pastWeeks() {
        return lateWeeks() > 0 ? terms.leadWeeks() + lateWeeks() : 13;
    }

    public int lateWeeks() {
        return equals(LATE) ? 2 : 0;
    }
}
