package org.jointly.store;

/**
 * The outcome of publishing a bundle.
 *
 * @param created false when the group already had these bytes, and nothing changed
 */
public record Publication(ModelVersion version, boolean created) {}
