package org.jointly.ordering;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.Function;
import org.jointly.company.CompanyGroup;
import org.jointly.history.FitOptions;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * How to decide a company's week.
 *
 * @param policy the one that must decide; or null for {@code forecast}, with the heuristics to fall back on
 * @param fit each group's interest rate, and how its steady policies are fitted
 * @param networks trains {@code neural} for a problem. Its answer is used until the next call
 */
public record OrderingOptions(
        LocalDate today,
        @Nullable String policy,
        Function<CompanyGroup, FitOptions> fit,
        Function<Problem, Policy> networks) {

    public OrderingOptions {
        if (policy != null) {
            PolicyNames.requireAny(policy);
        }
    }

    public static OrderingOptions of(LocalDate today) {
        return new OrderingOptions(today, null, group -> group.fitOptions(FitOptions.of(group.name(), 1)), problem -> {
            throw new InputException("The policy neural needs the trainer. Run ./jointly plan with --policy neural.");
        });
    }

    public OrderingOptions withPolicy(@Nullable String name) {
        return new OrderingOptions(today, name, fit, networks);
    }

    /** The Monday of the week to decide. */
    public LocalDate week() {
        return today.with(DayOfWeek.MONDAY);
    }

    String firstChoice() {
        return policy == null ? PolicyNames.FORECAST : policy;
    }
}
