package org.jointly.problem;

import org.jspecify.annotations.Nullable;

/**
 * Input that Jointly refuses. The message names the place, the value and the remedy, and is fit to show to a user: the
 * command line prints it and exits with 2, and the API answers 4xx.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The same refusal, with the place it was found in put first. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
