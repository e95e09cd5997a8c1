package org.jointly.checks;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.ForecastNote;
import org.jointly.policy.PolicyNames;

/** What a forecast assumed, and what a planner's events mean for the checks. */
public final class ForecastFindings {
    private static final int QUOTED = 3;

    private ForecastFindings() {}

    /** One finding for each kind of note. */
    public static List<Finding> of(List<ForecastNote> notes) {
        Map<ForecastNote.Kind, List<ForecastNote>> byKind = notes.stream()
                .collect(Collectors.groupingBy(
                        ForecastNote::kind, () -> new EnumMap<>(ForecastNote.Kind.class), Collectors.toList()));
        List<Finding> findings = new ArrayList<>();
        byKind.forEach((kind, same) -> findings.add(new Finding(
                "forecast-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                Finding.Severity.NOTE,
                quoted(same),
                same.stream().map(ForecastNote::sku).distinct().toList())));
        return findings;
    }

    /** A warning if there are coming events, and the policy takes demand as steady. */
    public static Optional<Finding> unusedEvents(String policy, List<DemandEvent> events, LocalDate monday) {
        List<String> coming = events.stream()
                .filter(event -> !event.date().isBefore(monday))
                .map(DemandEvent::sku)
                .distinct()
                .toList();
        return coming.isEmpty() || PolicyNames.ON_ANY_FORECAST.contains(policy)
                ? Optional.empty()
                : Optional.of(new Finding(
                        "unused-events",
                        Finding.Severity.WARNING,
                        policy + " takes demand as steady, and does not allow for the coming events. Use the policy"
                                + " forecast, or add them to the order by hand.",
                        coming));
    }

    /** Whether an item has an event in the week of a Monday, for {@link CheckedWeek#withPromotions}. */
    public static BiPredicate<String, LocalDate> eventWeeks(List<DemandEvent> events) {
        Map<String, Set<LocalDate>> weeks = events.stream()
                .collect(Collectors.groupingBy(
                        DemandEvent::sku,
                        Collectors.mapping(event -> event.date().with(DayOfWeek.MONDAY), Collectors.toSet())));
        return (sku, monday) -> weeks.getOrDefault(sku, Set.of()).contains(monday);
    }

    private static String quoted(List<ForecastNote> notes) {
        int more = notes.size() - QUOTED;
        return notes.stream().limit(QUOTED).map(ForecastNote::text).collect(Collectors.joining(" "))
                + (more > 0 ? " There " + (more == 1 ? "is 1" : "are " + more) + " more like these." : "");
    }
}
