package org.jointly.api.http;

import java.io.IOException;
import java.io.InputStream;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A request body that fails once it passes its limit, whatever length it declared. */
public final class BoundedBody extends InputStream {
    public static final long MEGABYTE = 1024 * 1024;

    /** A body over its limit: status 413. */
    static final class TooLargeException extends InputException {
        private static final long serialVersionUID = 1L;

        TooLargeException(String message) {
            super(message);
        }
    }

    private final InputStream body;
    private final long limit;
    private final String remedy;
    private long count;

    /** Refuses at once a body whose Content-Length is already too much. */
    BoundedBody(InputStream body, @Nullable String contentLength, long limit, String remedy) {
        this.body = body;
        this.limit = limit;
        this.remedy = remedy;
        if (contentLength != null && contentLength.matches("[0-9]{1,18}")) {
            check(Long.parseLong(contentLength));
        }
    }

    @Override
    public int read() throws IOException {
        int next = body.read();
        check(next < 0 ? count : ++count);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = body.read(buffer, offset, length);
        count += Math.max(read, 0);
        check(count);
        return read;
    }

    private void check(long size) {
        if (size > limit) {
            throw new TooLargeException("The request is over the limit of " + limit / MEGABYTE + " MB. " + remedy);
        }
    }
}
