package org.jointly.simulation;

/** How much computing to spend on tuning or scoring. */
public enum Effort {
    /** A fraction of a second for a policy: for weekly refits and back-tests. */
    QUICK(0.02),
    /** Seconds: for bundles. */
    STANDARD(1),
    /** For published figures. */
    THOROUGH(4);

    private final double scale;

    Effort(double scale) {
        this.scale = scale;
    }

    /** An amount of work, given what it would be at {@link #STANDARD}. */
    public double of(double standard) {
        return standard * scale;
    }
}
