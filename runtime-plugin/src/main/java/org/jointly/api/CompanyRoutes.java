package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.CompanyFigures;
import org.jointly.engine.run.CompanyBacktest;
import org.jspecify.annotations.Nullable;

/** The company's figures. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class CompanyRoutes {
    /**
     * The figures of {@link CompanyFigures}.
     *
     * @param backtest null until one is started
     * @param saving its saving against {@code min-max}, as a share; null until it is done
     */
    public record CompanyAnswer(
            int groups,
            long items,
            double stockValue,
            CompanyFigures.@Nullable FillEstimate fill,
            double expectedSpend,
            List<CompanyFigures.WeekSpend> spend,
            double usualStock,
            List<CompanyFigures.ServiceCost> service,
            @Nullable CompanyBacktest backtest,
            @Nullable Double saving) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("company")
    @Allowed(PLANNER)
    @Operation(summary = "Stock value, fill rate, expected spend, the cost of service, and the latest back-test")
    public CompanyAnswer company() {
        CompanyFigures figures = engine.company().figures();
        Optional<CompanyBacktest> backtest = engine.backtests().company();
        return new CompanyAnswer(
                figures.groups(),
                figures.items(),
                figures.stockValue(),
                figures.fill(),
                figures.totalSpend(),
                figures.spend(),
                figures.usualStock(),
                figures.service(),
                backtest.orElse(null),
                backtest.map(CompanyBacktest::result)
                        .map(CompanyBacktest.CompanyReplay::saving)
                        .orElse(null));
    }

    @POST
    @Path("company/backtest")
    @Allowed(PLANNER)
    @Operation(summary = "Start a back-test of the company, which also measures the forecast's accuracy")
    public CompanyBacktest startCompanyBacktest() {
        return engine.backtests().requestCompany(actor.name());
    }
}
