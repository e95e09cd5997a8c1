package org.jointly.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.boot.MemoryBudget;
import org.jointly.console.Routes.Route;
import org.jointly.engine.Engine;
import org.jointly.problem.InputException;
import org.jointly.security.Caller;
import org.jointly.security.Role;
import org.jointly.security.Sessions;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jointly.store.ConflictException;
import org.jointly.store.DatabaseUnavailableException;
import org.jointly.store.MissingException;

/** Answers a request: finds its page, checks the session, the role and the form's token, and words any failure. */
final class Console implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Console.class.getName());
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'self'; frame-ancestors 'none'";

    private final Engine engine;
    private final Sessions sessions;
    private final Routes routes = new Routes();
    private final Assets assets = new Assets();
    private final Templates templates = new Templates(assets.version());
    private final UploadDrafts drafts;

    Console(Engine engine, Users users, Tokens tokens, Sessions sessions, long uploadLimit) {
        this.engine = engine;
        this.sessions = sessions;
        this.drafts = new UploadDrafts(engine.site()::now);
        new SignInPages(sessions, users).addTo(routes);
        new WeekPages(engine, uploadLimit).addTo(routes);
        new ItemPages(engine).addTo(routes);
        new NeedPages(engine).addTo(routes);
        new FactPages(engine).addTo(routes);
        new FigurePages(engine).addTo(routes);
        new RunPages(engine.runs(), engine.groups()).addTo(routes);
        new DownloadPages(engine).addTo(routes);
        new ProposalPages(engine).addTo(routes);
        new PrintPages(engine).addTo(routes);
        new NotificationPages(engine).addTo(routes);
        new ForecastPages(engine).addTo(routes);
        new OpenOrderPages(engine).addTo(routes);
        new PolicyPages(engine).addTo(routes);
        new GroupPages(engine).addTo(routes);
        new CostPages(engine.groups()).addTo(routes);
        new BacktestPages(engine).addTo(routes);
        new ModelPages(engine).addTo(routes);
        new DemandNetworkPages(engine).addTo(routes);
        new TrainingPages(engine).addTo(routes);
        new CompanyPages(engine, drafts, uploadLimit).addTo(routes);
        new UploadPages(engine, drafts, uploadLimit).addTo(routes);
        new SitePages(engine.site(), engine.audit(), engine.groups()).addTo(routes);
        new AccessPages(users, tokens).addTo(routes);
    }

    Routes routes() {
        return routes;
    }

    Response answer(Request request) {
        return assets.find(request.path())
                .orElseGet(() -> page(request).with("Cache-Control", "no-store"))
                .with("Content-Security-Policy", CONTENT_POLICY)
                .with("X-Content-Type-Options", "nosniff")
                .with("Referrer-Policy", "same-origin")
                .with("Cross-Origin-Opener-Policy", "same-origin");
    }

    @Override
    public void close() {
        drafts.close();
    }

    private Response page(Request request) {
        Visit visit = new Visit(
                request, templates, () -> engine.site().settings().schedule().zone());
        Response response;
        try {
            response = identifyAndRoute(visit);
        } catch (InputException e) {
            response = error(visit, status(e), e.getMessage());
        } catch (MemoryBudget.BusyException e) {
            response = error(visit, 503, "Jointly is busy with other uploads. Go back and try again shortly.");
        } catch (DatabaseUnavailableException e) {
            LOG.log(Level.WARNING, "The console cannot reach the database: {0}", e.getMessage());
            response = error(visit, 503, "Jointly cannot use its database just now. Go back and try again shortly.");
        } catch (RuntimeException e) {
            String reference = Csrf.newSecret().substring(0, 8);
            LOG.log(Level.SEVERE, "The console failed on " + request.path() + ", reference " + reference, e);
            response = error(visit, 500, "Your administrator will find the cause in the log, under " + reference + ".");
        }
        boolean noticeShown =
                response.status() != 303 && Cookie.NOTICE.read(request).isPresent();
        return noticeShown ? Cookie.NOTICE.clear(request, response) : response;
    }

    private Response identifyAndRoute(Visit visit) {
        Request request = visit.request();
        Optional<String> session = Cookie.SESSION.read(request);
        Optional<Caller> signedIn = session.flatMap(sessions::find);
        Optional<String> known = signedIn.isPresent() ? session : Cookie.VISITOR.read(request);
        String secret = known.orElseGet(Csrf::newSecret);
        visit.identify(signedIn.or(request::containerUser).orElse(null), secret);
        Response response = route(visit, secret);
        return known.isPresent() ? response : Cookie.VISITOR.set(request, response, secret);
    }

    private Response route(Visit visit, String secret) {
        Request request = visit.request();
        Route route = routes.find(request.isPost() ? "POST" : "GET", request.path())
                .orElseThrow(() -> new MissingException("There is no page at this address."));
        Role needed = route.role();
        if (needed != null && visit.caller().isEmpty()) {
            return SignInPages.askToSignIn(
                    visit, routes.find("GET", request.path()).isPresent());
        }
        if (needed != null && !visit.caller().orElseThrow().role().covers(needed)) {
            return error(visit, 403, "This needs the " + needed.label() + " role. Ask an administrator.");
        }
        if (request.isPost()) {
            if (!Csrf.comesFromElsewhere(request)) {
                visit.receive(read(request, route));
            }
            if (!Csrf.matches(secret, visit.form())) {
                return error(
                        visit,
                        403,
                        "The form is out of date, or came from another site, so nothing was changed."
                                + " Go back, reload the page and try again.");
            }
        }
        try {
            return route.handler().apply(visit);
        } catch (InputException e) {
            if (route.again() == null) {
                throw e;
            }
            return route.again().apply(visit.refuse(status(e), e.getMessage()));
        }
    }

    private static Form read(Request request, Route route) {
        try {
            return request.body().read(route.uploadLimit());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int status(InputException refusal) {
        if (refusal instanceof MissingException) {
            return 404;
        }
        return refusal instanceof ConflictException ? 409 : 400;
    }

    private static Response error(Visit visit, int status, String message) {
        String title = switch (status) {
            case 403 -> "That is not allowed";
            case 404 -> "Nothing here";
            case 409 -> "Someone else came first";
            case 500 -> "Something went wrong on our side";
            case 503 -> "Please wait a moment";
            default -> "That did not work";
        };
        return visit.refuse(status, message).view("error").with("title", title).show();
    }
}
