package org.jointly.planning;

/** Any policy's rule for a week in which the supplier takes no orders. */
final class ClosedWeek implements WeekRule {
    private final PlannedGroup group;

    ClosedWeek(PlannedGroup group) {
        this.group = group;
    }

    @Override
    public Verdict test(double[] position, double[] wanted) {
        return new Verdict(false, 0, 0);
    }

    @Override
    public double level(int item) {
        return group.items.get(item).supply.position();
    }

    @Override
    public PositionValue value(int item) {
        return position -> 0;
    }

    /** The weeks until orders are taken again. */
    @Override
    public double cycleWeeks() {
        return group.orderWeeks.from(0);
    }
}
