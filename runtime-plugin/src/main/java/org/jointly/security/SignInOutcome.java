package org.jointly.security;

import java.time.Duration;

/** How an attempt to sign in ended. */
public sealed interface SignInOutcome {

    /** A new session. The secret goes in the caller's cookie and is stored nowhere else. */
    record Opened(String secret, Caller caller) implements SignInOutcome {
        @Override
        public String toString() {
            return "Opened[" + caller + "]";
        }
    }

    /** Wrong name, password or token. Which one is not told. */
    record Refused() implements SignInOutcome {}

    /** Too many failures: nothing was checked, and nothing will be until {@code remaining} has passed. */
    record Slowed(Duration remaining) implements SignInOutcome {}
}
