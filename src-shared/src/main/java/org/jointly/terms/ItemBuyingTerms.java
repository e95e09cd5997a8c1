package org.jointly.terms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;

/**
 * One item's further terms. A 0 means that the term does not apply. Money is in the site's currency.
 *
 * @param lostSaleCost of one unit that finds no stock. Above 0, such demand is lost and the backlog cost is not used
 * @param fillRate the share of units to meet from stock, such as 0.98. It sets the stock in place of a shortage cost
 * @param lineCost paid for each order that holds the item
 * @param priceBreaks kept in order of quantity. Below the first, the item's unit cost applies
 * @param leadTimeSpread the standard deviation of the lead time, in weeks
 * @param shelfLifeWeeks no order leaves more in stock than is forecast to sell within this many weeks of its arrival
 */
public record ItemBuyingTerms(
        double lostSaleCost,
        double fillRate,
        double lineCost,
        List<PriceBreak> priceBreaks,
        double leadTimeSpread,
        int shelfLifeWeeks) {

    /** In weeks. */
    public static final int LONGEST_SHELF_LIFE = 5200;

    public static final ItemBuyingTerms NONE = new ItemBuyingTerms(0, 0, 0, List.of(), 0, 0);

    public ItemBuyingTerms {
        TermRanges.require("The cost of a lost sale", lostSaleCost, TermRanges.LARGEST, "Give the margin on one unit.");
        if (fillRate != 0 && !(fillRate >= 0.5 && fillRate <= 0.9999)) {
            throw new InputException("The fill rate is " + Numbers.plain(100 * fillRate)
                    + "%, but must be from 50% to 99.99%. Give the share of units to meet from stock, such as 98%.");
        }
        TermRanges.require("The line cost", lineCost, TermRanges.LARGEST, "Give the cost of one line on an order.");
        TermRanges.require("The lead time's spread", leadTimeSpread, ItemTerms.LONGEST_LEAD_TIME, "Give it in weeks.");
        TermRanges.require("The shelf life", shelfLifeWeeks, LONGEST_SHELF_LIFE, "Give it in weeks, or leave it out.");
        priceBreaks = priceBreaks.stream()
                .sorted(Comparator.comparingDouble(PriceBreak::quantity))
                .toList();
        for (int k = 1; k < priceBreaks.size(); k++) {
            PriceBreak smaller = priceBreaks.get(k - 1);
            PriceBreak larger = priceBreaks.get(k);
            if (larger.quantity() == smaller.quantity() || larger.unitCost() > smaller.unitCost()) {
                throw new InputException("The price breaks contradict each other: "
                        + Numbers.plain(smaller.unitCost()) + " from " + Numbers.plain(smaller.quantity())
                        + " units, and " + Numbers.plain(larger.unitCost()) + " from "
                        + Numbers.plain(larger.quantity())
                        + ". Give one price for each quantity, and none higher than that of a smaller quantity.");
            }
        }
    }

    public boolean losesSales() {
        return lostSaleCost > 0;
    }

    /** For policies under which demand must wait: a unit that is short for one week costs what losing it would. */
    public double backlogCostOfLosing() {
        return Numbers.tidy(lostSaleCost * Demand.WEEKS_A_YEAR);
    }

    /** The price of each unit on a line of this quantity. */
    public double unitPrice(double listPrice, double quantity) {
        double price = listPrice;
        for (PriceBreak next : priceBreaks) {
            price = quantity >= next.quantity() * (1 - 1e-9) ? next.unitCost() : price;
        }
        return price;
    }

    /** The next break that would lower the price of a line of this quantity. */
    public Optional<PriceBreak> nextBreak(double listPrice, double quantity) {
        double paid = unitPrice(listPrice, quantity);
        return priceBreaks.stream()
                .filter(next -> next.quantity() > quantity && next.unitCost() < paid)
                .findFirst();
    }

    public ItemBuyingTerms withLostSaleCost(double cost) {
        return new ItemBuyingTerms(cost, fillRate, lineCost, priceBreaks, leadTimeSpread, shelfLifeWeeks);
    }

    public ItemBuyingTerms withFillRate(double share) {
        return new ItemBuyingTerms(lostSaleCost, share, lineCost, priceBreaks, leadTimeSpread, shelfLifeWeeks);
    }

    public ItemBuyingTerms withLineCost(double cost) {
        return new ItemBuyingTerms(lostSaleCost, fillRate, cost, priceBreaks, leadTimeSpread, shelfLifeWeeks);
    }

    public ItemBuyingTerms withPriceBreaks(List<PriceBreak> breaks) {
        return new ItemBuyingTerms(lostSaleCost, fillRate, lineCost, breaks, leadTimeSpread, shelfLifeWeeks);
    }

    public ItemBuyingTerms withLeadTimeSpread(double weeks) {
        return new ItemBuyingTerms(lostSaleCost, fillRate, lineCost, priceBreaks, weeks, shelfLifeWeeks);
    }

    public ItemBuyingTerms withShelfLife(int weeks) {
        return new ItemBuyingTerms(lostSaleCost, fillRate, lineCost, priceBreaks, leadTimeSpread, weeks);
    }
}
