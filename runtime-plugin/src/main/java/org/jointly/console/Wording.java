package org.jointly.console;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.engine.group.Details;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.RunResult;
import org.jointly.erp.ConnectionCheck;
import org.jointly.policy.PolicyNames;
import org.jointly.security.Role;
import org.jointly.store.ModelEvent;
import org.jointly.store.ModelVersion;
import org.jspecify.annotations.Nullable;

/** A planner's words for the engine's names. */
final class Wording {
    /** A short label, and the colour that goes with it. */
    record Badge(String text, Tone tone) {}

    private record PolicyWords(String name, String rule) {}

    private static final Map<String, PolicyWords> POLICIES = Map.ofEntries(
            Map.entry(
                    PolicyNames.FORECAST,
                    new PolicyWords("Forecast", "Looks ahead on the forecast, and orders once waiting costs more.")),
            Map.entry(
                    PolicyNames.NEURAL_FORECAST,
                    new PolicyWords(
                            "Forecast with network",
                            "Looks ahead on the forecast, as the site's demand network corrects it.")),
            Map.entry(
                    PolicyNames.COVER,
                    new PolicyWords("Forecast and safety stock", "Covers the forecast up to the next regular order.")),
            Map.entry(
                    PolicyNames.NEURAL,
                    new PolicyWords("Neural network", "Weighs ordering against waiting, for all items at once.")),
            Map.entry(
                    PolicyNames.COST_RATE,
                    new PolicyWords("Cost rate", "Orders once waiting costs more than an average week.")),
            Map.entry(
                    PolicyNames.PERIODIC, new PolicyWords("Fixed interval", "Tops everything up every so many weeks.")),
            Map.entry(
                    PolicyNames.AGGREGATE,
                    new PolicyWords("Total demand", "Tops everything up once enough has been sold.")),
            Map.entry(
                    PolicyNames.HYBRID,
                    new PolicyWords("Interval and demand", "Goes by both the calendar and the amount sold.")),
            Map.entry(
                    PolicyNames.CAN_ORDER,
                    new PolicyWords("Can-order", "When one item must be ordered, low ones join it.")),
            Map.entry(
                    PolicyNames.INDEPENDENT,
                    new PolicyWords("Item by item", "Each item has its own tuned reorder point.")),
            Map.entry(
                    PolicyNames.EXACT,
                    new PolicyWords("Exact optimum", "The best possible rule, for up to three items.")),
            Map.entry(PolicyNames.MIN_MAX, new PolicyWords("Min/max", "The rule that ERPs use.")));

    private static final Map<String, String> FLAGS = Map.of(
            "--columns", "Columns",
            "--date-order", "Date order",
            "--decimal", "Decimal mark",
            "--encoding", "Encoding",
            "--sheet", "Sheet",
            "--warehouse", "Warehouse");

    /** The checks whose names do not read as words. */
    private static final Map<String, String> CHECKS = Map.ofEntries(
            Map.entry("erp-warning", "From the ERP"),
            Map.entry("unsold-order", "Order not collected"),
            Map.entry("stock-out", "Running out"),
            Map.entry("long-cover", "Over a year's stock"),
            Map.entry("owed-units", "Customers waiting"),
            Map.entry("forecast-one-off-sale", "One-off sale"),
            Map.entry("forecast-marked-stock-out", "Was out of stock"),
            Map.entry("forecast-suspected-stock-out", "Gap in sales"),
            Map.entry("forecast-stopped-selling", "Forecast lowered"),
            Map.entry("forecast-intermittent", "Slow seller"),
            Map.entry("forecast-new-item", "New item"),
            Map.entry("forecast-no-sales", "No sales"),
            Map.entry("forecast-last-selling-date", "Phase-out"),
            Map.entry("forecast-given-forecast", "Own forecast"),
            Map.entry("forecast-first-promotion", "First promotion"),
            Map.entry("forecast-unknown-like-item", "Unknown similar item"));

    private Wording() {}

    /** @param name null when the engine picks */
    static String policy(@Nullable String name) {
        if (name == null) {
            return "Automatic";
        }
        return POLICIES.getOrDefault(name, new PolicyWords(name, "")).name();
    }

    static String rule(String policy) {
        return POLICIES.getOrDefault(policy, new PolicyWords(policy, "")).rule();
    }

    /** Who supplies a group, and to which warehouse, as far as that is known. */
    static String place(Details details) {
        return Stream.of(details.supplier(), details.warehouse())
                .filter(part -> !part.isEmpty() && !part.equals(details.name()))
                .collect(Collectors.joining(" · "));
    }

    /** How a version's network compared with its best other policy. */
    static String measured(ModelVersion version) {
        Double network = version.networkCost();
        Double other = version.bestHeuristicCost();
        if (network == null || other == null) {
            return network == null ? "No network. Cheapest: " + policy(version.bestHeuristic()) : "A network alone";
        }
        return "The network costs " + Figures.money(100 * Math.abs(network / other - 1))
                + (network > other ? "% more than " : "% less than ") + policy(version.bestHeuristic());
    }

    /** The end of a decision's sentence, for lists: which items drive it, or about when the next order is due. */
    static String gist(String reason) {
        int split = reason.indexOf("; ");
        return reason.matches("(?s)(Order now|No order yet): .*") && split > 0 && split + 3 < reason.length()
                ? Character.toUpperCase(reason.charAt(split + 2)) + reason.substring(split + 3)
                : reason.replaceFirst("^(Order now|No order yet)\\. ", "");
    }

    static Badge status(Status status) {
        return switch (status) {
            case NO_ORDER -> new Badge("No order yet", Tone.PLAIN);
            case PROPOSED -> new Badge("To approve", Tone.INFO);
            case EDITED -> new Badge("Edited, to approve", Tone.INFO);
            case APPROVED -> new Badge("Approved", Tone.GOOD);
            case DELIVERED -> new Badge("In the ERP", Tone.GOOD);
            case REJECTED -> new Badge("Rejected", Tone.PLAIN);
            case SNOOZED -> new Badge("Snoozed", Tone.PLAIN);
            case FAILED -> new Badge("Failed", Tone.BAD);
            case SUPERSEDED -> new Badge("Replaced", Tone.PLAIN);
        };
    }

    static Badge alert(Alert alert) {
        String name = Objects.requireNonNullElse(alert.check(), "");
        String check = CHECKS.getOrDefault(name, action(name));
        if (alert.accepted() != null) {
            return new Badge(check, Tone.PLAIN);
        }
        return switch (alert.kind()) {
            case FAILED -> new Badge("Failed", Tone.BAD);
            case UNDELIVERED -> new Badge("Not delivered", Tone.BAD);
            case FALLBACK -> new Badge("On fallback", Tone.WARN);
            case DRIFTED -> new Badge("Demand drifted", Tone.WARN);
            case STALE_STOCK -> new Badge("Stale stock", Tone.WARN);
            case WAITING -> new Badge("Earlier week open", Tone.WARN);
            case OPEN_ORDER -> new Badge("Open order", Tone.WARN);
            case PAUSED -> new Badge("Paused", Tone.BAD);
            case HELD -> new Badge("Held: " + check.toLowerCase(Locale.ROOT), Tone.BAD);
            case WARNING -> new Badge(check, Tone.WARN);
            case NOTE -> new Badge(check, Tone.PLAIN);
        };
    }

    static Badge change(ImportReport.ItemChangeKind kind) {
        return switch (kind) {
            case RETIRED -> new Badge("Retired", Tone.WARN);
            case MOVED -> new Badge("Moved", Tone.INFO);
            case CHANGED -> new Badge("Changed", Tone.INFO);
            case ADDED -> new Badge("Added", Tone.GOOD);
            case KEPT -> new Badge("Not listed, kept", Tone.PLAIN);
        };
    }

    static Badge outcome(RunResult.Outcome outcome) {
        return switch (outcome) {
            case ORDER -> new Badge("Order", Tone.INFO);
            case NO_ORDER -> new Badge("No order yet", Tone.PLAIN);
            case SET_ASIDE -> new Badge("Set aside", Tone.PLAIN);
            case FAILED -> new Badge("Failed", Tone.BAD);
            case ERP_UNAVAILABLE -> new Badge("ERP unavailable", Tone.BAD);
        };
    }

    static Badge finding(ConnectionCheck.Level level) {
        return switch (level) {
            case OK -> new Badge("Works", Tone.GOOD);
            case WARNING -> new Badge("Warning", Tone.WARN);
            case PROBLEM -> new Badge("Problem", Tone.BAD);
        };
    }

    static String filter(Overview.Filter filter) {
        return switch (filter) {
            case ALL -> "All";
            case EXCEPTIONS -> "Exceptions";
            case TO_APPROVE -> "To approve";
            case APPROVED -> "Approved";
            case SNOOZED -> "Snoozed";
            case NO_ORDER -> "No order";
        };
    }

    static String role(Role role) {
        return switch (role) {
            case ADMINISTRATOR -> "Administrator";
            case PLANNER -> "Planner";
            case ERP_CLIENT -> "ERP client";
        };
    }

    static String event(ModelEvent event) {
        String version = "Version " + event.version();
        return switch (event.action()) {
            case PUBLISHED -> version + " published";
            case PROMOTED -> version + " promoted";
            case FORCED -> version + " promoted by force";
            case ROLLED_BACK -> event.version() == null ? "Rolled back" : "Rolled back to version " + event.version();
            case CHALLENGER_SET -> event.version() == null ? "Challenger withdrawn" : version + " made challenger";
        };
    }

    /** A name such as {@code model.rolled-back} or {@code javaVersion}, as words. */
    static String action(String name) {
        String words = name.replaceAll("[._-]|(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** A field of a file, such as {@code on_hand}, as words. */
    static String field(String name) {
        return name.equals("sku") ? "Item code" : action(name);
    }

    /** Advice meant for the command line, with the preview's fields in place of its flags. */
    static String withoutFlags(String message) {
        String text = message.replace(", or a shorter --warm-up", "")
                .replaceAll("\\bPass (the )?(?=--)", "Set ")
                .replaceAll("\\bpass (the )?(?=--)", "set ");
        for (Map.Entry<String, String> flag : FLAGS.entrySet()) {
            String field = "“" + flag.getValue() + "”";
            text = text.replaceAll(flag.getKey() + " (?=dmy|mdy|ymd|point|comma|windows-|\"|\\w+=)", field + " = ")
                    .replace(flag.getKey(), field);
        }
        return text;
    }
}
