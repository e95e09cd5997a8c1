package org.jointly.erp;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What is right and wrong with a connection, found by using it as a weekly run would. Nothing is written. */
public record ConnectionCheck(List<Finding> findings) {
    public enum Level {
        OK,
        /** Runs will work, but perhaps not as intended. */
        WARNING,
        /** A group, a run or a delivery will fail. */
        PROBLEM
    }

    /**
     * The outcome of one step.
     *
     * @param subject what was tried, such as the database or one group
     */
    public record Finding(Level level, String subject, String message) {}

    public ConnectionCheck {
        findings = List.copyOf(findings);
    }

    /**
     * Tries the settings. Whatever fails becomes a finding.
     *
     * @param clock in the site's time zone
     */
    public static ConnectionCheck run(Map<String, String> connection, Clock clock) {
        return new ConnectionCheck(new ConnectionCheckSteps(clock).of(connection));
    }

    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.level() == Level.PROBLEM);
    }

    /** One line a finding. */
    public String text() {
        return findings.stream()
                .map(finding -> String.format(
                        "%-8s %s: %s%n",
                        finding.level().name().toLowerCase(Locale.ROOT), finding.subject(), finding.message()))
                .collect(joining());
    }
}
