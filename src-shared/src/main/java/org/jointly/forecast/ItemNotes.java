package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jointly.forecast.ForecastNote.Kind;
import org.jointly.problem.Numbers;

/** Tells a planner what the forecast made of an item's past. */
final class ItemNotes {
    /** Older stock-outs hardly bear on the forecast. */
    private static final int RECENT_WEEKS = 52;

    private final CleanSales item;
    private final String sku;
    private final int past;
    private final List<ForecastNote> notes;

    private ItemNotes(CleanSales item, List<ForecastNote> notes) {
        this.item = item;
        this.notes = notes;
        sku = item.series.sku();
        past = item.time.past();
    }

    static void add(CleanSales item, ItemForecast forecast, boolean likeFound, List<ForecastNote> notes) {
        ItemNotes writer = new ItemNotes(item, notes);
        writer.leftOut(forecast);
        writer.life(forecast, likeFound);
        writer.events();
    }

    private void leftOut(ItemForecast forecast) {
        for (int t : item.oneOffs) {
            note(
                    Kind.ONE_OFF_SALE,
                    "sold " + units(item.series.sales(item.time.week(t))) + " in the week of " + monday(t)
                            + ", far more than in its usual weeks. That week is left out as a one-off."
                            + " If such a sale will come again, enter it as a customer order.");
        }
        for (CleanSales.Gap gap : item.gaps) {
            String empty = "sold nothing in the " + (gap.end() - gap.start()) + " weeks from " + monday(gap.start());
            if (gap.end() == past) {
                note(
                        Kind.STOPPED_SELLING,
                        empty
                                + (forecast.mean(0, Weeks.AHEAD) == 0
                                        ? ", so no more sales are forecast."
                                        : ", so its forecast is lowered by the chance that it has stopped selling.")
                                + " If it is out of stock, mark those weeks as stock-outs.");
            } else if (gap.end() > past - RECENT_WEEKS) {
                note(
                        Kind.SUSPECTED_STOCK_OUT,
                        empty + ", and then sold again. Those weeks are left out as a suspected stock-out.");
            }
        }
        int marked = 0;
        boolean launched = false;
        for (int t = 0; t < past && item.time.week(t) < item.series.end(); t++) {
            double sales = item.series.sales(item.time.week(t));
            launched |= sales > 0;
            marked += launched && Double.isNaN(sales) && t >= past - RECENT_WEEKS ? 1 : 0;
        }
        if (marked > 0) {
            note(
                    Kind.MARKED_STOCK_OUT,
                    "has " + weeks(marked) + " marked as out of stock in its last year."
                            + " The forecast rests on the other weeks.");
        }
    }

    private void life(ItemForecast forecast, boolean likeFound) {
        ItemSetting setting = item.series.setting();
        int weeks = PlannerOverlay.weeksOnSale(item);
        int known = 0;
        int selling = 0;
        for (int t = Math.max(0, past - RECENT_WEEKS); t < past; t++) {
            known += item.usual[t] >= 0 ? 1 : 0;
            selling += item.usual[t] > 0 ? 1 : 0;
        }
        String remedy = " Give its expected sales or a like item.";
        if (weeks < PlannerOverlay.NEW_WEEKS && (likeFound || setting.expectedWeeklySales() != null)) {
            Double expected = setting.expectedWeeklySales();
            note(
                    Kind.NEW_ITEM,
                    "is new, with " + weeks(weeks) + " of sales. Its forecast starts from "
                            + (expected == null
                                    ? "that of " + setting.likeSku()
                                    : "the expected " + units(expected) + " a week")
                            + ", until its own sales take over.");
        } else if (weeks == 0 && forecast.mean(0, Weeks.AHEAD) == 0) {
            note(Kind.NO_SALES, "has no sales, so none are forecast." + remedy);
        } else if (weeks > 0 && weeks < PlannerOverlay.NEW_WEEKS && known <= weeks) {
            note(Kind.NEW_ITEM, "has only " + weeks(weeks) + " of sales, so its forecast is unsure." + remedy);
        } else if (weeks > 0 && weeks < PlannerOverlay.NEW_WEEKS) {
            note(
                    Kind.NEW_ITEM,
                    "first sold " + weeks(weeks) + " ago, and is still forecast as a rare seller."
                            + " If it is new, that is too low." + remedy);
        } else if (2 * selling < known && item.silenceBefore(past) == 0) {
            note(
                    Kind.INTERMITTENT,
                    "sold in only " + selling + " of its last " + known
                            + " weeks. Its forecast is an average, and most weeks will be empty.");
        }
        if (setting.likeSku() != null && !likeFound && weeks < PlannerOverlay.NEW_WEEKS) {
            note(
                    Kind.UNKNOWN_LIKE_ITEM,
                    "is set to sell like " + setting.likeSku() + ", which has no history here. Name an item that has.");
        }
        if (setting.lastSellingDate() != null) {
            note(
                    Kind.LAST_SELLING_DATE,
                    "has no forecast after its last selling date, " + setting.lastSellingDate() + ".");
        }
    }

    private void events() {
        LocalDate now = Weeks.monday(item.time.now());
        if (item.series.events().stream()
                .anyMatch(event -> event.kind() == DemandEvent.Kind.GIVEN_FORECAST
                        && !event.date().isBefore(now))) {
            note(Kind.GIVEN_FORECAST, "follows the given forecast in the weeks that have one.");
        }
        int first = 0;
        while (first < item.promotion.length && item.promotion[first] == 0) {
            first++;
        }
        if (first >= past && first < item.promotion.length) {
            note(
                    Kind.FIRST_PROMOTION,
                    "has its first promotion in the week of " + monday(first)
                            + ". Its lift is taken from other items' promotions, or as half as much again if there were none.");
        }
    }

    private void note(Kind kind, String text) {
        notes.add(new ForecastNote(sku, kind, sku + " " + text));
    }

    private LocalDate monday(int index) {
        return Weeks.monday(item.time.week(index));
    }

    private static String weeks(int count) {
        return count == 1 ? "1 week" : count + " weeks";
    }

    private static String units(double quantity) {
        return quantity == Math.rint(quantity)
                ? String.format(Locale.ROOT, "%,.0f", quantity)
                : Numbers.plain(quantity);
    }
}
