package org.jointly.console;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jointly.security.Caller;
import org.jointly.security.Role;
import org.jspecify.annotations.Nullable;

/** One request, once it is known who sent it. Pages read their input from it and answer through it. */
final class Visit {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

    private final Request request;
    private final Templates templates;
    private final Supplier<ZoneId> siteZone;
    private @Nullable Caller caller;
    private @Nullable ZoneId zone;
    private @Nullable Notice notice;
    private String secret = "";
    private Form form = Form.EMPTY;
    private int status = 200;

    Visit(Request request, Templates templates, Supplier<ZoneId> siteZone) {
        this.request = request;
        this.templates = templates;
        this.siteZone = siteZone;
        this.notice = Cookie.NOTICE.read(request).flatMap(Notice::ofCookie).orElse(null);
    }

    /** @param secret the cookie that this visitor's forms are tied to */
    void identify(@Nullable Caller caller, String secret) {
        this.caller = caller;
        this.secret = secret;
    }

    void receive(Form form) {
        this.form = form;
    }

    /** Gives the page that is shown next an error status and a message. */
    Visit refuse(int status, String message) {
        this.status = status;
        this.notice = new Notice(status == 409 ? Tone.WARN : Tone.BAD, message);
        return this;
    }

    Request request() {
        return request;
    }

    Form query() {
        return Form.decode(request.query());
    }

    /** The group that the address names. */
    String groupId() {
        return query().verbatim("id");
    }

    /** What was posted. Empty on a GET, so that a link cannot fill in a form. */
    Form form() {
        return form;
    }

    Optional<Caller> caller() {
        return Optional.ofNullable(caller);
    }

    /** The name that the audit trail records. */
    String actor() {
        return caller().orElseThrow().name();
    }

    boolean isAdministrator() {
        return caller != null && caller.role() == Role.ADMINISTRATOR;
    }

    Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }

    String csrfToken() {
        return Csrf.token(secret);
    }

    String asset(String name) {
        return "assets/" + name + "?v=" + templates.assetVersion();
    }

    /** In the site's time zone. */
    String time(Instant moment) {
        if (zone == null) {
            zone = siteZone.get();
        }
        return MOMENT.format(moment.atZone(zone));
    }

    Templates.View view(String template) {
        return templates.view(template, status).with("visit", this);
    }

    Response goTo(String link) {
        return Response.redirect(request.root() + "/" + (link.startsWith(Link.HOME) ? link.substring(2) : link));
    }

    Response goTo(String link, Notice message) {
        return Cookie.NOTICE.set(request, goTo(link), message.toCookie());
    }
}
