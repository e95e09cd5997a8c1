package org.jointly.engine.group;

import java.util.List;
import java.util.function.Function;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

/** All that a group's decisions rest on, but for its demand and stock. */
public record CostsAndTerms(double orderCost, OrderTerms terms, List<CatalogueItem> items) {
    public CostsAndTerms {
        items = List.copyOf(items);
    }

    public Catalogue catalogue() {
        return new Catalogue(items);
    }

    public List<String> skus() {
        return items.stream().map(CatalogueItem::sku).toList();
    }

    Problem problem(String name, double interestRate, Function<String, Demand> demand) {
        List<Item> withDemand = items.stream()
                .map(item -> new Item(
                        item.sku(),
                        item.unitCost(),
                        item.holdingCost(),
                        item.backlogCost(),
                        demand.apply(item.sku()),
                        item.terms()))
                .toList();
        return new Problem(name, orderCost, interestRate, withDemand, terms, List.of());
    }
}
