package org.jointly.boot;

import org.jointly.problem.InputException;

/**
 * Carries the outcome of the start from the web application to the {@code serve} command. They share a process but no
 * classes, so it travels in a system property.
 */
public final class StartReport {
    private static final String PROPERTY = "org.jointly.start";
    private static final String EXPECTED = "expected";
    private static final String STARTED = "started";

    private StartReport() {}

    /** Asks for a refusal to be reported here, where it would otherwise fail the deployment with a stack trace. */
    public static void expect() {
        System.setProperty(PROPERTY, EXPECTED);
    }

    /** Throws unless the engine has started since {@link #expect}. */
    public static void requireStarted() {
        String outcome = System.getProperty(PROPERTY, EXPECTED);
        if (!outcome.equals(STARTED)) {
            String why = outcome.equals(EXPECTED) ? "The messages above give the cause." : outcome;
            throw new InputException("Jointly did not start. " + why);
        }
    }

    /** Whether {@code serve} started this process, and not a host's application server. */
    static boolean standalone() {
        return System.getProperty(PROPERTY) != null;
    }

    static void started() {
        System.getProperties().replace(PROPERTY, EXPECTED, STARTED);
    }

    /** Hands a refusal to {@code serve}, or throws it when another container is the host. */
    static void refused(RuntimeException refusal) {
        if (!System.getProperties().replace(PROPERTY, EXPECTED, String.valueOf(refusal.getMessage()))) {
            throw refusal;
        }
    }
}
