package org.jointly.api.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** A response whose body is collected first, so that writing never waits for the client. */
final class SpooledResponse extends HttpServletResponseWrapper {
    private final SpooledBytes bytes;

    SpooledResponse(HttpServletResponse response, SpooledBytes bytes) {
        super(response);
        this.bytes = bytes;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int next) throws IOException {
                write(new byte[] {(byte) next}, 0, 1);
            }

            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                bytes.write(buffer, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("Writing here never waits.");
            }
        };
    }

    @Override
    public void flushBuffer() {}

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        bytes.close();
    }

    @Override
    public void reset() {
        super.reset();
        bytes.close();
    }
}
