package org.jointly.security;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/** Bearer tokens. Every use is checked in the database, so a revocation holds at once on every node. */
public final class Tokens {
    private static final String FIRST_NAME = "admin";
    private static final String SYSTEM = "system";
    private static final RowMapper<Token> ROW = (row, context) -> {
        OffsetDateTime revoked = row.getObject("revoked_at", OffsetDateTime.class);
        return new Token(
                row.getLong("id"),
                row.getString("name"),
                Role.of(row.getString("role")),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                row.getString("created_by"),
                revoked == null ? null : revoked.toInstant());
    };

    /** What is known of a token: everything but its secret. */
    public record Token(
            long id,
            String name,
            Role role,
            Instant createdAt,
            String createdBy,
            @Nullable Instant revokedAt) {}

    /** A new token, with the only copy of its secret. */
    public record Issued(Token token, String secret) {
        @Override
        public String toString() {
            return token.toString();
        }
    }

    private final Database database;
    private final Clock clock;
    private final AccessLog log;

    public Tokens(Database database, Clock clock, AccessLog log) {
        this.database = database;
        this.clock = clock;
        this.log = log;
    }

    /** Makes a token. Two may share a name, so that one can take over from the other. */
    public Issued issue(String name, Role role, String actor) {
        String stripped = name.strip();
        if (stripped.isEmpty() || stripped.length() > 100 || stripped.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    "A token's name must be one line of 1 to 100 characters. Name it after the program that uses it.");
        }
        String secret = "jointly_" + Secrets.random();
        return new Issued(database.transaction(h -> insert(h, stripped, role, secret, false, actor)), secret);
    }

    /** Ends a token and its sessions for good. Revoking it again changes nothing. */
    public Token revoke(long id, String actor) {
        return database.transaction(h -> {
            LastAdministratorGuard.keepOne(h, () -> revoke(h, get(h, id), actor));
            return get(h, id);
        });
    }

    /** Live tokens first, then the newest first. */
    public List<Token> list(int offset, int limit) {
        return database.read(h -> h.createQuery("""
                        SELECT * FROM access_token ORDER BY revoked_at IS NOT NULL, id DESC
                        LIMIT :limit OFFSET :offset""")
                .bind("limit", limit)
                .bind("offset", offset)
                .map(ROW)
                .list());
    }

    public long count() {
        return database.read(h -> h.createQuery("SELECT COUNT(*) FROM access_token")
                .mapTo(Long.class)
                .one());
    }

    /** The holder of this secret, unless it is unknown or revoked. */
    public Optional<Caller> find(String secret) {
        return live(secret).map(token -> Caller.ofToken(token.name(), token.role()));
    }

    /**
     * Makes {@code secret} the configured administrator's token, in place of any configured before.
     *
     * @return false if this secret was revoked, which it stays
     */
    public boolean configure(String secret) {
        try {
            database.update(h -> {
                if (bySecret(h, secret).isEmpty()) {
                    h.createQuery("SELECT * FROM access_token WHERE configured")
                            .map(ROW)
                            .list()
                            .forEach(earlier -> revoke(h, earlier, SYSTEM));
                    insert(h, FIRST_NAME, Role.ADMINISTRATOR, secret, true, SYSTEM);
                }
            });
        } catch (RuntimeException e) {
            // Nodes that start together race to store the same secret.
            if (!Database.isDuplicate(e)) {
                throw e;
            }
        }
        return live(secret).isPresent();
    }

    /**
     * Issues an administrator's token if there is no administrator at all.
     *
     * @param keep given the secret before the token is committed, so that no token exists whose secret was lost
     */
    public void issueFirst(Consumer<String> keep) {
        database.update(h -> {
            if (!LastAdministratorGuard.any(h)) {
                keep.accept(issue(FIRST_NAME, Role.ADMINISTRATOR, SYSTEM).secret());
            }
        });
    }

    Optional<Token> live(String secret) {
        return database.read(h -> bySecret(h, secret)).filter(token -> token.revokedAt() == null);
    }

    private Token insert(Handle handle, String name, Role role, String secret, boolean configured, String actor) {
        handle.createUpdate("""
                        INSERT INTO access_token (name, role, secret_hash, configured, created_at, created_by)
                        VALUES (:name, :role, :hash, :configured, :now, :actor)""")
                .bind("name", name)
                .bind("role", role.label())
                .bind("hash", Secrets.digest(secret))
                .bind("configured", configured)
                .bind("now", clock.instant())
                .bind("actor", actor)
                .execute();
        Token token = bySecret(handle, secret).orElseThrow();
        log.record(actor, "token.issued", describe(token));
        return token;
    }

    private void revoke(Handle handle, Token token, String actor) {
        int changed = handle.createUpdate(
                        "UPDATE access_token SET revoked_at = :now WHERE id = :id AND revoked_at IS NULL")
                .bind("now", clock.instant())
                .bind("id", token.id())
                .execute();
        if (changed > 0) {
            log.record(actor, "token.revoked", describe(token));
        }
    }

    private static Optional<Token> bySecret(Handle handle, String secret) {
        return handle.select("SELECT * FROM access_token WHERE secret_hash = ?", Secrets.digest(secret))
                .map(ROW)
                .findOne();
    }

    private static Token get(Handle handle, long id) {
        return handle.select("SELECT * FROM access_token WHERE id = ?", id)
                .map(ROW)
                .findOne()
                .orElseThrow(() -> new MissingException("There is no token " + id + ". Take an id from the list."));
    }

    private static String describe(Token token) {
        return "Token %d, %s (%s)"
                .formatted(token.id(), token.name(), token.role().label());
    }
}
