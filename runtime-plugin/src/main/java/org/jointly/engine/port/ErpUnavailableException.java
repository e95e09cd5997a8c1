package org.jointly.engine.port;

import org.jspecify.annotations.Nullable;

/** The ERP is out of reach or does not answer. The message is fit to show to an administrator. */
public final class ErpUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ErpUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
