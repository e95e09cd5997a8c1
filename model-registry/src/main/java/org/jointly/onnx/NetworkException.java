package org.jointly.onnx;

import org.jspecify.annotations.Nullable;

/** The network gave no usable answer. It never means "do not order": the caller decides by another policy. */
public final class NetworkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NetworkException(String message) {
        super(message);
    }

    public NetworkException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
