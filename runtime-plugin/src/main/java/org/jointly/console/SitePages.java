package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.Groups;
import org.jointly.engine.site.AuditEntry;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Schedule;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.erp.ConnectionCheck;
import org.jointly.erp.ConnectionField;
import org.jointly.erp.ConnectionSettings;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The administrator's schedule, defaults, ERP connection and audit trail. */
final class SitePages {
    private final Site site;
    private final AuditTrail audit;
    private final Groups groups;

    SitePages(Site site, AuditTrail audit, Groups groups) {
        this.site = site;
        this.audit = audit;
        this.groups = groups;
    }

    void addTo(Routes routes) {
        routes.get("/setup/schedule", ADMINISTRATOR, this::schedule);
        routes.post("/setup/schedule", ADMINISTRATOR, this::saveSchedule, this::schedule);
        routes.get("/setup/connection", ADMINISTRATOR, visit -> connection(visit, null));
        routes.post("/setup/connection", ADMINISTRATOR, this::saveConnection, visit -> connection(visit, null));
        routes.get("/setup/audit", ADMINISTRATOR, this::audit);
    }

    private Response schedule(Visit visit) {
        return visit.view("schedule")
                .with("settings", site.settings())
                .with("nextRun", site.nextScheduledStart().orElse(null))
                .show();
    }

    private Response saveSchedule(Visit visit) {
        Form form = visit.form();
        site.change(
                new Settings(
                        schedule(form),
                        form.numberOrZero("autoApproveBelow", "The limit for automatic approval"),
                        form.number("orderCost", "The cost of one order"),
                        form.number("holdingPercent", "The holding cost"),
                        form.number("servicePercent", "The service level"),
                        form.whole("staleStockDays", "The age of stale stock"),
                        form.whole("refitWeeks", "The time between refits"),
                        form.whole("erpTimeoutSeconds", "The wait for the ERP"),
                        form.numberOrZero("autoApproveWeeklyCeiling", "The weekly ceiling"),
                        form.numberOrZero("fillRatePercent", "The fill-rate target")),
                visit.actor());
        return visit.goTo("setup/schedule", Notice.good("The settings are saved."));
    }

    private static Schedule schedule(Form form) {
        DayOfWeek day = form.choice("day", DayOfWeek.class)
                .orElseThrow(() -> new InputException("No day is chosen. Choose the day of the weekly run."));
        try {
            return new Schedule(
                    form.has("enabled"), day, LocalTime.parse(form.text("time")), ZoneId.of(form.text("zone")));
        } catch (DateTimeException e) {
            throw new InputException(
                    "\"" + Figures.shorten(form.text("time") + " " + form.text("zone"), 60)
                            + "\" is not a time and a zone. Give ones such as 06:00 and Europe/Paris.",
                    e);
        }
    }

    private Response connection(Visit visit, @Nullable ConnectionCheck check) {
        return visit.view("connection")
                .with("stored", ConnectionSettings.redacted(site.connection()))
                .with("check", check)
                .show();
    }

    /** Passwords never go back to the browser, so a connection is saved first and then tried. */
    private Response saveConnection(Visit visit) {
        Map<String, String> typed = new HashMap<>();
        for (ConnectionField field : ConnectionField.values()) {
            typed.put(field.key(), visit.form().verbatim(field.key()));
        }
        Map<String, String> connection = ConnectionSettings.merged(site.connection(), typed);
        site.connect(connection, visit.actor());
        if (!visit.form().has("check")) {
            return visit.goTo("setup/connection", Notice.good("The connection is saved."));
        }
        Clock clock = Clock.fixed(site.now(), site.settings().schedule().zone());
        return connection(visit, ConnectionCheck.run(connection, clock));
    }

    private Response audit(Visit visit) {
        String search = visit.query().text("q");
        Page<AuditEntry> page =
                ListPage.of(visit.query()).read((offset, limit) -> audit.list(null, search, offset, limit));
        Map<String, String> names = page.items().stream()
                .map(AuditEntry::group)
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(id -> groups.find(id).stream())
                .collect(Collectors.toMap(Group::id, Group::name));
        return visit.view("audit")
                .with("page", page)
                .with("names", names)
                .with("search", search)
                .show();
    }
}
