package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static java.util.Objects.requireNonNullElse;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.CurrentCaller;
import org.jointly.boot.Configuration;
import org.jointly.engine.Engine;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.Upload;
import org.jointly.engine.imports.Imports;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.history.Catalogue;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.problem.InputException;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/** Items, demand and stock, sent as JSON or as files. Each request is stored whole or not at all. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PushRoutes {
    /**
     * A group's data. Each part that is given replaces the stored one.
     *
     * @param countedKeys the keys of the orders that the stock includes or has finished with
     */
    public record Push(
            @Nullable String name,
            @Nullable String warehouse,
            @Nullable String supplier,
            @Nullable Double orderCost,
            @Nullable TermFields terms,
            @Nullable List<ItemFields> items,
            @Nullable SalesFields demand,
            @Nullable List<StockFields> stock,
            @Nullable List<String> countedKeys) {}

    /** The group, and how each file was read. */
    public record Uploaded(Group group, List<Reading> readings) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Configuration configuration;

    @Inject
    private Engine engine;

    @PUT
    @Path("groups/{group}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Make a group, or replace its details, items, demand or stock")
    public Group push(@PathParam("group") String group, Push push) {
        CostDefaults defaults = engine.site().settings().costDefaults();
        Catalogue items = push.items() == null
                ? null
                : new Catalogue(
                        push.items().stream().map(item -> item.toItem(defaults)).toList());
        DemandHistory demand = push.demand() == null ? null : history(push.demand(), skus(group, items));
        return engine.groups().push(group, new Upload(details(group, push), items, demand, stock(push)), actor.name());
    }

    @POST
    @Path("groups/{group}/demand")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Add sales", description = "They replace the weeks that they cover, and the others stay.")
    public Group addDemand(@PathParam("group") String group, SalesFields sales) {
        return engine.groups().addDemand(group, history(sales, skus(group, null)), actor.name());
    }

    @POST
    @Path("groups/{group}/files")
    @Consumes(MULTIPART_FORM_DATA)
    @Allowed({PLANNER, ERP_CLIENT})
    @RequestBodySchema(UploadForm.Fields.class)
    @Operation(summary = "Make a group, or replace its items, demand or stock, from CSV or xlsx files")
    public Uploaded upload(@PathParam("group") String group, @BeanParam BodyHeaders headers, InputStream body)
            throws IOException {
        return UploadForm.answer(UploadForm.Fields.class, headers, body, configuration, form -> store(group, form));
    }

    private Uploaded store(String group, UploadForm form) {
        Push fields = new Push(
                form.text("name"),
                form.text("warehouse"),
                form.text("supplier"),
                form.number("orderCost"),
                null,
                null,
                null,
                null,
                null);
        Imports imports = engine.imports();
        List<Reading> readings = imports.replaceGroup(
                group,
                details(group, fields),
                form.namedFiles(),
                form.rules(imports.groupRules(group)),
                form.flag("ignoreOtherItems"),
                actor.name());
        return new Uploaded(engine.groups().get(group), readings);
    }

    /** The stored details with those that were given on top, or null if none was. */
    private @Nullable Details details(String group, Push push) {
        if (Stream.of(push.name(), push.warehouse(), push.supplier(), push.orderCost(), push.terms())
                .allMatch(Objects::isNull)) {
            return null;
        }
        Details stored = engine.groups().find(group).map(Group::details).orElseGet(() -> Details.named(group));
        return new Details(
                requireNonNullElse(push.name(), stored.name()),
                requireNonNullElse(push.warehouse(), stored.warehouse()),
                requireNonNullElse(push.supplier(), stored.supplier()),
                push.orderCost() == null ? stored.orderCost() : push.orderCost(),
                push.terms() == null ? stored.terms() : push.terms().over(OrderTerms.NONE));
    }

    private static @Nullable StockReport stock(Push push) {
        if (push.stock() == null) {
            if (push.countedKeys() != null) {
                throw new InputException("countedKeys is given without stock. Send them together.");
            }
            return null;
        }
        List<ItemStock> levels = StockFields.levels(push.stock());
        return push.countedKeys() == null
                ? StockReport.of(levels)
                : StockReport.of(levels, Set.copyOf(push.countedKeys()));
    }

    private List<String> skus(String group, @Nullable Catalogue pushed) {
        return pushed == null ? engine.groups().costsAndTerms(group).skus() : pushed.skus();
    }

    private DemandHistory history(SalesFields sales, List<String> skus) {
        ZoneId zone = engine.site().settings().schedule().zone();
        return sales.history(skus, LocalDate.ofInstant(engine.site().now(), zone), zone);
    }
}
