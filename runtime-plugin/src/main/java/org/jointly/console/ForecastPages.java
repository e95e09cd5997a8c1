package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import org.jointly.engine.Engine;
import org.jointly.engine.forecast.ForecastItem;
import org.jointly.engine.forecast.Forecasts;
import org.jointly.engine.group.Group;
import org.jointly.engine.proposal.PlannerEvents;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.ItemSetting;
import org.jointly.problem.InputException;

/** A group's forecast, and the events and item settings by which a planner corrects it. */
final class ForecastPages {
    static final int WEEKS = 8;

    private final Engine engine;

    ForecastPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/group/forecast", PLANNER, this::show);
        routes.post("/group/forecast", PLANNER, this::act, this::show);
    }

    static String label(DemandEvent.Kind kind) {
        return switch (kind) {
            case PROMOTION -> "Promotion";
            case CUSTOMER_ORDER -> "Customer order";
            case LEAVE_OUT -> "Sale to leave out";
            case GIVEN_FORECAST -> "Own forecast";
        };
    }

    static String amount(DemandEvent event) {
        if (event.kind() == DemandEvent.Kind.PROMOTION) {
            return Figures.percent(event.amount()) + " of the week";
        }
        return event.kind() == DemandEvent.Kind.LEAVE_OUT && event.amount() == 0
                ? "The whole week"
                : Figures.quantity(event.amount());
    }

    private Response show(Visit visit) {
        Group group = engine.groups().get(visit.groupId());
        Forecasts forecasts = engine.forecasts();
        List<ForecastItem> items = List.of();
        String fault = null;
        try {
            items = forecasts.of(group.id());
        } catch (InputException e) {
            fault = e.getMessage();
        }
        Form query = visit.query();
        return visit.view("forecast")
                .with("group", group)
                .with("items", ListPage.of(query).cut(items))
                .with("fault", fault)
                .with(
                        "events",
                        ListPage.named(query, "events")
                                .read((offset, limit) -> forecasts.events(group.id(), null, offset, limit)))
                .with(
                        "settings",
                        ListPage.named(query, "settings")
                                .read((offset, limit) -> forecasts.settings(group.id(), offset, limit)))
                .show();
    }

    private Response act(Visit visit) {
        Group group = engine.groups().get(visit.groupId());
        Form form = visit.form();
        PlannerEvents events = engine.events();
        String done = "Saved.";
        if (form.has("remove")) {
            events.remove(form.id("remove"), visit.actor());
            done = "Removed.";
        } else if (form.has("unset")) {
            events.set(new ItemSetting(form.text("unset"), null, null, null), visit.actor());
            done = "Removed.";
        } else if (form.has("item")) {
            events.set(setting(form), visit.actor());
        } else {
            events.add(List.of(event(form, group.details().warehouse())), visit.actor());
        }
        return visit.goTo(
                Link.group(group.id(), "forecast"),
                Notice.good(done + " This week's proposal follows, unless someone has acted on it."));
    }

    private static DemandEvent event(Form form, String warehouse) {
        DemandEvent.Kind kind = Stream.of(DemandEvent.Kind.values())
                .filter(option -> Form.key(option).equals(form.text("kind")))
                .findFirst()
                .orElseThrow(() -> new InputException("Choose the kind of event."));
        boolean blank = form.text("amount").isEmpty();
        double amount = switch (kind) {
            case PROMOTION -> blank ? 1 : form.number("amount", "The share of the week");
            case LEAVE_OUT -> blank ? 0 : form.number("amount", "The quantity");
            case CUSTOMER_ORDER, GIVEN_FORECAST -> form.number("amount", "The quantity");
        };
        return new DemandEvent(form.text("sku"), warehouse, date(form, "date"), kind, amount);
    }

    private static ItemSetting setting(Form form) {
        return new ItemSetting(
                form.text("item"),
                form.text("expected").isEmpty() ? null : form.number("expected", "The expected sales"),
                form.text("like").isEmpty() ? null : form.text("like"),
                form.text("last").isEmpty() ? null : date(form, "last"));
    }

    private static LocalDate date(Form form, String field) {
        try {
            return LocalDate.parse(form.text(field));
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "The date is \"" + Figures.shorten(form.text(field), 40) + "\". Give a day, such as 2026-03-16.",
                    e);
        }
    }
}
