package org.jointly.security;

/** Where changes to users and tokens are recorded. It is called inside the transaction that makes the change. */
@FunctionalInterface
public interface AccessLog {
    /** Records that {@code actor} made a change, such as {@code token.issued}. The detail never holds a secret. */
    void record(String actor, String action, String detail);
}
