package org.jointly.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jointly.company.Company;
import org.jointly.company.CompanyGroup;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.company.ImportFault;
import org.jointly.history.CostDefaults;
import org.jointly.history.FitOptions;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a whole company by its files, costs and terms. */
final class CompanyFlags {
    @Mixin
    private HistoryFlags flags;

    @Option(names = "--suppliers", paramLabel = "FILE", description = "Each supplier's order cost and terms.")
    private @Nullable Path suppliers;

    @Option(
            names = "--order-cost",
            paramLabel = "N",
            description = "The cost of placing one order, for suppliers with none of their own. It may be 0.")
    private @Nullable Double orderCost;

    @Option(
            names = "--fill-rate",
            paramLabel = "PERCENT",
            converter = HistoryFlags.Share.class,
            description =
                    "The share of units to meet from stock, such as 98%%, for items and suppliers with no target.")
    private double fillRate;

    @Option(
            names = "--lost-sales",
            description = "A sale that finds no stock is lost, at selling_price less unit_cost.")
    private boolean lostSales;

    /** Reads the items and sales, with any suppliers and kits. */
    Company read() {
        return read(null, null);
    }

    /**
     * Checks the flags, then reads each file once.
     *
     * @throws InputException if every group is held
     */
    Company read(@Nullable Path stock, @Nullable Path openOrders) {
        CompanyOptions options = options(flags.costs(), orderCost);
        if (orderCost == null && suppliers == null) {
            throw new InputException("No order cost is given. Pass --order-cost, or --suppliers with each supplier's.");
        }
        return read(options, stock, openOrders);
    }

    /** As {@link #read()}, for a command that uses no cost but the price. The costs that are not given are made up. */
    Company readForDemand() {
        CostDefaults given = flags.costs();
        CostDefaults costs = new CostDefaults(
                given.holdingRate() > 0 ? given.holdingRate() : 0.25,
                given.serviceLevel() > 0 ? given.serviceLevel() : 0.95);
        return read(options(costs, orderCost == null ? 0 : orderCost), null, null);
    }

    private CompanyOptions options(CostDefaults costs, @Nullable Double usualOrderCost) {
        FitOptions fit = fitOptions();
        return new CompanyOptions(
                readOptions(), costs, usualOrderCost, fit.terms(), fit.interestRate(), fillRate, lostSales);
    }

    private Company read(CompanyOptions options, @Nullable Path stock, @Nullable Path openOrders) {
        Map<FileRole, Path> paths = paths();
        Optional.ofNullable(stock).ifPresent(path -> paths.put(FileRole.STOCK, path));
        Optional.ofNullable(openOrders).ifPresent(path -> paths.put(FileRole.OPEN_ORDERS, path));
        Map<FileRole, TableSource> files = new EnumMap<>(FileRole.class);
        paths.forEach((role, path) -> files.put(role, TableSource.of(path)));
        Company company = Company.read(files, options);
        flags.checkApplied(company.readings().values());
        if (company.groups().stream().allMatch(CompanyGroup::held)) {
            throw new InputException(company.faults().stream()
                    .filter(fault -> fault.effect() != ImportFault.FaultEffect.WARNING)
                    .map(ImportFault::message)
                    .findFirst()
                    .orElse("The files hold no item."));
        }
        if (company.groups().stream().allMatch(group -> group.history().weeks() == 0)) {
            throw new InputException(paths.get(FileRole.SALES) + " covers no whole week before " + today()
                    + ". Export a longer period, ideally a year.");
        }
        return company;
    }

    /** How to fit, with the name that the flags give and an order cost of 1. */
    FitOptions fitOptions() {
        return flags.fitOptions(1);
    }

    /** How to fit one group. One with neither supplier nor warehouse has the name that the flags give. */
    FitOptions fit(CompanyGroup group) {
        FitOptions how = fitOptions();
        FitOptions own = group.fitOptions(how);
        return group.supplier().isEmpty() && group.warehouse().isEmpty()
                ? flags.fitOptions(own.orderCost()).withTerms(own.terms())
                : own;
    }

    LocalDate today() {
        return flags.today();
    }

    ReadOptions readOptions() {
        return flags.readOptions();
    }

    /** Prints how each file was read, what was assumed, and what is held. */
    void report(Company company, PrintWriter to) {
        company.readings().values().forEach(reading -> reading.lines().forEach(to::println));
        company.notes().forEach(to::println);
        for (CompanyGroup group : company.groups()) {
            for (ImportFault fault : group.faults()) {
                String effect = switch (fault.effect()) {
                    case ITEM_HELD -> "sku " + fault.sku() + " is left out";
                    case GROUP_HELD -> "held";
                    case WARNING -> "warning";
                };
                to.println((group.name() + ", " + effect + ": " + fault.message()).replaceAll("\\p{Cc}", " "));
            }
        }
        to.flush();
    }

    /** Refuses to write a result over one of the files that these flags name. */
    void checkNotAnInput(Path result) {
        HistoryFlags.checkNotAmong(paths().values(), result);
    }

    private Map<FileRole, Path> paths() {
        Map<FileRole, Path> paths = flags.paths();
        if (suppliers != null) {
            paths.put(FileRole.SUPPLIERS, suppliers);
        }
        return paths;
    }
}
