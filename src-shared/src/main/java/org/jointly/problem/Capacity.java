package org.jointly.problem;

import java.util.Locale;

/** A measure by which the size of one order can be limited. */
public enum Capacity {
    WEIGHT,
    VOLUME,
    UNITS;

    /** The most that one order may hold, or 0 for no limit. */
    public double limit(OrderTerms terms) {
        return switch (this) {
            case WEIGHT -> terms.maxWeight();
            case VOLUME -> terms.maxVolume();
            case UNITS -> terms.maxUnits();
        };
    }

    /** How much of it one stock unit takes. */
    public double usedBy(Item item) {
        return switch (this) {
            case WEIGHT -> item.terms().weight();
            case VOLUME -> item.terms().volume();
            case UNITS -> 1;
        };
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
