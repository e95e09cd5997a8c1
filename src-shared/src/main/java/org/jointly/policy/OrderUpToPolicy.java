package org.jointly.policy;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jointly.problem.InputException;

/** Orders when its trigger is due, and then as near to its levels as the supplier's terms make worthwhile. */
public final class OrderUpToPolicy implements Policy {
    private final WeeklyModel model;
    private final Parameters parameters;
    private final Trigger trigger;
    private final OrderChoice choice;

    private OrderUpToPolicy(WeeklyModel model, Parameters parameters, Trigger trigger) {
        this.model = model;
        this.parameters = parameters;
        this.trigger = trigger;
        this.choice = new OrderChoice(model, parameters);
    }

    public static OrderUpToPolicy of(WeeklyModel model, Parameters parameters, Trigger trigger) {
        return new OrderUpToPolicy(model, parameters, trigger);
    }

    @Override
    public WeeklyModel model() {
        return model;
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public boolean renews() {
        return choice.restoresLevels();
    }

    @Override
    public OptionalDouble knownCost() {
        return trigger.knownCost();
    }

    @Override
    public void decide(Batch batch) {
        int items = batch.items();
        requireSize(items);
        trigger.test(batch);
        double[] quantity = batch.quantity();
        for (int row = 0; row < batch.rows(); row++) {
            int offset = row * items;
            boolean ordered = false;
            if (batch.due()[row]) {
                choice.choose(batch.position(), quantity, offset);
                for (int i = 0; i < items; i++) {
                    ordered |= quantity[offset + i] > 0;
                }
            } else if (batch.ordered()[row]) {
                Arrays.fill(quantity, offset, offset + items, 0);
            }
            batch.ordered()[row] = ordered;
        }
    }

    @Override
    public Decision explain(Stock stock) {
        requireSize(stock.position().size());
        return new DecisionWording(this, choice, stock).decision(trigger.read(stock));
    }

    private void requireSize(int items) {
        if (items != model.size()) {
            throw new InputException("The stock has " + items + " items, but the group has " + model.size()
                    + ". Give one position for each item.");
        }
    }
}
