package org.jointly.bsde;

import org.jspecify.annotations.Nullable;

/** Training gave no network. The message says why and what to try, and is fit to show to a user. */
public final class TrainingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TrainingException(String message) {
        super(message);
    }

    public TrainingException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
