package org.jointly.store;

import org.jointly.problem.InputException;

/** What was asked for does not exist. */
public class MissingException extends InputException {
    private static final long serialVersionUID = 1L;

    public MissingException(String message) {
        super(message);
    }
}
