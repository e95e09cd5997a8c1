package org.jointly.policy.internal;

/** What the terms for a whole order did to it. */
public enum TermsEffect {
    AS_WANTED,
    CUT_TO_CAPACITY,
    TOPPED_UP,
    BELOW_MINIMUM_VALUE,
    TOO_SMALL_TO_PAY
}
