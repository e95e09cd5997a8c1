package org.jointly.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The revision that the caller saw. The change is refused if there has been another since. */
@Schema(name = "Seen")
public record SeenRevision(Integer revision) {}
