package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.forecast.ForecastItem;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.forecast.DemandOverWeeks;
import org.jointly.forecast.ForecastNote;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** A group's forecast. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ForecastRoutes {
    private static final int USUAL_WEEKS = 13;
    private static final int MOST_WEEKS = 52;

    /** One item's coming weeks, from this one on, and what the forecast assumed about it. */
    public record ForecastOfItem(String sku, String name, List<ForecastWeek> weeks, List<String> notes) {
        static ForecastOfItem of(ForecastItem item, int weeks) {
            return new ForecastOfItem(
                    item.sku(),
                    item.name(),
                    IntStream.range(0, weeks)
                            .mapToObj(week -> ForecastWeek.of(item.firstWeek().plus(week), item.demandIn(week)))
                            .toList(),
                    item.notes().stream().map(ForecastNote::text).toList());
        }
    }

    /**
     * One week's demand, in stock units.
     *
     * @param booked the part of {@code expected} that customers have ordered
     * @param low the 10% quantile, as {@code high} is the 90%
     */
    public record ForecastWeek(Week week, double expected, double booked, double low, double high) {
        static ForecastWeek of(Week week, DemandOverWeeks demand) {
            return new ForecastWeek(
                    week,
                    Numbers.tidy(demand.mean() + demand.booked()),
                    demand.booked(),
                    demand.quantile(0.1),
                    demand.quantile(0.9));
        }
    }

    @Inject
    private Engine engine;

    @GET
    @Path("groups/{group}/forecast")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Each item's forecast, by week", description = "weeks is 13 unless given, and 52 at most.")
    public Page<ForecastOfItem> forecast(
            @PathParam("group") String group,
            @QueryParam("weeks") @Nullable String weeks,
            @BeanParam PageParameters page) {
        int count = weeks == null ? USUAL_WEEKS : PageParameters.number("weeks", weeks, 1, MOST_WEEKS);
        List<ForecastItem> items = engine.forecasts().of(group);
        return page.of(
                items.stream()
                        .skip(page.offset())
                        .limit(page.limit())
                        .map(item -> ForecastOfItem.of(item, count))
                        .toList(),
                items.size());
    }
}
