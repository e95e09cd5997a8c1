package org.jointly.api.http;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;

/** Makes large bodies take turns, because many at once, each within its limit, would fill the heap. */
@Priority(Priorities.USER + 1)
public class LargeBodies implements ContainerRequestFilter {
    private static final BodyBudget BUDGET = new BodyBudget(Duration.ofMinutes(2));

    /** A turn that did not come: status 503. */
    static final class BusyException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BusyException() {
            super("The server is busy with other large requests, and nothing was changed. Send this one again.");
        }
    }

    /** A request's share, which goes back however the request ends. */
    @RequestScoped
    static class Turn {
        private int held;

        void await(int share) {
            if (!BUDGET.take(share)) {
                throw new BusyException();
            }
            held = share;
        }

        @PreDestroy
        void end() {
            BUDGET.giveBack(held);
        }
    }

    @Inject
    private Turn turn;

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        MediaType type = request.getMediaType();
        // A form's files go to the disk, and take their turn when they are parsed.
        if (type != null && type.getType().equalsIgnoreCase("multipart")) {
            return;
        }
        InputStream body = request.getEntityStream();
        byte[] start = body.readNBytes(BodyBudget.SMALL + 1);
        request.setEntityStream(new SequenceInputStream(new ByteArrayInputStream(start), body));
        int share = BodyBudget.share(start, request.getHeaderString(HttpHeaders.CONTENT_LENGTH));
        if (share > 0) {
            turn.await(share);
        }
    }
}
