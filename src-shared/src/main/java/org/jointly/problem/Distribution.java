package org.jointly.problem;

/** The family that an item's weekly demand comes from. */
public enum Distribution {
    POISSON("poisson"),
    NEGATIVE_BINOMIAL("negative-binomial"),
    EMPIRICAL("empirical");

    private final String label;

    Distribution(String label) {
        this.label = label;
    }

    /** The name in a problem file. */
    public String label() {
        return label;
    }

    public static Distribution labelled(String label) {
        for (Distribution distribution : values()) {
            if (distribution.label.equals(label)) {
                return distribution;
            }
        }
        throw new InputException("distribution is \"" + label + "\". Use poisson, negative-binomial or empirical.");
    }
}
