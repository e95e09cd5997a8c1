package org.jointly.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointly.company.Company;
import org.jointly.company.CompanyGroup;
import org.jointly.forecast.BlendedForecast;
import org.jointly.forecast.CompanySeries;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.ForecastAccuracy;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.JoinedScore;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SitePattern;
import org.jointly.forecast.SiteSample;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "forecast", description = "Forecast each item's weekly demand, and say how accurate that has been.")
final class ForecastCommand implements Runnable {
    private static final int MOST_WEEKS = 52;

    /** By default the last year is judged, as far as it has this many weeks before it. */
    private static final int LEAST_WARM_UP = 13;

    /** Sales that end more weeks ago than this are worth a warning. */
    private static final int STALE_WEEKS = 2;

    @Mixin
    private CompanyFlags flags;

    @Mixin
    private EventFlags events;

    @Mixin
    private NetworkFlag network;

    @Option(
            names = "--weeks",
            paramLabel = "N",
            description = "Weeks to forecast, up to 52. Default: ${DEFAULT-VALUE}.")
    private int weeks = 13;

    @Option(
            names = "--warm-up",
            paramLabel = "WEEKS",
            description = "Measure accuracy after this many weeks of the history. Default: on its last year.")
    private @Nullable Integer warmUp;

    @Option(names = "--no-accuracy", description = "Do not replay the past, which takes most of the time.")
    private boolean noAccuracy;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the forecast to this CSV file, a row a week.")
    private @Nullable Path out;

    @Mixin
    private Output output;

    @Override
    public void run() {
        checkFlags();
        Company company = flags.readForDemand();
        flags.report(company, output.err());
        List<GroupSeries> site =
                CompanySeries.of(company, EventsFile.input(events.read(company, flags.readOptions(), output.err())));
        LocalDate monday = flags.today().with(DayOfWeek.MONDAY);
        DemandHistory history = company.groups().get(0).history().before(monday);
        if (history.end().plusWeeks(STALE_WEEKS).isBefore(monday)) {
            output.progress("The sales end on " + history.end().minusDays(1) + ", but the forecast starts on " + monday
                    + ". Export newer sales, or pass --today.");
        }
        List<BlendedForecast> forecasts = forecast(site, monday);
        PrintedForecast forecast = new PrintedForecast(
                monday,
                IntStream.range(0, site.size())
                        .mapToObj(g -> PrintedForecast.PrintedGroup.of(
                                company.groups().get(g), forecasts.get(g).forecast(), monday, weeks))
                        .toList(),
                noAccuracy ? null : accuracy(company, site, history));
        if (out != null) {
            Output.write(out, forecast.csv());
            output.progress("Wrote " + out + ".");
        }
        if (output.json()) {
            output.printJson(forecast);
            return;
        }
        forecast.printItems(output.out(), out == null);
        if (!noAccuracy) {
            forecast.printAccuracy(output.out());
        }
    }

    private List<BlendedForecast> forecast(List<GroupSeries> site, LocalDate monday) {
        SiteSample sample = SiteSample.of(site);
        SitePattern pattern = sample.learn(monday);
        try (NetworkFlag demand = network) {
            NetworkBlend blend = demand.given()
                    ? NetworkBlend.earned(demand.forecaster(), new SitePast(sample), monday)
                    : NetworkBlend.NONE;
            List<BlendedForecast> forecasts = site.parallelStream()
                    .map(group -> blend.forecast(pattern, group, monday))
                    .toList();
            if (demand.given()) {
                describe(blend.score(), site, forecasts);
            }
            return forecasts;
        }
    }

    private void describe(JoinedScore score, List<GroupSeries> site, List<BlendedForecast> forecasts) {
        output.progress(score.describe() + (noAccuracy ? "" : " The past accuracy is that of the plain forecast."));
        for (int g = 0; g < site.size(); g++) {
            if (score.weight() > 0 && !forecasts.get(g).usesNetwork()) {
                output.progress(TextTable.inert(site.get(g).name() + " has the plain forecast. "
                        + forecasts.get(g).fallback()));
            }
        }
    }

    private void checkFlags() {
        if (weeks < 1 || weeks > MOST_WEEKS) {
            throw new InputException("--weeks is " + weeks + ", but must be from 1 to 52. Give the weeks to forecast.");
        }
        if (warmUp != null && warmUp < 1) {
            throw new InputException("--warm-up is " + warmUp + ", but must be 1 or more. Give it in weeks.");
        }
        if (out != null) {
            Output.checkWritable(out);
            flags.checkNotAnInput(out);
            events.checkNotAnInput(out);
            network.checkNotAnInput(out);
        }
    }

    private @Nullable ForecastAccuracy accuracy(Company company, List<GroupSeries> site, DemandHistory history) {
        Map<List<String>, Integer> leadTimes = new HashMap<>();
        for (CompanyGroup group : company.groups()) {
            for (CatalogueItem item : group.catalogue().items()) {
                leadTimes.put(List.of(group.name(), item.sku()), item.terms().leadTimeWeeks());
            }
        }
        int skipped = warmUp == null ? Math.max(LEAST_WARM_UP, history.weeks() - MOST_WEEKS) : warmUp;
        return ForecastAccuracy.of(
                        site,
                        (group, sku) -> leadTimes.getOrDefault(List.of(group, sku), 0),
                        history.weekStart(Math.min(skipped, history.weeks())),
                        history.end())
                .orElse(null);
    }
}
