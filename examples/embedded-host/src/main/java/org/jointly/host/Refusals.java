package org.jointly.host;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import org.jointly.problem.InputException;

/** Shows the user why Jointly refused. Its messages are written to be shown. */
public class Refusals implements ExceptionMapper<InputException> {
    @Override
    public Response toResponse(InputException refusal) {
        return Response.status(Response.Status.BAD_REQUEST)
                .type(MediaType.TEXT_PLAIN)
                .entity(refusal.getMessage())
                .build();
    }
}
