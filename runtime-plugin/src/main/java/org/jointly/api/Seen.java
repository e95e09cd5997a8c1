package org.jointly.api;

/** The revision that the caller saw. The change is refused if there has been another since. */
public record Seen(Integer revision) {}
