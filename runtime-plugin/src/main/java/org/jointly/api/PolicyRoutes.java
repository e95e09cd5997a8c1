package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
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
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.AlwaysSent;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.JsonBodies;
import org.jointly.engine.Engine;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.group.Group;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.run.BacktestStatus;
import org.jointly.engine.run.RankedPolicy;
import org.jointly.history.StockFile;
import org.jointly.problem.InputException;
import org.jointly.store.MissingException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** A group's policies, and decisions from posted stock. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PolicyRoutes {
    private static final String CSV = "text/csv";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** Stock to decide on, by the group's own policy unless one is named. */
    public record Question(
            List<StockFields> stock, @Nullable String policy) {}

    /** A null policy leaves the choice to the engine. */
    public record PolicyChoice(
            @AlwaysSent @Nullable String policy, @Nullable String reason) {}

    /** {@code ranking} is from the group's latest back-test, the cheapest first, and empty until one is done. */
    public record Comparison(List<PolicyOption> policies, List<RankedPolicy> ranking) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @POST
    @Path("groups/{group}/decide")
    @Consumes({APPLICATION_JSON, CSV, XLSX})
    @Allowed({PLANNER, ERP_CLIENT})
    @RequestBodySchema(Question.class)
    @Operation(
            summary = "Decide from this stock alone",
            description = "Nothing is proposed, and no earlier proposal counts. The body is JSON or a stock file.")
    public DecisionAnswer decide(
            @PathParam("group") String group,
            @QueryParam("policy") @Nullable String policy,
            @BeanParam BodyHeaders headers,
            InputStream body)
            throws IOException {
        InputStream bounded = headers.bound(body, JsonBodies.MAX_BYTES, "Send the stock of this group alone.");
        if (MediaType.valueOf(headers.contentType()).isCompatible(MediaType.APPLICATION_JSON_TYPE)) {
            Question question = (Question) JsonBodies.read(bounded, Question.class);
            if (policy != null && question.policy() != null) {
                throw new InputException("policy is in both the query and the body. Give it once.");
            }
            List<ItemStock> stock = StockFields.levels(question.stock());
            return answer(group, stock, policy == null ? question.policy() : policy);
        }
        LocalDate today = LocalDate.ofInstant(
                engine.site().now(), engine.site().settings().schedule().zone());
        StockFile file = StockFile.read(TableSource.of("The stock", bounded), ReadOptions.DEFAULT.withToday(today));
        return answer(group, StockReport.ofFile(file.levels()).levels(), policy);
    }

    private DecisionAnswer answer(String group, List<ItemStock> stock, @Nullable String policy) {
        Explanation decision = engine.decide(group, stock, policy);
        return DecisionAnswer.of(decision, engine.alerts().ofDecision(group, decision));
    }

    @GET
    @Path("groups/{group}/policies")
    @Allowed(PLANNER)
    @Operation(summary = "Every policy's cost, and what it would order from the stored stock")
    public Comparison comparePolicies(@PathParam("group") String group) {
        return new Comparison(
                engine.policies().compare(group),
                engine.backtests()
                        .status(group)
                        .map(BacktestStatus::result)
                        .map(RankedPolicy::of)
                        .orElse(List.of()));
    }

    @PUT
    @Path("groups/{group}/policy")
    @Allowed(PLANNER)
    @Operation(summary = "Choose the group's policy", description = "Null leaves the choice to the engine.")
    public Group choosePolicy(@PathParam("group") String group, PolicyChoice choice) {
        String reason = requireNonNullElse(choice.reason(), "Chosen through the API");
        return engine.policies().choose(group, choice.policy(), reason, actor.name());
    }

    @POST
    @Path("groups/{group}/policy/undo")
    @Allowed(PLANNER)
    @Operation(summary = "Undo the latest switch of policy")
    public Group undoPolicy(@PathParam("group") String group) {
        return engine.policies().undo(group, actor.name());
    }

    @POST
    @Path("groups/{group}/backtest")
    @Allowed(PLANNER)
    @Operation(summary = "Start a back-test against min-max")
    public BacktestStatus startBacktest(@PathParam("group") String group) {
        return engine.backtests().request(group, actor.name());
    }

    @GET
    @Path("groups/{group}/backtest")
    @Allowed(PLANNER)
    @Operation(summary = "The progress or result of the latest back-test")
    public BacktestStatus backtest(@PathParam("group") String group) {
        return engine.backtests()
                .status(engine.groups().get(group).id())
                .orElseThrow(() -> new MissingException(group + " has had no back-test. POST here to start one."));
    }
}
