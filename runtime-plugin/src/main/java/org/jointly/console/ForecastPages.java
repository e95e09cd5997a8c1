package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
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
    static final Notice REMOVED =
            Notice.good("Removed. This week's proposal is decided again, unless someone has acted on it.");

    private final Engine engine;

    ForecastPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/group/forecast", PLANNER, this::show);
        routes.post("/group/forecast", PLANNER, this::remove, this::show);
    }

    static String label(DemandEvent.Kind kind) {
        return switch (kind) {
            case PROMOTION -> "Promotion";
            case CUSTOMER_ORDER -> "Customer order";
            case LEAVE_OUT -> "Sale to ignore";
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

    private Response remove(Visit visit) {
        removeFact(engine.events(), visit);
        return visit.goTo(Link.group(visit.groupId(), "forecast"), REMOVED);
    }

    /** Takes the form of {@code events.jte} or of {@code itemSettings.jte}. */
    static void removeFact(PlannerEvents events, Visit visit) {
        Form form = visit.form();
        if (form.has("unset")) {
            events.set(new ItemSetting(form.verbatim("unset"), null, null, null), visit.actor());
        } else {
            events.remove(form.id("remove"), visit.actor());
        }
    }
}
