package org.jointly.boot;

/** A CDI event, fired once the database is open and the engine is running. */
public record EngineStarted() {}
