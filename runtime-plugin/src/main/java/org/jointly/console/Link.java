package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** Addresses in the console, relative to its root. Names go in the query, where any character is safe. */
final class Link {
    static final String HOME = "./";

    private Link() {}

    /** Adds a parameter, unless its value is empty. */
    static String with(String link, String name, Object value) {
        String text = value.toString();
        return text.isEmpty()
                ? link
                : link + (link.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(text, UTF_8);
    }

    static String proposal(long id) {
        return with("proposal", "id", id);
    }

    static String group(String id) {
        return with("group", "id", id);
    }

    static String item(String group, String sku) {
        return with(with("item", "id", group), "sku", sku);
    }

    static String model(String group, int version) {
        return with(group(group, "model"), "version", version);
    }

    /** One of a group's pages or actions, such as {@code policies}. */
    static String group(String id, String page) {
        return with("group/" + page, "id", id);
    }
}
