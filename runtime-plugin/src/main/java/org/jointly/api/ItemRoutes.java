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
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.ItemDetail;
import org.jointly.engine.projection.ProjectedItem;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** Items across the company. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ItemRoutes {
    /** One item of one group, as {@link ProjectedItem} has it. */
    public record ItemRow(
            String sku,
            String name,
            String group,
            double available,
            double onOrder,
            double weeklySales,
            double proposed,
            List<Double> projected,
            List<Double> projectedWithProposal) {
        static ItemRow of(ProjectedItem item) {
            return new ItemRow(
                    item.sku(),
                    item.name(),
                    item.group(),
                    item.available(),
                    item.onOrder(),
                    item.weeklySales(),
                    item.proposed(),
                    item.projected(),
                    item.projectedWithProposal());
        }
    }

    /** In the site's currency. The target is null if neither the item, its supplier nor the site has one. */
    public record TermsOfItem(
            double unitCost,
            int leadTimeWeeks,
            double packSize,
            double minOrder,
            @Nullable Double fillRatePercent) {}

    public record DueQuantity(double quantity, LocalDate due, boolean late) {}

    public record ItemAnswer(
            ItemRow item,
            String why,
            @Nullable Long proposalId,
            TermsOfItem terms,
            List<DueQuantity> openOrders,
            List<ItemDetail.SoldWeek> past,
            List<ItemDetail.ComingWeek> coming,
            List<String> notes) {
        static ItemAnswer of(ItemDetail detail) {
            ItemTerms terms = detail.costs().terms();
            double target = detail.terms().fillRate();
            return new ItemAnswer(
                    ItemRow.of(detail.item()),
                    detail.why(),
                    detail.proposalId(),
                    new TermsOfItem(
                            detail.costs().unitCost(),
                            terms.leadTimeWeeks(),
                            terms.packSize(),
                            terms.minOrder(),
                            target == 0 ? null : Numbers.tidy(100 * target)),
                    detail.openOrders().stream()
                            .map(line -> new DueQuantity(
                                    line.quantity(), line.due(), line.due().isBefore(detail.today())))
                            .toList(),
                    detail.past(),
                    detail.coming(),
                    detail.notes());
        }
    }

    @Inject
    private Engine engine;

    @GET
    @Path("items")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(
            summary = "Find items by code or name",
            description = "projected is the expected closing stock of this week and the next 13.")
    public Page<ItemRow> listItems(
            @QueryParam("search") @Nullable String search,
            @QueryParam("group") @Nullable String group,
            @BeanParam PageParameters page) {
        Page<ProjectedItem> items =
                engine.items().list(search == null ? "" : search, group, page.offset(), page.limit());
        return page.of(items.items().stream().map(ItemRow::of).toList(), items.total());
    }

    @GET
    @Path("groups/{group}/item")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "One item's sales, forecast, stock, terms and open orders, and why it is or is not ordered")
    public ItemAnswer getItem(@PathParam("group") String group, @QueryParam("sku") @Nullable String sku) {
        if (sku == null) {
            throw new InputException("sku is missing. Give the item's code.");
        }
        return ItemAnswer.of(engine.items().get(group, sku));
    }
}
