package org.jointly.bundle;

import java.time.LocalDate;
import java.util.Objects;
import org.jointly.forecast.JoinedScore;

/**
 * What a bundle says of its demand network.
 *
 * @param featureSet the edition of the features that it takes
 * @param trainedFrom the Monday of the first forecast that it learned from
 * @param unseenFrom the Monday of the first week that it has not learned from
 * @param items how many it learned from
 * @param heldBack how it did in the weeks that training held back. It is for people to read: whoever uses the network
 *     scores it again
 */
public record DemandCard(int featureSet, LocalDate trainedFrom, LocalDate unseenFrom, int items, JoinedScore heldBack) {
    public DemandCard {
        Objects.requireNonNull(trainedFrom, "trainedFrom is missing");
        Objects.requireNonNull(unseenFrom, "unseenFrom is missing");
        Objects.requireNonNull(heldBack, "heldBack is missing");
        Objects.requireNonNull(heldBack.fault(), "heldBack is incomplete");
        if (unseenFrom.getYear() < 1 || unseenFrom.getYear() > 9999) {
            throw new IllegalArgumentException("unseenFrom is " + unseenFrom);
        }
    }
}
