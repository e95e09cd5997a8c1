package org.jointly.history;

import java.util.ArrayList;
import java.util.List;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/** A problem whose demand is estimated from a history, and the report on that estimate. */
public record Fit(Problem problem, FitReport report) {

    /**
     * Fits every item of the catalogue. One that the history lacks has no demand.
     *
     * @throws InputException if the history has no week, or the costs and terms make no valid problem
     */
    public static Fit of(Catalogue catalogue, DemandHistory history, FitOptions options) {
        if (history.weeks() == 0) {
            throw new InputException("The demand history has no whole week. Give the sales of a longer period.");
        }
        List<ItemWeeks> samples = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        List<FitReport.ItemFit> fits = new ArrayList<>();
        List<FitWarning> warnings = new ArrayList<>();
        for (CatalogueItem item : catalogue.items()) {
            ItemWeeks sample = new ItemWeeks(history, item.sku(), options);
            Demand demand = demand(sample, options);
            samples.add(sample);
            items.add(item.toItem(demand));
            fits.add(new FitReport.ItemFit(
                    item.sku(),
                    demand.distribution().label(),
                    sample.size(),
                    demand.weeklyMean(),
                    Math.sqrt(demand.weeklyVariance()),
                    sample.launch() == 0
                            ? null
                            : history.weekStart(sample.launch()).toString()));
            warnings.addAll(WarningRules.of(sample, history));
        }
        List<List<Double>> covariance =
                options.covariance() ? CovarianceEstimate.estimate(samples, items, history.weeks()) : List.of();
        int weeks = Math.min(history.weeks(), options.windowWeeks());
        return new Fit(
                new Problem(
                        options.name(),
                        options.orderCost(),
                        options.interestRate(),
                        items,
                        options.terms(),
                        covariance),
                new FitReport(
                        history.weekStart(history.weeks() - weeks).toString(),
                        history.weekStart(history.weeks() - 1).toString(),
                        weeks,
                        !covariance.isEmpty(),
                        fits,
                        warnings));
    }

    private static Demand demand(ItemWeeks sample, FitOptions options) {
        try {
            return DemandFamily.fit(sample, options.distribution());
        } catch (InputException e) {
            throw e.at("The demand for sku " + sample.sku());
        }
    }
}
