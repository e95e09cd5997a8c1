package org.jointly.ordering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.checks.Finding;
import org.jointly.checks.Finding.Severity;
import org.jointly.company.Company;
import org.jointly.company.CompanyGroup;
import org.jointly.company.CompanySales;
import org.jointly.company.DueOrder;
import org.jointly.company.ImportFault;
import org.jointly.forecast.EventsFile;
import org.jointly.history.ListedItem;
import org.jointly.problem.Numbers;
import org.jointly.tables.Reading;

/** What the readers and the forecast had to assume or leave out, as alerts. */
final class InputAlerts {
    private static final int QUOTED = 3;

    private InputAlerts() {}

    static List<Finding> ofFiles(Company company, List<EventsFile> events) {
        List<Reading> readings = new ArrayList<>(company.readings().values());
        events.forEach(file -> readings.add(file.reading()));
        List<String> notes = new ArrayList<>();
        for (Reading reading : readings) {
            reading.notes().forEach(note -> notes.add(reading.file() + ": " + note));
        }
        notes.addAll(company.notes());
        Optional<String> doubled = Optional.ofNullable(company.sales()).flatMap(CompanySales::doubled);
        return notes.stream()
                .map(note -> doubled.filter(note::endsWith).isPresent()
                        ? Finding.held("doubled-sales", note, List.of(note))
                        : new Finding("reading", Severity.NOTE, note, List.of(note)))
                .toList();
    }

    /** Holds a group for an event that could not be read, unless the row names an item of another group. */
    static List<Finding> ofEvents(CompanyGroup group, List<EventsFile> events) {
        return Stream.concat(Stream.of(""), group.items().stream().map(ListedItem::sku))
                .flatMap(sku -> events.stream()
                        .flatMap(file -> Stream.ofNullable(file.unreadable().get(sku))))
                .map(fault ->
                        Finding.held("import-fault", fault + " The order does not allow for this row.", List.of(fault)))
                .toList();
    }

    static List<Finding> ofGroup(CompanyGroup group, LocalDate today) {
        List<Finding> alerts = new ArrayList<>();
        group.faults().forEach(fault -> alerts.add(of(fault)));
        List<DueOrder> late = group.openOrders().stream()
                .filter(order -> order.due().isBefore(today))
                .toList();
        if (!late.isEmpty()) {
            List<String> each = late.stream()
                    .map(order -> Numbers.plain(order.quantity()) + " of " + order.sku() + " were due on " + order.due()
                            + ".")
                    .toList();
            alerts.add(new Finding(
                    "late-open-order",
                    Severity.WARNING,
                    some(each) + " They count as arriving this week. Correct the date, or remove what will not come.",
                    late.stream().map(DueOrder::sku).distinct().toList()));
        }
        return alerts;
    }

    private static Finding of(ImportFault fault) {
        List<String> causes = List.of(fault.message());
        return switch (fault.effect()) {
            case GROUP_HELD -> Finding.held("import-fault", fault.message(), causes);
            case ITEM_HELD ->
                new Finding(
                        "item-left-out",
                        Severity.WARNING,
                        "Item " + fault.sku() + " is held, and is not ordered. " + fault.message(),
                        causes);
            case WARNING -> new Finding("import-fault", Severity.WARNING, fault.message(), causes);
        };
    }

    private static String some(List<String> sentences) {
        int more = sentences.size() - QUOTED;
        return sentences.stream().limit(QUOTED).collect(Collectors.joining(" "))
                + (more > 0 ? " There " + (more == 1 ? "is 1" : "are " + more) + " more like these." : "");
    }
}
