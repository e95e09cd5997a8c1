package org.jointly.ordering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jointly.checks.Finding;
import org.jointly.company.Company;
import org.jointly.company.CompanyGroup;
import org.jointly.forecast.BlendedForecast;
import org.jointly.forecast.CompanySeries;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SitePattern;
import org.jointly.forecast.SiteSample;
import org.jointly.internal.parallel.EachGroup;
import org.jointly.policy.PolicyNames;

/**
 * This week's decision for every group of a company.
 *
 * @param week its Monday
 * @param alerts what concerns the files as a whole. Every group's own alerts repeat these
 */
public record CompanyOrders(LocalDate week, List<GroupOrder> groups, List<Finding> alerts) {

    public CompanyOrders {
        groups = List.copyOf(groups);
        alerts = List.copyOf(alerts);
    }

    /**
     * Decides and checks every group, on all cores. A group that cannot be decided says why, and stops no other.
     *
     * @param company read with a stock file
     */
    public static CompanyOrders decide(Company company, List<EventsFile> events, OrderingOptions options) {
        List<GroupSeries> series = CompanySeries.of(company, EventsFile.input(events));
        Function<GroupSeries, BlendedForecast> forecaster = forecaster(series, options);
        List<Finding> shared = InputAlerts.ofFiles(company, events);
        List<GroupOrder> orders = EachGroup.map(
                IntStream.range(0, series.size()).boxed().toList(),
                !options.firstChoice().equals(PolicyNames.NEURAL),
                at -> {
                    CompanyGroup group = company.groups().get(at);
                    List<Finding> known = new ArrayList<>(InputAlerts.ofEvents(group, events));
                    known.addAll(shared);
                    return new GroupOrdering(group, series.get(at), options, known).decide(forecaster);
                });
        return new CompanyOrders(options.week(), orders, shared);
    }

    /** If the site's pattern cannot be learned, every forecast fails alike, and each group falls back by itself. */
    private static Function<GroupSeries, BlendedForecast> forecaster(List<GroupSeries> site, OrderingOptions options) {
        if (!PolicyNames.ON_ANY_FORECAST.contains(options.firstChoice())) {
            return group -> {
                throw new IllegalStateException(options.firstChoice() + " uses no forecast");
            };
        }
        try {
            SiteSample sample = SiteSample.of(site);
            SitePattern pattern = sample.learn(options.today());
            Function<SitePast, NetworkBlend> network = options.demandNetwork();
            NetworkBlend blend = network != null && options.firstChoice().equals(PolicyNames.NEURAL_FORECAST)
                    ? network.apply(new SitePast(sample))
                    : NetworkBlend.NONE;
            return group -> blend.forecast(pattern, group, options.today());
        } catch (RuntimeException failure) {
            return group -> {
                throw failure;
            };
        }
    }
}
