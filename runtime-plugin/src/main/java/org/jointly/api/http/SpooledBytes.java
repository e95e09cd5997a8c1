package org.jointly.api.http;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A body on its way in or out: in memory while it is small, and then in a temporary file. */
final class SpooledBytes implements AutoCloseable {
    static final int IN_MEMORY = 64 << 10;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private @Nullable Path file;
    private @Nullable OutputStream writer;
    private @Nullable InputStream reader;
    private long size;

    void write(byte[] bytes, int offset, int length) throws IOException {
        if (writer == null && size + length > IN_MEMORY) {
            file = Files.createTempFile("jointly-body", null);
            writer = Files.newOutputStream(file);
        }
        // What came before the file was needed stays in memory, and the file has the rest.
        (writer == null ? start : writer).write(bytes, offset, length);
        size += length;
    }

    long size() {
        return size;
    }

    /** Reads from the first byte. The stream ends at the next call, or when this is closed. */
    InputStream open() throws IOException {
        if (reader != null) {
            reader.close();
        }
        InputStream first = new ByteArrayInputStream(start.toByteArray());
        if (file == null) {
            return first;
        }
        reader = Files.newInputStream(file);
        return new BufferedInputStream(new SequenceInputStream(first, reader));
    }

    /** Discards the content. */
    @Override
    public void close() {
        try {
            try (InputStream in = reader;
                    OutputStream out = writer) {
                start.reset();
                size = 0;
            } finally {
                if (file != null) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            Logger.getLogger(SpooledBytes.class.getName()).log(Level.WARNING, "Cannot delete " + file, e);
        }
        file = null;
        writer = null;
        reader = null;
    }
}
