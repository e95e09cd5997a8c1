package org.jointly.security;

import org.jdbi.v3.core.Handle;
import org.jointly.store.ConflictException;

/** Keeps an installation from losing its last administrator, who may be a user or a token. */
final class LastAdministratorGuard {
    private LastAdministratorGuard() {}

    static boolean any(Handle handle) {
        return handle.createQuery("""
                        SELECT (SELECT COUNT(*) FROM access_user WHERE role = :role AND NOT disabled)
                             + (SELECT COUNT(*) FROM access_token WHERE role = :role AND revoked_at IS NULL)""")
                        .bind("role", Role.ADMINISTRATOR.label())
                        .mapTo(Long.class)
                        .one()
                > 0;
    }

    /** Makes a change, and fails the transaction if it removed the last administrator. */
    static void keepOne(Handle handle, Runnable change) {
        boolean before = any(handle);
        change.run();
        if (before && !any(handle)) {
            throw new ConflictException(
                    "That would leave no administrator. Add another administrator or administrator's token first.");
        }
    }
}
