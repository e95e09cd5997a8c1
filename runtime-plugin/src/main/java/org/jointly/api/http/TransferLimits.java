package org.jointly.api.http;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import org.jointly.boot.Configuration;
import org.jointly.bundle.Bundle;
import org.jspecify.annotations.Nullable;

/** What the API and the console share: how large a body may be, the open transfers, and the places at work. */
@ApplicationScoped
class TransferLimits {
    /** What is taken from someone who has not signed in. */
    static final int FROM_STRANGERS = 16 << 10;

    /** Requests in their routes at once. The server has many more threads, for those that wait on a client. */
    static final int AT_WORK = 128;

    /** For the text fields beside a form's files. */
    private static final long FORM_TEXT = 2 * BoundedBody.MEGABYTE;

    private static final int LARGEST_UPLOADS_KEPT = 4;

    @Inject
    private Configuration configuration;

    private final Semaphore atWork = new Semaphore(AT_WORK, true);
    private @Nullable OpenTransfers open;

    static boolean isForm(@Nullable String contentType) {
        return startsWith(contentType, "multipart/");
    }

    /** The most that any route takes in this media type. Each route checks its own limit too. */
    long largest(@Nullable String contentType) {
        if (isForm(contentType)) {
            return Math.max(configuration.uploadLimit(), Bundle.MAX_BYTES) + FORM_TEXT;
        }
        boolean bundle = startsWith(contentType, FileAnswer.ZIP) || startsWith(contentType, "application/octet-stream");
        return bundle ? Bundle.MAX_BYTES : JsonBodies.MAX_BYTES;
    }

    Semaphore atWork() {
        return atWork;
    }

    synchronized OpenTransfers open() {
        if (open == null) {
            open = new OpenTransfers(LARGEST_UPLOADS_KEPT * largest("multipart/form-data"));
            open.start();
        }
        return open;
    }

    @PreDestroy
    synchronized void stop() {
        if (open != null) {
            open.close();
        }
    }

    private static boolean startsWith(@Nullable String contentType, String start) {
        return contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith(start);
    }
}
