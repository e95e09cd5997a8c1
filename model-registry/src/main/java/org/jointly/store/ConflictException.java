package org.jointly.store;

import org.jointly.problem.InputException;

/** A change that does not fit the present state, usually because someone else changed it first. Nothing was changed. */
public class ConflictException extends InputException {
    private static final long serialVersionUID = 1L;

    public ConflictException(String message) {
        super(message);
    }
}
