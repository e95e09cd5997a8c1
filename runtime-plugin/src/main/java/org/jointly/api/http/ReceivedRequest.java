package org.jointly.api.http;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A request whose body is read from what has arrived, so that reading never waits for the client. */
final class ReceivedRequest extends HttpServletRequestWrapper {
    private final ServletInputStream body;

    /** @param failure thrown at the end of {@code arrived}, when the body was not taken */
    ReceivedRequest(HttpServletRequest request, InputStream arrived, @Nullable RuntimeException failure) {
        super(request);
        this.body = new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return checked(arrived.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return checked(arrived.read(buffer, offset, length));
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("The body has arrived already.");
            }

            private int checked(int read) {
                finished = read < 0;
                if (finished && failure != null) {
                    throw failure;
                }
                return read;
            }
        };
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }
}
