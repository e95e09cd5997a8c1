package org.jointly.security;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jointly.security.SignInAttempts.Subject;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Sign-in for the console. Sessions and failed attempts live in the database, so every node sees them. */
public final class Sessions {
    /** How long a session lasts from sign-in. */
    public static final Duration LIFETIME = Duration.ofHours(12);

    private final Database database;
    private final Clock clock;
    private final Users users;
    private final Tokens tokens;
    private final SignInAttempts attempts;

    public Sessions(Database database, Clock clock, Users users, Tokens tokens) {
        this.database = database;
        this.clock = clock;
        this.users = users;
        this.tokens = tokens;
        this.attempts = new SignInAttempts(database, clock);
    }

    public SignInOutcome signIn(String name, String password, String clientAddress) {
        Subject address = Subject.address(clientAddress);
        Duration wait = attempts.begin(List.of(address, Subject.name(name)));
        if (!wait.isZero()) {
            return new SignInOutcome.Slowed(wait);
        }
        if (!users.hasPassword(name, password)) {
            return new SignInOutcome.Refused();
        }
        attempts.takeBack(address);
        attempts.clear(Subject.name(name));
        Users.User user = users.get(name);
        return open(new Caller(user.name(), user.role()), user.name(), null);
    }

    /** Signs in with an administrator's or planner's token. The session ends when the token is revoked. */
    public SignInOutcome signInWithToken(String secret, String clientAddress) {
        Subject address = Subject.address(clientAddress);
        Duration wait = attempts.begin(List.of(address));
        if (!wait.isZero()) {
            return new SignInOutcome.Slowed(wait);
        }
        Tokens.Token token = tokens.live(secret.strip()).orElse(null);
        if (token == null || token.role() == Role.ERP_CLIENT) {
            return new SignInOutcome.Refused();
        }
        attempts.takeBack(address);
        return open(Caller.ofToken(token.name(), token.role()), null, token.id());
    }

    /** Whose session this is, with the role they have now; empty once it has ended. */
    public Optional<Caller> find(String secret) {
        return database.read(h -> h.createQuery("""
                        SELECT s.user_name, t.name AS token_name, COALESCE(u.role, t.role) AS role
                        FROM access_session s
                        LEFT JOIN access_user u ON u.name = s.user_name
                        LEFT JOIN access_token t ON t.id = s.token_id
                        WHERE s.secret_hash = :hash AND s.expires_at > :now
                          AND NOT COALESCE(u.disabled, FALSE) AND t.revoked_at IS NULL""")
                .bind("hash", Secrets.digest(secret))
                .bind("now", clock.instant())
                .map((row, context) -> {
                    Role role = Role.of(row.getString("role"));
                    String user = row.getString("user_name");
                    return user == null ? Caller.ofToken(row.getString("token_name"), role) : new Caller(user, role);
                })
                .findOne());
    }

    public void signOut(String secret) {
        database.update(h -> h.execute("DELETE FROM access_session WHERE secret_hash = ?", Secrets.digest(secret)));
    }

    private SignInOutcome open(Caller caller, @Nullable String userName, @Nullable Long tokenId) {
        String secret = Secrets.random();
        database.update(h -> {
            h.createUpdate("DELETE FROM access_session WHERE expires_at <= :now")
                    .bind("now", clock.instant())
                    .execute();
            h.createUpdate("""
                            INSERT INTO access_session (secret_hash, user_name, token_id, expires_at)
                            VALUES (:hash, :user, :token, :expires)""")
                    .bind("hash", Secrets.digest(secret))
                    .bind("user", userName)
                    .bind("token", tokenId)
                    .bind("expires", clock.instant().plus(LIFETIME))
                    .execute();
        });
        return new SignInOutcome.Opened(secret, caller);
    }
}
