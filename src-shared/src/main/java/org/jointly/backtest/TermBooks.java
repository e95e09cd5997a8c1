package org.jointly.backtest;

import java.util.List;
import org.jointly.problem.Numbers;
import org.jointly.simulation.internal.OrderPrice;
import org.jointly.simulation.internal.Shelves;
import org.jointly.terms.ItemBuyingTerms;

/** What the further terms have cost one policy so far. */
final class TermBooks {
    private final List<ItemBuyingTerms> terms;
    private final OrderPrice price;
    private double lostUnits;
    private double lostSaleCost;
    private double lineCost;
    private double freightCost;
    private double priceCost;
    private double targeted;
    private double promised;
    private double met;

    TermBooks(List<ItemBuyingTerms> terms, OrderPrice price) {
        this.terms = terms;
        this.price = price;
    }

    /** @param value of the order's goods, at the prices paid */
    void chargeOrder(double[] quantity, double value) {
        for (int i = 0; i < quantity.length; i++) {
            if (quantity[i] > 0) {
                lineCost += price.line(i);
                priceCost += quantity[i] * price.premium(i, quantity[i]);
            }
        }
        freightCost += price.freight(value);
    }

    /** Takes from the shelves the week's demand that is lost, before any backlog is charged. */
    void closeWeek(Shelves shelves, double[] demand) {
        for (int i = 0; i < demand.length; i++) {
            ItemBuyingTerms own = terms.get(i);
            if (own.fillRate() > 0 && demand[i] > 0) {
                targeted += demand[i];
                promised += own.fillRate() * demand[i];
                met += shelves.met(i, demand[i]);
            }
            if (own.losesSales()) {
                double lost = shelves.loseOwed(i);
                lostUnits += lost;
                lostSaleCost += lost * own.lostSaleCost();
                // Otherwise a policy would gain by losing sales, whose units pay no premium.
                priceCost += lost * price.premium(i, 0);
            }
        }
    }

    double cost() {
        return lostSaleCost + lineCost + freightCost + priceCost;
    }

    TermFigures figures() {
        return new TermFigures(
                Numbers.tidy(lostUnits),
                Numbers.tidy(lostSaleCost),
                Numbers.tidy(lineCost),
                Numbers.tidy(freightCost),
                Numbers.tidy(priceCost),
                Numbers.tidy(targeted),
                targeted == 0 ? 0 : Numbers.tidy(promised / targeted),
                targeted == 0 ? 0 : met / targeted);
    }
}
