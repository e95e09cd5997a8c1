package org.jointly.engine.notification;

/** A way for a digest to leave. */
public enum Channel {
    MAIL,
    WEBHOOK
}
