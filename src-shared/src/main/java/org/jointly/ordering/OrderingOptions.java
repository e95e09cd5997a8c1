package org.jointly.ordering;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.Function;
import org.jointly.company.CompanyGroup;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.SitePast;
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
 * @param demandNetwork gives the site's demand network its weight. With one, {@code neural-forecast} is the default
 */
public record OrderingOptions(
        LocalDate today,
        @Nullable String policy,
        Function<CompanyGroup, FitOptions> fit,
        Function<Problem, Policy> networks,
        @Nullable Function<SitePast, NetworkBlend> demandNetwork) {

    public OrderingOptions {
        if (policy != null) {
            PolicyNames.requireAny(policy);
        }
    }

    public static OrderingOptions of(LocalDate today) {
        return new OrderingOptions(
                today,
                null,
                group -> group.fitOptions(FitOptions.of(group.name(), 1)),
                problem -> {
                    throw new InputException(
                            "The policy neural needs the trainer. Run ./jointly plan with --policy neural.");
                },
                null);
    }

    public OrderingOptions withPolicy(@Nullable String name) {
        return new OrderingOptions(today, name, fit, networks, demandNetwork);
    }

    public OrderingOptions withDemandNetwork(Function<SitePast, NetworkBlend> network) {
        return new OrderingOptions(today, policy, fit, networks, network);
    }

    /** The Monday of the week to decide. */
    public LocalDate week() {
        return today.with(DayOfWeek.MONDAY);
    }

    String firstChoice() {
        if (policy != null) {
            return policy;
        }
        return demandNetwork == null ? PolicyNames.FORECAST : PolicyNames.NEURAL_FORECAST;
    }
}
