package org.jointly.forecast;

/**
 * A group's forecast for {@code neural-forecast}.
 *
 * @param weight the network's share in it. At 0 it is the plain forecast, and {@code forecast} is the policy that decides
 * @param fallback why the network has no share, in whole sentences. Empty if it has one
 */
public record BlendedForecast(GroupForecast forecast, double weight, String fallback) {
    public boolean usesNetwork() {
        return weight > 0;
    }
}
