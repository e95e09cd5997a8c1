package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.time.Duration;
import java.util.regex.Pattern;
import org.jointly.problem.InputException;
import org.jointly.security.Sessions;
import org.jointly.security.SignInOutcome;
import org.jointly.security.Users;

/** Signing in and out, and changing one's own password. */
final class SignInPages {
    /** Paths of ours and encoded queries only, so that signing in never leads to another site. */
    private static final Pattern OWN_LINK = Pattern.compile("([a-z][a-z/-]*)?(\\?[\\w&=%+.*-]*)?");

    private final Sessions sessions;
    private final Users users;

    SignInPages(Sessions sessions, Users users) {
        this.sessions = sessions;
        this.users = users;
    }

    void addTo(Routes routes) {
        routes.get("/sign-in", null, visit -> visit.caller().isPresent() ? visit.goTo(next(visit)) : show(visit));
        routes.post("/sign-in", null, this::signIn);
        routes.post("/sign-out", PLANNER, this::signOut);
        routes.get("/account", PLANNER, this::account);
        routes.post("/account", PLANNER, this::changePassword, this::account);
    }

    /** @param canReturn whether the address that was asked for is a page to come back to */
    static Response askToSignIn(Visit visit, boolean canReturn) {
        String link = Link.with("sign-in", "next", canReturn ? visit.request().link() : "");
        return visit.request().isPost()
                ? visit.goTo(link, Notice.warning("Your session had ended, so nothing was changed. Please sign in."))
                : visit.goTo(link);
    }

    private Response show(Visit visit) {
        return visit.view("signIn")
                .with("action", Link.with("sign-in", "next", next(visit)))
                .with("noUsers", users.count() == 0)
                .show();
    }

    private Response signIn(Visit visit) {
        Form form = visit.form();
        Request request = visit.request();
        SignInOutcome outcome = form.has("token")
                ? sessions.signInWithToken(form.text("token"), request.clientAddress())
                : sessions.signIn(form.text("name"), form.verbatim("password"), request.clientAddress());
        if (outcome instanceof SignInOutcome.Opened opened) {
            Cookie.SESSION.read(request).ifPresent(sessions::signOut);
            return Cookie.SESSION.set(request, visit.goTo(next(visit)), opened.secret());
        }
        if (outcome instanceof SignInOutcome.Slowed slowed) {
            return show(visit.refuse(429, tooManyTries(slowed.remaining())))
                    .with("Retry-After", Long.toString(slowed.remaining().toSeconds() + 1));
        }
        String message = form.has("token")
                ? "That token is unknown, revoked, or meant for an ERP."
                : "That name and password do not match. Try again, or ask an administrator for a new password.";
        return show(visit.refuse(403, message));
    }

    private Response signOut(Visit visit) {
        Cookie.SESSION.read(visit.request()).ifPresent(sessions::signOut);
        return Cookie.SESSION.clear(visit.request(), visit.goTo("sign-in", Notice.good("You are signed out.")));
    }

    private Response account(Visit visit) {
        boolean hasPassword = !visit.actor().startsWith("token:")
                && visit.request().containerUser().isEmpty();
        return visit.view("account").with("hasPassword", hasPassword).show();
    }

    private Response changePassword(Visit visit) {
        Form form = visit.form();
        if (!form.verbatim("password").equals(form.verbatim("repeated"))) {
            throw new InputException("The two new passwords differ. Type the same one twice.");
        }
        SignInOutcome check = sessions.signIn(
                visit.actor(), form.verbatim("current"), visit.request().clientAddress());
        if (!(check instanceof SignInOutcome.Opened opened)) {
            throw new InputException(
                    check instanceof SignInOutcome.Slowed slowed
                            ? tooManyTries(slowed.remaining())
                            : "That is not your present password.");
        }
        sessions.signOut(opened.secret());
        users.setPassword(visit.actor(), form.verbatim("password"), visit.actor());
        return visit.goTo("sign-in", Notice.good("Your password is changed. Sign in with the new one."));
    }

    private static String next(Visit visit) {
        String link = visit.query().text("next");
        return OWN_LINK.matcher(link).matches() ? link : "";
    }

    private static String tooManyTries(Duration wait) {
        long seconds = wait.toSeconds() + 1;
        return "Too many tries. Wait "
                + (seconds < 120 ? Figures.count(seconds, "second") : Figures.count((seconds + 59) / 60, "minute"))
                + ", then try again.";
    }
}
