package org.jointly.security;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.MissingException;

/** People who sign in with a password. They are disabled, never deleted, so a name in the audit trail stays theirs. */
public final class Users {
    public static final int MIN_PASSWORD_LENGTH = 12;
    private static final int MAX_PASSWORD_LENGTH = 256;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@+'-]{0,99}");
    private static final RowMapper<User> ROW = (row, context) -> new User(
            row.getString("name"),
            Role.of(row.getString("role")),
            row.getBoolean("disabled"),
            row.getObject("created_at", OffsetDateTime.class).toInstant(),
            row.getString("created_by"));

    /** A user. The name is kept in lower case, and matched in any case. */
    public record User(String name, Role role, boolean disabled, Instant createdAt, String createdBy) {}

    private final Database database;
    private final Clock clock;
    private final AccessLog log;

    public Users(Database database, Clock clock, AccessLog log) {
        this.database = database;
        this.clock = clock;
        this.log = log;
    }

    public User create(String name, String password, Role role, String actor) {
        String key = key(name);
        if (!NAME.matcher(key).matches()) {
            throw new InputException("A user's name must be 1 to 100 letters, digits, spaces and . _ @ + ' -, and"
                    + " start with a letter or digit. An email address will do.");
        }
        if (key.equals("system") || key.equals("jointly")) {
            throw new InputException("The name " + key + " marks Jointly's own changes. Choose another.");
        }
        requirePersonal(role);
        String hash = hash(password);
        return database.transaction(h -> {
            int added = h.createUpdate("""
                            INSERT INTO access_user (name, role, password_hash, disabled, created_at, created_by)
                            VALUES (:name, :role, :hash, FALSE, :now, :actor) ON CONFLICT DO NOTHING""")
                    .bind("name", key)
                    .bind("role", role.label())
                    .bind("hash", hash)
                    .bind("now", clock.instant())
                    .bind("actor", actor)
                    .execute();
            if (added == 0) {
                throw new ConflictException("There is already a user " + key + ". Choose another name.");
            }
            log.record(actor, "user.created", key + " (" + role.label() + ")");
            return get(h, key);
        });
    }

    /** Sets a new password, and ends the user's sessions. */
    public User setPassword(String name, String password, String actor) {
        String hash = hash(password);
        return database.transaction(h -> {
            User user = get(h, name);
            h.execute("UPDATE access_user SET password_hash = ? WHERE name = ?", hash, user.name());
            h.execute("DELETE FROM access_session WHERE user_name = ?", user.name());
            log.record(actor, "user.password", user.name());
            return user;
        });
    }

    /** Changes the role, also for sessions that are open. */
    public User setRole(String name, Role role, String actor) {
        requirePersonal(role);
        return database.transaction(h -> {
            String key = get(h, name).name();
            LastAdministratorGuard.keepOne(
                    h, () -> h.execute("UPDATE access_user SET role = ? WHERE name = ?", role.label(), key));
            log.record(actor, "user.role", key + " (" + role.label() + ")");
            return get(h, key);
        });
    }

    /** Stops or allows signing in, and ends the user's sessions. */
    public User setDisabled(String name, boolean disabled, String actor) {
        return database.transaction(h -> {
            String key = get(h, name).name();
            LastAdministratorGuard.keepOne(
                    h, () -> h.execute("UPDATE access_user SET disabled = ? WHERE name = ?", disabled, key));
            h.execute("DELETE FROM access_session WHERE user_name = ?", key);
            log.record(actor, disabled ? "user.disabled" : "user.enabled", key);
            return get(h, key);
        });
    }

    public User get(String name) {
        return database.read(h -> get(h, name));
    }

    /** Users in order of name. */
    public List<User> list(int offset, int limit) {
        return database.read(h -> h.select("SELECT * FROM access_user ORDER BY name LIMIT ? OFFSET ?", limit, offset)
                .map(ROW)
                .list());
    }

    public long count() {
        return database.read(h -> h.createQuery("SELECT COUNT(*) FROM access_user")
                .mapTo(Long.class)
                .one());
    }

    /** Whether an enabled user has this password. An unknown name takes as long as a known one. */
    boolean hasPassword(String name, String password) {
        if (password.length() > MAX_PASSWORD_LENGTH) {
            return false;
        }
        Optional<String> hash = !NAME.matcher(key(name)).matches()
                ? Optional.empty()
                : database.read(h -> h.select(
                                "SELECT password_hash FROM access_user WHERE name = ? AND NOT disabled", key(name))
                        .mapTo(String.class)
                        .findOne());
        return Secrets.matches(password, hash.orElse(Secrets.NO_PASSWORD));
    }

    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static User get(Handle handle, String name) {
        return handle.select("SELECT * FROM access_user WHERE name = ?", key(name))
                .map(ROW)
                .findOne()
                .orElseThrow(() -> new MissingException("There is no user " + name + ". Take a name from the list."));
    }

    private static void requirePersonal(Role role) {
        if (role == Role.ERP_CLIENT) {
            throw new InputException("A user is an administrator or a planner. Give an ERP client a token instead.");
        }
    }

    private static String hash(String password) {
        if (password.length() < MIN_PASSWORD_LENGTH || password.length() > MAX_PASSWORD_LENGTH) {
            throw new InputException("The password has %d characters, but must have %d to %d. A few words will do."
                    .formatted(password.length(), MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH));
        }
        return Secrets.hashPassword(password);
    }
}
