package org.jointly.cli;

import java.nio.file.Path;
import java.util.List;
import org.jointly.history.Catalogue;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandFile;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.ItemsFile;
import org.jointly.problem.Distribution;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a group by its files, costs and terms, which {@code fit} and {@code backtest} share. */
final class GroupOptions {
    /** A group's files as they were read, and how to fit them. */
    record Group(Catalogue catalogue, DemandHistory history, FitOptions fit, List<Reading> readings) {}

    @Option(names = "--items", required = true, paramLabel = "FILE", description = "The items, with costs and terms.")
    private Path items;

    @Option(names = "--demand", required = true, paramLabel = "FILE", description = "Dated sales, or weekly totals.")
    private Path demand;

    @Option(names = "--order-cost", required = true, paramLabel = "N", description = "The cost of placing one order.")
    private double orderCost;

    @Option(names = "--name", paramLabel = "NAME", description = "The group's name. Default: from the items file.")
    private @Nullable String name;

    @Option(
            names = "--holding-rate",
            paramLabel = "PERCENT",
            converter = Share.class,
            description = "A year's holding cost as a share of unit cost, such as 25%%, for items that give none.")
    private double holdingRate;

    @Option(
            names = "--service-level",
            paramLabel = "PERCENT",
            converter = Share.class,
            description = "The share of weeks with no backlog, such as 95%%, for items with no backlog cost.")
    private double serviceLevel;

    @Option(
            names = "--interest-rate",
            paramLabel = "PERCENT",
            converter = Share.class,
            description = "The yearly rate at which costs are discounted. Default: 5%%.")
    private double interestRate = FitOptions.DEFAULT_INTEREST_RATE;

    @Option(names = "--min-order-value", paramLabel = "N", description = "The least that an order may be worth.")
    private double minValue;

    @Option(names = "--max-weight", paramLabel = "N", description = "The most that an order may weigh.")
    private double maxWeight;

    @Option(names = "--max-volume", paramLabel = "N", description = "The most room that an order may take.")
    private double maxVolume;

    @Option(names = "--max-units", paramLabel = "N", description = "The most stock units in an order.")
    private double maxUnits;

    @Option(
            names = "--window",
            paramLabel = "WEEKS",
            description = "Fit on the latest weeks. Default: ${DEFAULT-VALUE}.")
    private int windowWeeks = FitOptions.DEFAULT_WINDOW_WEEKS;

    @Option(
            names = "--half-life",
            paramLabel = "WEEKS",
            description = "A week this much older counts half; 0 weighs all alike. Default: ${DEFAULT-VALUE}.")
    private double halfLifeWeeks = FitOptions.DEFAULT_HALF_LIFE_WEEKS;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "poisson, negative-binomial or empirical. Default: auto, which chooses by item.")
    private String distribution = "auto";

    @Option(names = "--no-covariance", description = "Take the items' demands as independent.")
    private boolean independent;

    @Mixin
    private FileOptions files;

    /** Checks the flags, then reads both files. */
    Group read() {
        FitOptions fit = FitOptions.of(name != null ? name : defaultName(), orderCost)
                .withInterestRate(interestRate)
                .withTerms(new OrderTerms(minValue, maxWeight, maxVolume, maxUnits))
                .withWindow(windowWeeks)
                .withHalfLife(halfLifeWeeks)
                .withDistribution(distribution.equals("auto") ? null : Distribution.labelled(distribution))
                .withCovariance(!independent);
        ReadOptions options = files.readOptions();
        TableSource sales = TableSource.of(demand);
        ItemsFile itemsFile =
                ItemsFile.read(TableSource.of(items), options, new CostDefaults(holdingRate, serviceLevel));
        DemandFile demandFile = DemandFile.read(sales, itemsFile.catalogue().skus(), options);
        return new Group(
                itemsFile.catalogue(), demandFile.history(), fit, List.of(itemsFile.reading(), demandFile.reading()));
    }

    /** Refuses to write a result over one of the two files. */
    void checkNotAnInput(Path result) {
        for (Path input : List.of(items, demand)) {
            if (input.toAbsolutePath()
                    .normalize()
                    .equals(result.toAbsolutePath().normalize())) {
                throw new InputException(result + " is one of the files read. Give the result another name.");
            }
        }
    }

    /** The file's name without its extension or, where that is just "items", the name of its folder. */
    private String defaultName() {
        Path file = items.toAbsolutePath().normalize();
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path folder = file.getParent() == null ? null : file.getParent().getFileName();
        return stem.equalsIgnoreCase("items") && folder != null ? folder.toString() : stem;
    }

    /** Reads 25%, 25 and 0.25 as the same share. */
    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return text.endsWith("%")
                        ? Double.parseDouble(text.substring(0, text.length() - 1)) / 100
                        : CostDefaults.share(Double.parseDouble(text));
            } catch (NumberFormatException e) {
                throw new InputException("\"" + text + "\" is not a percentage. Give one such as 25% or 0.25.", e);
            }
        }
    }
}
