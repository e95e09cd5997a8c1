package org.jointly.engine.stock.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.problem.Numbers;

/**
 * Follows one item's open lines from a baseline reading to the present one. For one thread.
 *
 * <p>The <i>gain</i> is the position now, less the position then, plus the sales between: what has entered the stock
 * figures, on hand or on order. With 30 then, 90 now and 20 sold, it is 80. When that is the sum of whole lines, those
 * are in the figures, and the present reading becomes the baseline. Otherwise the lines are in doubt and the baseline
 * stays, so that sales which come later, or the rest of a delivery, can still settle them.
 */
final class ItemBalance {
    /** Of the smallest line: what counting errors may amount to. */
    private static final double TOLERANCE = 0.05;

    /** Of all lines: how much more than was ordered still counts as their delivery. */
    private static final double OVER_DELIVERY = 0.2;

    /** Of what is no longer shown as on order: how much may fail to arrive unremarked. */
    private static final double SHORT_DELIVERY = 0.25;

    /** Of the smallest line: in a wider range, a part delivery could pass for all of it, or for none. */
    private static final double WIDEST_RANGE = 0.5;

    /** The same where missing sales are estimated. Sending them settles it, so less is let through. */
    private static final double WIDEST_ESTIMATE = 0.25;

    /** With more lines than this, they are only tried in the order in which they are due. */
    private static final int MOST_COMBINED = 10;

    private static final double EXACT = 1e-6;

    /** Lines that may have entered the figures together, {@code inTurn} if no other line is due before them. */
    private record LineSet(List<TrackedLine> lines, double units, boolean inTurn) {}

    private final List<TrackedLine> lines;
    private final StockReading now;
    private final LocalDate readOn;
    private final SalesBetweenReadings sales;
    private StockReading baseline;

    /** There is at least one line, and the oldest comes first. */
    ItemBalance(
            List<TrackedLine> lines,
            StockReading baseline,
            StockReading now,
            LocalDate readOn,
            SalesBetweenReadings sales) {
        this.lines = lines;
        this.baseline = baseline;
        this.now = now;
        this.readOn = readOn;
        this.sales = sales;
    }

    StockReading baseline() {
        return baseline;
    }

    boolean hasNoneOnHand() {
        return now.onHand() == 0;
    }

    /**
     * Brings the lines up to the present reading.
     *
     * @param delivered the keys of the orders whose goods this reading shows for other items
     */
    void settle(StockReport report, boolean showsOnOrder, Set<String> delivered) {
        double foreign = Math.max(0, baseline.onOrder() - sum(lines, line -> line.shown));
        double arrived = 0;
        for (TrackedLine line : lines) {
            line.likelyArrived = 0;
            line.vanished = 0;
            line.partlyArrived = false;
            line.waitsItsTurn = false;
            line.doubt = null;
            if (line.arriving > 0 && !now.equals(line.answeredFor)) {
                arrived += line.arriving;
                line.arriving = 0;
                line.unconfirmed = false;
            }
            if (isVouchedFor(line.order, report)) {
                baseline = baseline.plus(line.unseen);
                line.vouchedFor = true;
                line.enterFigures();
            }
        }
        if (report.coverage() != Coverage.UNKNOWN || weigh(arrived, showsOnOrder, delivered)) {
            receiveShown(foreign);
            baseline = now;
        } else {
            baseline = baseline.plus(arrived);
        }
    }

    /**
     * Takes a planner's word for what is still to come of a line. What has arrived and the reading does not hold goes
     * on counting until the stock is read again.
     *
     * @param cancelled whether the rest was given up, and not received
     */
    void answer(TrackedLine line, double outstanding, boolean cancelled) {
        baseline = baseline.plus(-line.vanished);
        line.unseen += line.vanished;
        double onOrderForIt = now.onOrder() - sum(lines, other -> other == line ? 0 : other.shown - other.vanished);
        line.shown = clamp(Math.min(onOrderForIt, line.shown - line.vanished + line.likelyArrived), outstanding);
        double gone = line.unseen - (outstanding - line.shown);
        double inFigures = cancelled ? (line.partlyArrived ? line.likelyArrived : 0) : partInFigures(gone);
        baseline = baseline.plus(inFigures);
        line.unseen = Numbers.tidyUnits(outstanding - line.shown);
        line.arriving = Numbers.tidyUnits(Math.max(0, line.arriving + (cancelled ? 0 : gone - inFigures)));
        line.unconfirmed = line.arriving > 0 && (line.doubt != null || line.unconfirmed);
        line.answeredFor = now;
        line.doubt = null;
        double miscredited = gone < 0 ? creditToOthers(line, -gone) : 0;
        if (miscredited > 0 && lines.stream().anyMatch(other -> other.unseen > 0 && !now.equals(other.answeredFor))) {
            baseline = baseline.plus(-miscredited);
        } else if (lines.stream().allMatch(other -> other.doubt == null)) {
            baseline = now;
        }
    }

    /** Goods that were taken for this line belong to those that a planner has received. Returns what is left over. */
    private double creditToOthers(TrackedLine line, double units) {
        double left = units;
        for (TrackedLine other : lines) {
            double credited = other == line ? 0 : Math.min(other.arriving, left);
            other.arriving = Numbers.tidyUnits(other.arriving - credited);
            other.unconfirmed &= credited == 0 || other.arriving > 0;
            left -= credited;
        }
        return left;
    }

    private double partInFigures(double received) {
        if (received <= 0) {
            return 0;
        }
        UnitRange gain = gain();
        if (gain.estimated() && now.shelfIsEmpty() && gain.holds(0, 0)) {
            return 0; // Sales that are only estimated do not show that an empty shelf had goods to sell.
        }
        if (gain.holds(received, TOLERANCE * received) && gain.likely() >= received / 2) {
            return received;
        }
        return gain.holds(0, 0) ? 0 : clamp(gain.estimated() ? Math.rint(gain.likely()) : gain.likely(), received);
    }

    private boolean isVouchedFor(PlacedOrder order, StockReport report) {
        Instant acknowledgedAt = order.acknowledgedAt();
        return report.countedKeys().contains(order.key())
                || (report.coverage() == Coverage.ALL_DELIVERED
                        && acknowledgedAt != null
                        && acknowledgedAt.isBefore(now.at()));
    }

    /** Tells whether the evidence settles the lines. {@code arrived} is what planners said had come. */
    private boolean weigh(double arrived, boolean showsOnOrder, Set<String> delivered) {
        List<TrackedLine> awaited = lines.stream()
                .filter(line -> line.unseen > 0 && !line.order.placedAt().isAfter(now.at()))
                .filter(line -> !now.equals(line.answeredFor))
                .sorted(Comparator.comparing(TrackedLine::due))
                .toList();
        double unshown = showsOnOrder ? 0 : sum(lines, line -> line.vouchedFor ? 0 : line.shown);
        if (awaited.isEmpty() && unshown == 0) {
            return true;
        }
        if (baseline.at().isAfter(now.at())) {
            awaited.forEach(line -> line.unconfirmed = true);
            return true;
        }
        UnitRange gain = gain().plus(-arrived);
        if (unshown > 0 && gain.high() < -SHORT_DELIVERY * unshown) {
            doubtShown(Math.min(unshown, -gain.likely()));
            return false;
        }
        if (awaited.isEmpty()) {
            return true;
        }
        // What a planner received may have been in the baseline already.
        Optional<LineSet> entered =
                match(awaited, gain).or(() -> arrived > 0 ? match(awaited, gain.plus(arrived)) : Optional.empty());
        if (entered.isPresent() && !mayBeBacklog(entered.get(), gain, delivered)) {
            entered.get().lines().forEach(TrackedLine::enterFigures);
            return true;
        }
        boolean soldFromNothing = hasNoneOnHand()
                && (now.reserved() == 0 || reservedSince() == 0)
                && !gain.estimated()
                && gain.likely() > 0;
        if (entered.isPresent() || (soldFromNothing && gain.likely() >= unseen(awaited) && onOrderSince() <= 0)) {
            awaited.forEach(line -> line.doubt = line.sku()
                    + " is out of stock, so its sales may be owed to customers and do not show that goods came");
            return false;
        }
        if (soldFromNothing && gain.likely() < unseen(awaited)) {
            // Demand that an empty shelf could not meet looks like a delivery, and would add up to one in time.
            awaited.forEach(line -> line.unconfirmed = true);
            return true;
        }
        doubtAwaited(awaited, gain);
        return false;
    }

    /** Whether sales that were booked with nothing on hand would give the same figures as these lines' goods. */
    private boolean mayBeBacklog(LineSet set, UnitRange gain, Set<String> delivered) {
        if (set.lines().isEmpty() || !hasNoneOnHand() || now.backlog() < baseline.backlog()) {
            return false;
        }
        double units = set.units() - EXACT;
        boolean onOrder = onOrderSince() >= units
                || (now.onOrder() >= units && set.lines().stream().noneMatch(this::isOverdue));
        boolean backlogIsShown = now.backlog() > baseline.backlog() && Math.abs(gain.likely() - set.units()) < EXACT;
        boolean cameWithOthers = !gain.estimated()
                && gain.holds(set.units(), EXACT)
                && set.lines().stream().allMatch(line -> delivered.contains(line.order.key()));
        return !onOrder && !backlogIsShown && !cameWithOthers;
    }

    private UnitRange gain() {
        UnitRange sold = sales.of(lines.get(0).sku(), baseline.at(), now.at(), weeklyDemand());
        if (sold.estimated() && baseline.onHand() >= 0 && baseline.onHand() < sold.low()) {
            sold = sold.including(baseline.onHand()); // Sales may have stopped when the shelf ran empty.
        }
        UnitRange gain = sold.plus(now.position() - baseline.position());
        UnitRange shipped = gain.plus(reservedSince());
        gain = gain.including(shipped.low()).including(shipped.high());
        return gain.estimated() && now.shelfIsEmpty() ? gain.including(onOrderSince()) : gain;
    }

    private double onOrderSince() {
        return now.onOrder() - baseline.onOrder();
    }

    /** Where a sale is dated when it is shipped, these units have left the position and are not in the sales yet. */
    private double reservedSince() {
        return now.reserved() - baseline.reserved();
    }

    private double weeklyDemand() {
        return lines.get(lines.size() - 1).placed.weeklyDemand();
    }

    private Optional<LineSet> match(List<TrackedLine> awaited, UnitRange gain) {
        double all = unseen(awaited);
        double smallest =
                awaited.stream().mapToDouble(line -> line.unseen).min().orElseThrow();
        double tolerance = TOLERANCE * smallest;
        LineSet whole = new LineSet(awaited, all, true);
        if (isShownOnOrder(all, gain, tolerance)) {
            return Optional.of(whole);
        }
        List<LineSet> sets = sets(awaited).stream()
                .filter(set -> set.inTurn()
                        || set.units() <= now.onOrder() + EXACT
                        || set.lines().stream().allMatch(line -> line.due().isBefore(readOn.plusWeeks(1))))
                .toList();
        if (!gain.estimated()) {
            Optional<LineSet> exact =
                    exactly(sets, gain.likely()).or(() -> exactly(sets, gain.likely() + reservedSince()));
            if (exact.isPresent()) {
                return exact;
            }
        }
        if (gain.width() >= smallest * (gain.estimated() ? WIDEST_ESTIMATE : WIDEST_RANGE)) {
            return Optional.empty();
        }
        double excess = Math.max(OVER_DELIVERY * all, baseline.shelfIsEmpty() ? weeklyDemand() : 0);
        if (all >= 2 && awaited.stream().noneMatch(this::isNotDueYet)) {
            excess = Math.max(excess, 1); // A share of a small order is less than one miscounted unit.
        }
        if (gain.low() > all && gain.likely() <= all + excess) {
            return Optional.of(whole);
        }
        if (gain.high() < 0 && gain.likely() > -smallest / 2) {
            return Optional.of(sets.get(0));
        }
        List<LineSet> fitting =
                sets.stream().filter(set -> gain.holds(set.units(), tolerance)).toList();
        return fitting.stream()
                .findFirst()
                .filter(first -> !mayBeParts(first, awaited))
                .filter(first -> fitting.stream().allMatch(set -> Math.abs(set.units() - first.units()) < EXACT));
    }

    /** A gain that is only near these lines could as well be parts of them and of one that should have come. */
    private boolean mayBeParts(LineSet set, List<TrackedLine> awaited) {
        return !set.lines().isEmpty()
                && set.units() > onOrderSince() + EXACT
                && (!set.inTurn() || awaited.stream().skip(set.lines().size()).anyMatch(this::isOverdue));
    }

    private boolean isOverdue(TrackedLine line) {
        return line.due().isBefore(readOn);
    }

    private boolean isNotDueYet(TrackedLine line) {
        return line.due().isAfter(readOn);
    }

    /** The ERP's own figure needs no more from the sales than that they do not contradict it. */
    private boolean isShownOnOrder(double units, UnitRange gain, double tolerance) {
        double rise = onOrderSince();
        // The range allows for sales that are dated when shipped, but a growing backlog is no sign of an order.
        double high = gain.high() - clamp(now.backlog() - baseline.backlog(), reservedSince());
        boolean gained =
                high >= units - tolerance && gain.likely() >= units / 2 && (rise != 0 || gain.low() > tolerance);
        return now.onOrder() >= units - EXACT && (rise >= units - EXACT || gained);
    }

    private static Optional<LineSet> exactly(List<LineSet> sets, double units) {
        return sets.stream()
                .filter(set -> Math.abs(set.units() - units) < EXACT)
                .findFirst();
    }

    /** None, then the first one, two and so on, then every other choice. */
    private static List<LineSet> sets(List<TrackedLine> awaited) {
        List<LineSet> sets = new ArrayList<>();
        for (int count = 0; count <= awaited.size(); count++) {
            sets.add(new LineSet(awaited.subList(0, count), unseen(awaited.subList(0, count)), true));
        }
        int choices = awaited.size() > MOST_COMBINED ? 0 : 1 << awaited.size();
        for (int choice = 1; choice < choices; choice++) {
            int bits = choice;
            if ((bits & (bits + 1)) != 0) {
                List<TrackedLine> chosen = IntStream.range(0, awaited.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(awaited::get)
                        .toList();
                sets.add(new LineSet(chosen, unseen(chosen), false));
            }
        }
        return sets;
    }

    private void doubtAwaited(List<TrackedLine> awaited, UnitRange gain) {
        double all = unseen(awaited);
        Optional<LineSet> nearest = sets(awaited).stream()
                .filter(set -> set.inTurn() && gain.holds(set.units(), 0))
                .min(Comparator.comparingDouble(set -> Math.abs(set.units() - gain.likely())));
        double likely = Numbers.tidyUnits(gain.estimated() ? Math.rint(gain.likely()) : gain.likely());
        String sku = lines.get(0).sku();
        String doubt;
        if (gain.estimated()) {
            doubt = "the sales of " + sku + " up to the latest stock figures are missing, or not given by day";
        } else if (likely < 0) {
            doubt = "the stock of " + sku + " fell by " + Numbers.plain(-likely) + " more than was sold";
        } else {
            doubt = "stock and sales show " + Numbers.plain(likely) + " of " + sku + " arriving, with "
                    + Numbers.plain(all) + " on order"
                    + (awaited.size() == 1 ? "" : " in " + awaited.size() + " orders");
        }
        double rise = onOrderSince();
        boolean onlyOnOrder = rise > 0 && gain.holds(rise, 0);
        double left = nearest.map(LineSet::units).orElse(clamp(onlyOnOrder ? rise : likely, all));
        for (TrackedLine line : awaited) {
            line.likelyArrived = Math.min(line.unseen, left);
            line.partlyArrived = !gain.estimated() && nearest.isEmpty() && likely < all && !onlyOnOrder;
            line.doubt = doubt;
            line.waitsItsTurn = line.partlyArrived && likely > 0 && line.likelyArrived == 0 && isNotDueYet(line);
            left -= line.likelyArrived;
        }
    }

    private void doubtShown(double units) {
        double left = Numbers.tidyUnits(units);
        for (int i = lines.size() - 1; i >= 0 && left > 0; i--) {
            TrackedLine line = lines.get(i);
            if (!line.vouchedFor && line.shown > 0) {
                line.vanished = Math.min(line.shown, left);
                line.doubt = "the stock no longer shows " + line.sku() + " as on order, and it has not arrived";
                left -= line.vanished;
            }
        }
    }

    /** What the figures no longer show as on order is received. {@code foreign} was on order besides these lines. */
    private void receiveShown(double foreign) {
        double shown = sum(lines, line -> line.shown);
        double drop = foreign + shown - now.onOrder();
        double left = Math.max(0, shown - now.onOrder());
        double oldest = 0;
        for (TrackedLine line : lines) {
            oldest += line.shown;
            left = Math.abs(oldest - drop) < EXACT ? drop : left;
        }
        for (TrackedLine line : lines) {
            double received = Math.min(line.shown, left);
            line.shown = Numbers.tidyUnits(line.shown - received);
            left -= received;
        }
    }

    private static double clamp(double units, double most) {
        return Math.max(0, Math.min(most, units));
    }

    private static double unseen(List<TrackedLine> lines) {
        return sum(lines, line -> line.unseen);
    }

    private static double sum(List<TrackedLine> lines, ToDoubleFunction<TrackedLine> part) {
        return Numbers.tidyUnits(lines.stream().mapToDouble(part).sum());
    }
}
