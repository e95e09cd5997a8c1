package org.jointly.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jointly.backtest.GroupBacktest.NetworkSupplier;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedSite;
import org.jointly.backtest.SiteBacktest;
import org.jointly.backtest.SiteToReplay;
import org.jointly.benchmark.CompanyCosts.PolicyCosts;
import org.jointly.benchmark.CompanyService.ContestCosts;
import org.jointly.benchmark.CompanyService.FillRates;
import org.jointly.company.Company;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.ForecastAccuracy;
import org.jointly.forecast.PlannerInput;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.ListedItem;
import org.jointly.internal.digest.Sha256;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;

/** Back-tests whole companies under {@code forecast}, {@code cover}, {@code cost-rate} and {@code min-max}. */
public final class CompaniesStudy {
    static final int WARM_UP_WEEKS = 60;

    /** What the study measures. */
    public enum StudyPart {
        COSTS,
        CONTEST,
        FILL_RATES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private CompaniesStudy() {}

    /**
     * The results of {@code cost-rate}, of the contest and of each fill-rate target are kept for the next run.
     *
     * @param data holds a folder for each company, with items.csv, demand.csv, suppliers.csv and perhaps events.csv
     * @param names the companies to replay; empty for all
     */
    public static BenchmarkReport run(
            Path data,
            List<String> names,
            Set<StudyPart> parts,
            long seed,
            ResultFolder kept,
            Consumer<String> progress) {
        ReplayOptions options = ReplayOptions.DEFAULT.withWarmUp(WARM_UP_WEEKS).withSeed(seed);
        List<CompanyCosts> results = new ArrayList<>();
        List<FillRates> rates = new ArrayList<>();
        List<ContestCosts> contest = new ArrayList<>();
        for (Path folder : companies(data, names)) {
            progress.accept("Replaying " + folder.getFileName());
            SiteToReplay site = read(folder);
            CompanyService service = new CompanyService(
                    site, options, kept, "companies-" + site.name() + "-seed" + seed + "-" + fingerprint(site));
            if (parts.contains(StudyPart.COSTS)) {
                results.add(measure(site, options, kept));
            }
            if (parts.contains(StudyPart.CONTEST) && site.name().equals(CompanyService.CONTEST)) {
                contest.add(service.contest());
            }
            if (parts.contains(StudyPart.FILL_RATES)) {
                rates.addAll(service.fillRates());
            }
        }
        List<String> sections = new ArrayList<>();
        if (!results.isEmpty()) {
            sections.add(CompaniesTables.markdown(results));
        }
        contest.forEach(costs -> sections.add(CompanyService.markdown(costs)));
        if (!rates.isEmpty()) {
            sections.add(CompanyService.markdown(rates));
        }
        if (sections.isEmpty()) {
            throw new InputException("The part contest needs the company vn2. Name it, or choose another part.");
        }
        return new BenchmarkReport(
                String.join("\n", sections),
                Stream.<List<?>>of(results, contest, rates)
                        .flatMap(List::stream)
                        .toList());
    }

    private static CompanyCosts measure(SiteToReplay site, ReplayOptions options, ResultFolder kept) {
        PolicyCosts costRate = kept.measured(
                "companies-" + site.name() + "-cost-rate-seed" + options.seed() + "-" + fingerprint(site),
                PolicyCosts.class,
                () -> PolicyCosts.of(
                        replay(site, options.withPolicies(List.of(PolicyNames.COST_RATE))), PolicyNames.COST_RATE));
        ReplayedSite quick = replay(site, options.withPolicies(PolicyNames.ON_FORECAST));
        return new CompanyCosts(
                site.name(),
                site.groups().stream()
                        .mapToInt(group -> group.catalogue().items().size())
                        .sum(),
                quick.weeks().size(),
                List.of(
                        PolicyCosts.of(quick, PolicyNames.FORECAST),
                        PolicyCosts.of(quick, PolicyNames.COVER),
                        costRate,
                        PolicyCosts.of(quick, PolicyNames.MIN_MAX)),
                coverage(site));
    }

    private static double coverage(SiteToReplay site) {
        Map<List<String>, Integer> leadTimes = new HashMap<>();
        for (GroupToReplay group : site.groups()) {
            group.catalogue()
                    .items()
                    .forEach(item -> leadTimes.put(
                            List.of(group.series().name(), item.sku()),
                            item.terms().leadTimeWeeks()));
        }
        DemandHistory weeks = site.groups().get(0).history();
        return ForecastAccuracy.of(
                        site.groups().stream().map(GroupToReplay::series).toList(),
                        (group, sku) -> Objects.requireNonNull(leadTimes.get(List.of(group, sku))),
                        weeks.weekStart(WARM_UP_WEEKS),
                        weeks.end())
                .orElseThrow(() ->
                        new InputException(site.name() + " sold nothing after the warm-up. Give a longer history."))
                .coverage();
    }

    /** A total that lacks a group or an item could not be compared with the others. */
    static ReplayedSite replay(SiteToReplay site, ReplayOptions options) {
        return replay(site, site.forecast(), options);
    }

    static ReplayedSite replay(SiteToReplay site, RollingForecast forecast, ReplayOptions options) {
        ReplayedSite result = SiteBacktest.run(site, forecast, options, share -> {}, NetworkSupplier.NONE);
        if (!result.leftOut().isEmpty()) {
            throw new InputException(result.leftOut().get(0).reason())
                    .at(site.name() + ", " + result.leftOut().get(0).name());
        }
        if (!site.notes().isEmpty()) {
            throw new InputException(site.notes().get(0)).at(site.name());
        }
        return result;
    }

    /** Of all that cost-rate's result depends on, so that changed files are measured again. */
    static String fingerprint(SiteToReplay site) {
        StringBuilder inputs = new StringBuilder();
        for (GroupToReplay group : site.groups()) {
            inputs.append(group.name())
                    .append(group.orderCost())
                    .append(group.fit().terms());
            group.catalogue()
                    .items()
                    .forEach(item -> inputs.append(List.of(
                                    item.sku(),
                                    item.unitCost(),
                                    item.holdingCost(),
                                    item.backlogCost(),
                                    item.terms().leadTimeWeeks(),
                                    item.terms().packSize(),
                                    item.terms().minOrder(),
                                    item.terms().weight(),
                                    item.terms().volume()))
                            .append(Arrays.toString(group.history().netSales(item.sku()))));
        }
        return Sha256.hex(inputs.toString()).substring(0, 12);
    }

    static SiteToReplay read(Path folder) {
        Map<FileRole, TableSource> files = new EnumMap<>(FileRole.class);
        files.put(FileRole.ITEMS, TableSource.of(folder.resolve("items.csv")));
        files.put(FileRole.SALES, TableSource.of(folder.resolve("demand.csv")));
        files.put(FileRole.SUPPLIERS, TableSource.of(folder.resolve("suppliers.csv")));
        Company company = Company.read(files, CompanyOptions.of(ReadOptions.DEFAULT, CostDefaults.NONE, null));
        List<String> skus = company.masterData().items().stream()
                .map(ListedItem::sku)
                .distinct()
                .toList();
        Path events = folder.resolve("events.csv");
        PlannerInput input = Files.exists(events)
                ? EventsFile.input(List.of(EventsFile.read(TableSource.of(events), skus, ReadOptions.DEFAULT)))
                : PlannerInput.NONE;
        String name = String.valueOf(folder.getFileName());
        return SiteToReplay.of(name, company, input, group -> group.fitOptions(FitOptions.of(name, 1)));
    }

    static List<Path> companies(Path data, List<String> names) {
        List<Path> all = Files.isDirectory(data) ? folders(data) : List.of();
        if (all.isEmpty()) {
            throw new InputException(data + " holds no company. Give a folder that has a folder for each, with"
                    + " items.csv, demand.csv and suppliers.csv.");
        }
        List<String> known =
                all.stream().map(path -> String.valueOf(path.getFileName())).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(
                        data + " has no company \"" + name + "\". Choose from " + String.join(", ", known) + ".");
            }
        }
        return names.isEmpty()
                ? all
                : names.stream().distinct().map(data::resolve).toList();
    }

    private static List<Path> folders(Path data) {
        try (Stream<Path> entries = Files.list(data)) {
            return entries.filter(path -> Files.exists(path.resolve("items.csv")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
