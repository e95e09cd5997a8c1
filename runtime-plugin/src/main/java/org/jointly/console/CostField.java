package org.jointly.console;

import java.util.function.ToDoubleFunction;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;

/** An item's figure on the page of costs and terms. */
enum CostField {
    UNIT_COST("Unit cost", CatalogueItem::unitCost),
    HOLDING_COST("Holding a year", CatalogueItem::holdingCost),
    BACKLOG_COST("Backlog a year", CatalogueItem::backlogCost),
    LEAD_TIME("Lead time in weeks", item -> item.terms().leadTimeWeeks()),
    PACK_SIZE("Pack size", item -> item.terms().packSize()),
    MIN_ORDER("Minimum quantity", item -> item.terms().minOrder()),
    WEIGHT("Unit weight", item -> item.terms().weight()),
    VOLUME("Unit volume", item -> item.terms().volume());

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a getter with no state.
    private final ToDoubleFunction<CatalogueItem> getter;

    CostField(String label, ToDoubleFunction<CatalogueItem> getter) {
        this.label = label;
        this.getter = getter;
    }

    String label() {
        return label;
    }

    EditableFigure cell(CatalogueItem item) {
        return new EditableFigure(Form.field(Form.key(this), item.sku()), label, getter.applyAsDouble(item));
    }

    /** The item with what the planner changed in the form. */
    static CatalogueItem edited(CatalogueItem item, Form form) {
        ToDoubleFunction<CostField> figure = field -> field.cell(item).read(form);
        try {
            double leadTime = figure.applyAsDouble(LEAD_TIME);
            if (leadTime != Math.rint(leadTime)) {
                throw new InputException("The lead time is " + Figures.quantity(leadTime) + ". Give whole weeks.");
            }
            return new CatalogueItem(
                    item.sku(),
                    item.description(),
                    figure.applyAsDouble(UNIT_COST),
                    figure.applyAsDouble(HOLDING_COST),
                    figure.applyAsDouble(BACKLOG_COST),
                    new ItemTerms(
                            (int) leadTime,
                            figure.applyAsDouble(PACK_SIZE),
                            figure.applyAsDouble(MIN_ORDER),
                            figure.applyAsDouble(WEIGHT),
                            figure.applyAsDouble(VOLUME)),
                    item.levels());
        } catch (InputException e) {
            throw e.at("Item " + item.sku());
        }
    }
}
