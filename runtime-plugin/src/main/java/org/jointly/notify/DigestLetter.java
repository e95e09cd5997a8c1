package org.jointly.notify;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jointly.engine.notification.RunDigest;
import org.jointly.engine.notification.RunDigest.Entry;
import org.jointly.problem.Numbers;

/**
 * A digest in plain text. The subject holds none of users' text, and in the body each piece of it keeps to one line.
 *
 * @param consoleUrl empty for no links
 */
record DigestLetter(RunDigest digest, String consoleUrl, ZoneId zone) {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH);

    String subject() {
        String waiting = digest.toApprove().count() == 0
                ? "nothing to approve"
                : count(digest.toApprove().count(), "order") + " to approve";
        return "Jointly, week " + digest.week().monday().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + ": "
                + switch (digest.outcome()) {
                    case FINISHED ->
                        waiting
                                + (digest.exceptionGroups() == 0
                                        ? ""
                                        : ", " + count(digest.exceptionGroups(), "exception"));
                    case PARTLY_FAILED -> count(digest.failedGroups(), "group") + " failed, " + waiting;
                    case FAILED -> "the run failed";
                    case STALLED -> "the run has not finished";
                    case TEST -> "a test";
                };
    }

    String body() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        if (digest.failure() != null) {
            lines.add(oneLine(digest.failure()));
        }
        if (digest.retryAt() != null) {
            lines.add("Jointly tries again on " + MOMENT.format(digest.retryAt().atZone(zone))
                    + ", and writes again when it gets further.");
        }
        if (digest.paused() != null) {
            lines.add("Orders are paused. " + oneLine(digest.paused()));
        }
        lines.addAll(
                List.of("", "To approve: " + orders(digest.toApprove()), "Approved: " + orders(digest.approved())));
        if (!consoleUrl.isEmpty()) {
            lines.add(consoleUrl);
        }
        section(lines, "No decision could be made", digest.failures(), digest.failedGroups(), Entry::name);
        section(
                lines,
                "Exceptions",
                digest.exceptions(),
                digest.exceptionGroups() - digest.failedGroups(),
                Entry::name);
        section(
                lines,
                "Orders to approve",
                digest.orders(),
                digest.toApprove().count(),
                order -> order.name() + ": " + Numbers.money(order.value()));
        return String.join("\r\n", lines) + "\r\n";
    }

    private String headline() {
        String run = "The run of " + digest.week();
        return switch (digest.outcome()) {
            case FINISHED -> run + " decided " + count(digest.groups(), "group") + ".";
            case PARTLY_FAILED ->
                run + " could not decide " + digest.failedGroups() + " of " + count(digest.groups(), "group") + ".";
            case FAILED -> run + " failed.";
            case STALLED ->
                run + " began over two hours ago and has not finished. Ask an administrator to read the server's log.";
            case TEST -> "This is a test of Jointly's digest, with this week's figures as they stand.";
        };
    }

    private void section(
            List<String> lines, String title, List<Entry> entries, long total, Function<Entry, String> heading) {
        if (entries.isEmpty()) {
            return;
        }
        lines.addAll(List.of("", title));
        for (Entry entry : entries) {
            lines.addAll(List.of("", "- " + oneLine(heading.apply(entry)), "  " + oneLine(entry.reason())));
            if (!consoleUrl.isEmpty() && entry.proposalId() != null) {
                lines.add("  " + consoleUrl + "proposal?id=" + entry.proposalId());
            }
        }
        if (total > entries.size()) {
            lines.addAll(List.of("", "The console has " + (total - entries.size()) + " more."));
        }
    }

    private static String orders(RunDigest.Orders orders) {
        return orders.count() == 0
                ? "none"
                : count(orders.count(), "order") + " worth " + Numbers.money(orders.value());
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }
}
