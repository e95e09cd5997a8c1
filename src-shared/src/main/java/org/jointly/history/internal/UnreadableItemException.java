package org.jointly.history.internal;

import org.jointly.problem.InputException;

/** A fault in a row that puts all of its item's rows in doubt, so that leaving the one out would bias its figures. */
final class UnreadableItemException extends InputException {
    private static final long serialVersionUID = 1L;

    UnreadableItemException(String message) {
        super(message);
    }
}
