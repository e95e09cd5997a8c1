package org.jointly.store;

import org.jspecify.annotations.Nullable;

/**
 * The numbers of a group's versions in use.
 *
 * @param champion the version that decides
 * @param challenger the version that decides in shadow
 */
public record Roles(@Nullable Integer champion, @Nullable Integer challenger) {
    public static final Roles NONE = new Roles(null, null);
}
