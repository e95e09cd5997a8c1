package org.jointly.tables;

import org.jointly.problem.InputException;

/** A fault in one row that says nothing about the others, so that a reader may choose to leave the row out. */
public final class BadRowException extends InputException {
    private static final long serialVersionUID = 1L;

    private final String fault;

    BadRowException(String place, String fault, String remedy) {
        super(place + ": " + fault + ". " + remedy);
        this.fault = fault;
    }

    /** The field and its value, without the place and the remedy. */
    public String fault() {
        return fault;
    }
}
