package org.jointly.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jointly.company.FileRole;
import org.jointly.history.CostDefaults;
import org.jointly.history.FitOptions;
import org.jointly.problem.Distribution;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for items, sales, costs and terms that every command on a sales history has, all but the order cost. */
final class HistoryFlags {
    @Option(names = "--items", required = true, paramLabel = "FILE", description = "The items, with costs and terms.")
    private Path items;

    @Option(names = "--demand", required = true, paramLabel = "FILE", description = "Dated sales, or weekly totals.")
    private Path demand;

    @Option(
            names = "--kits",
            paramLabel = "FILE",
            description = "kit, sku and quantity: a kit's sales count for its parts.")
    private @Nullable Path kits;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "Such as 2026-03-02. Later sales are left out. Default: the real date.")
    private @Nullable LocalDate today;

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

    /** The files that these flags name. */
    Map<FileRole, Path> paths() {
        Map<FileRole, Path> paths = new EnumMap<>(Map.of(FileRole.ITEMS, items, FileRole.SALES, demand));
        if (kits != null) {
            paths.put(FileRole.KITS, kits);
        }
        return paths;
    }

    FitOptions fitOptions(double orderCost) {
        return FitOptions.of(name != null ? name : defaultName(), orderCost)
                .withInterestRate(interestRate)
                .withTerms(new OrderTerms(minValue, maxWeight, maxVolume, maxUnits))
                .withWindow(windowWeeks)
                .withHalfLife(halfLifeWeeks)
                .withDistribution(distribution.equals("auto") ? null : Distribution.labelled(distribution))
                .withCovariance(!independent);
    }

    CostDefaults costs() {
        return new CostDefaults(holdingRate, serviceLevel);
    }

    LocalDate today() {
        if (today == null) {
            today = LocalDate.now(Objects.requireNonNullElse(files.readOptions().zone(), ZoneId.systemDefault()));
        }
        return today;
    }

    ReadOptions readOptions() {
        return files.readOptions().withToday(today());
    }

    /** Refuses a file flag that none of these files could obey. */
    void checkApplied(Collection<Reading> readings) {
        files.checkApplied(readings);
        files.checkFieldsFound(readings);
    }

    /** Refuses to write a result over one of the inputs. */
    static void checkNotAmong(Collection<Path> inputs, Path result) {
        for (Path input : inputs) {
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
