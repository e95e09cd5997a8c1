package org.jointly.boot;

import java.util.Locale;

/** Every setting that Jointly reads at start. What an administrator changes while it runs is in the database. */
public enum StartSetting {
    DATA("jointly.data"),
    DATABASE_URL("jointly.database.url"),
    DATABASE_USER("jointly.database.user"),
    DATABASE_PASSWORD("jointly.database.password"),
    DATABASE_JNDI("jointly.database.jndi"),
    ADMIN_TOKEN("jointly.admin.token"),
    CONTAINER_IDENTITY("jointly.container.identity"),
    UPLOAD_MEGABYTES("jointly.upload.megabytes"),
    IMPORT_FOLDER("jointly.import.folder"),
    IMPORT_QUIET_SECONDS("jointly.import.quiet.seconds"),
    ORDERS_FOLDER("jointly.orders.folder"),
    ORDERS_FORMAT("jointly.orders.format"),
    DEVICE("jointly.device"),
    HEARTBEAT_SECONDS("jointly.heartbeat.seconds"),
    HTTP_ADDRESS("jointly.http.address"),
    HTTP_PORT("jointly.http.port"),
    TLS_KEYSTORE("jointly.tls.keystore"),
    TLS_PASSWORD("jointly.tls.password"),
    TLS_PROXY("jointly.tls.proxy");

    private final String key;

    StartSetting(String key) {
        this.key = key;
    }

    /** The name in a configuration file or a system property. */
    public String key() {
        return key;
    }

    /** The name in the environment, by MicroProfile Config's rule. */
    public String variable() {
        return key.replace('.', '_').toUpperCase(Locale.ROOT);
    }
}
