package org.jointly.api.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.boot.MemoryBudget;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;
import org.jointly.store.DatabaseUnavailableException;
import org.jointly.store.MissingException;

/** Turns every failure into a {@link Refusal}. What was not foreseen is logged, and not shown. */
public class RefusalMapper implements ExceptionMapper<Throwable> {
    static final int RETRY_SECONDS = 30;

    private static final Logger LOG = Logger.getLogger(RefusalMapper.class.getName());

    @Override
    public Response toResponse(Throwable failure) {
        Refusal refusal = explain(failure);
        Response.ResponseBuilder response = failure instanceof WebApplicationException web
                ? Response.fromResponse(web.getResponse())
                : Response.status(refusal.status());
        if (refusal.status() == 503) {
            response.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        return response.status(refusal.status())
                .type(Refusal.MEDIA_TYPE)
                .entity(refusal)
                .build();
    }

    static Refusal explain(Throwable failure) {
        // Whichever reader met a limit may have wrapped it in a complaint of its own.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BoundedBody.TooLargeException) {
                return Refusal.of(413, String.valueOf(cause.getMessage()));
            } else if (cause instanceof MemoryBudget.BusyException) {
                return Refusal.of(503, String.valueOf(cause.getMessage()));
            }
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof MissingException) {
            return Refusal.of(404, message);
        } else if (failure instanceof ConflictException) {
            return Refusal.of(409, message);
        } else if (failure instanceof InputException) {
            return Refusal.of(400, message);
        } else if (failure instanceof DatabaseUnavailableException || failure instanceof ErpUnavailableException) {
            return Refusal.of(503, message);
        } else if (failure instanceof WebApplicationException web
                && web.getResponse().getStatus() < 500) {
            int status = web.getResponse().getStatus();
            return Refusal.of(status, message.startsWith("HTTP ") ? advice(status) : message);
        }
        UUID reference = UUID.randomUUID();
        LOG.log(Level.SEVERE, "Request failed, reference " + reference, failure);
        return Refusal.of(500, "The request failed. The server's log has the cause, under " + reference + ".");
    }

    /** For the container's own refusals, whose message is only the status line. */
    static String advice(int status) {
        String cause = switch (status) {
            case 404 -> "There is nothing at this path.";
            case 405 -> "This path does not take that method.";
            case 406 -> "This route cannot answer in the type that the Accept header asks for.";
            case 415 ->
                "This route does not take that Content-Type. Send JSON as application/json, and a bundle as"
                        + " application/zip.";
            default -> "The request's address or one of its headers is malformed.";
        };
        return cause + " The routes are described at /openapi.";
    }
}
