package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.JsonBodies;
import org.jointly.api.http.PageParameters;
import org.jointly.boot.MemoryBudget;
import org.jointly.engine.Engine;
import org.jointly.engine.forecast.EventsSaved;
import org.jointly.engine.forecast.StoredEvent;
import org.jointly.engine.site.Page;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.ItemSetting;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** What a planner knows about demand: events and item settings. An undecided proposal follows each change at once. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class EventRoutes {
    private static final String CSV = "text/csv";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public enum EventKind {
        PROMOTION,
        CUSTOMER_ORDER,
        LEAVE_OUT,
        GIVEN_FORECAST
    }

    /**
     * Something known about one item in the week of a date.
     *
     * @param amount the share of the week on promotion, or else stock units. Leaving out 0 leaves out the whole week
     */
    public record NewEvent(String sku, @Nullable String warehouse, LocalDate date, EventKind kind, double amount) {
        DemandEvent toEvent() {
            return new DemandEvent(
                    sku, warehouse == null ? "" : warehouse, date, DemandEvent.Kind.valueOf(kind.name()), amount);
        }
    }

    public record NewEvents(List<NewEvent> events) {}

    public record ListedEvent(
            long id,
            String sku,
            String warehouse,
            LocalDate date,
            EventKind kind,
            double amount,
            Instant enteredAt,
            String enteredBy) {
        static ListedEvent of(StoredEvent stored) {
            DemandEvent event = stored.event();
            return new ListedEvent(
                    stored.id(),
                    event.sku(),
                    event.warehouse(),
                    event.date(),
                    EventKind.valueOf(event.kind().name()),
                    event.amount(),
                    stored.enteredAt(),
                    stored.enteredBy());
        }
    }

    public record ItemLife(
            String sku,
            @Nullable Double expectedWeeklySales,
            @Nullable String like,
            @Nullable LocalDate lastSellingDate) {
        static ItemLife of(ItemSetting setting) {
            return new ItemLife(
                    setting.sku(), setting.expectedWeeklySales(), setting.likeSku(), setting.lastSellingDate());
        }
    }

    /** How many events and settings were added or changed, and the groups that this bears on. */
    public record EventChanges(int events, int settings, List<String> groups, List<String> notes) {
        static EventChanges of(EventsSaved saved) {
            return new EventChanges(saved.events(), saved.settings(), saved.groups(), saved.notes());
        }
    }

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("events")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "List events, the latest date first")
    public Page<ListedEvent> listEvents(
            @QueryParam("group") @Nullable String group,
            @QueryParam("sku") @Nullable String sku,
            @BeanParam PageParameters page) {
        Page<StoredEvent> events = engine.forecasts().events(group, sku, page.offset(), page.limit());
        return page.of(events.items().stream().map(ListedEvent::of).toList(), events.total());
    }

    @POST
    @Path("events")
    @Consumes({APPLICATION_JSON, CSV, XLSX})
    @Allowed({PLANNER, ERP_CLIENT})
    @RequestBodySchema(NewEvents.class)
    @Operation(
            summary = "Enter promotions, customer orders, sales to leave out or the ERP's own forecast",
            description =
                    "The body is JSON or an events file. An event replaces the one with its item, warehouse, date and kind.")
    public EventChanges addEvents(@BeanParam BodyHeaders headers, InputStream body) throws IOException {
        InputStream bounded = headers.bound(body, JsonBodies.MAX_BYTES, "Send a large file as a company import.");
        if (MediaType.valueOf(headers.contentType()).isCompatible(MediaType.APPLICATION_JSON_TYPE)) {
            NewEvents given = (NewEvents) JsonBodies.read(bounded, NewEvents.class);
            return EventChanges.of(engine.events()
                    .add(given.events().stream().map(NewEvent::toEvent).toList(), actor.name()));
        }
        TableSource file = TableSource.of("The events", bounded);
        return EventChanges.of(
                MemoryBudget.alone(() -> engine.events().addFile(file, ReadOptions.DEFAULT, actor.name())));
    }

    @DELETE
    @Path("events/{event}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Remove an event")
    public EventChanges removeEvent(@PathParam("event") long id) {
        return EventChanges.of(engine.events().remove(id, actor.name()));
    }

    @GET
    @Path("item-settings")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "List the items that have expected sales, a like item or a last selling date")
    public Page<ItemLife> listItemSettings(
            @QueryParam("group") @Nullable String group, @BeanParam PageParameters page) {
        Page<ItemSetting> settings = engine.forecasts().settings(group, page.offset(), page.limit());
        return page.of(settings.items().stream().map(ItemLife::of).toList(), settings.total());
    }

    @PUT
    @Path("item-settings")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Replace one item's settings", description = "Its sku alone removes them.")
    public EventChanges setItem(ItemLife item) {
        ItemSetting setting =
                new ItemSetting(item.sku(), item.expectedWeeklySales(), item.like(), item.lastSellingDate());
        return EventChanges.of(engine.events().set(setting, actor.name()));
    }
}
