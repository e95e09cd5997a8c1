package org.jointly.engine.site;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.CostDefaults;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/**
 * What an administrator sets for the whole site.
 *
 * @param autoApproveBelow a run approves proposals worth less than this; 0 approves none
 * @param orderCost the cost of one order, for groups that have none of their own
 * @param holdingPercent the yearly holding cost as a percentage of the unit cost, for items that have none
 * @param servicePercent the service level that sets the backlog cost of items that have none
 * @param staleStockDays older stock figures are flagged, and never lead to an automatic approval
 * @param refitWeeks how often heuristics are refitted while nothing else calls for it
 * @param erpTimeoutSeconds how long the engine waits for one call to the ERP
 * @param autoApproveWeeklyCeiling the most that all runs of one week approve together; 0 sets no ceiling
 * @param fillRatePercent the target for items and groups that have none; 0 sets no target
 */
public record Settings(
        Schedule schedule,
        double autoApproveBelow,
        double orderCost,
        double holdingPercent,
        double servicePercent,
        int staleStockDays,
        int refitWeeks,
        int erpTimeoutSeconds,
        double autoApproveWeeklyCeiling,
        double fillRatePercent) {

    public Settings {
        if (schedule == null) {
            throw new InputException("The settings have no schedule. Give its day, time and zone.");
        }
        requireWithin("autoApproveBelow", autoApproveBelow, 0, 1e12, "Give an order value, or 0 to approve none.");
        requireWithin(
                "autoApproveWeeklyCeiling",
                autoApproveWeeklyCeiling,
                0,
                1e15,
                "Give the value of a week's orders, or 0 for no ceiling.");
        requireWithin("orderCost", orderCost, 0, 1e12, "Give the cost of placing one order.");
        requireWithin("holdingPercent", holdingPercent, 0.01, 1000, "Give a yearly percentage, such as 25.");
        requireWithin("servicePercent", servicePercent, 50, 99.99, "Give a percentage, such as 95.");
        if (fillRatePercent != 0) {
            requireWithin(
                    "fillRatePercent",
                    fillRatePercent,
                    50,
                    99.99,
                    "Give a percentage, such as 98, or 0 for no target.");
        }
        requireWithin("staleStockDays", staleStockDays, 1, 365, "Give the age in days at which stock is stale.");
        requireWithin("refitWeeks", refitWeeks, 1, 52, "Give the weeks between refits.");
        requireWithin("erpTimeoutSeconds", erpTimeoutSeconds, 1, 3600, "Give the seconds to wait for the ERP.");
    }

    /** With no weekly ceiling on automatic approvals, and no fill-rate target. */
    public Settings(
            Schedule schedule,
            double autoApproveBelow,
            double orderCost,
            double holdingPercent,
            double servicePercent,
            int staleStockDays,
            int refitWeeks,
            int erpTimeoutSeconds) {
        this(
                schedule,
                autoApproveBelow,
                orderCost,
                holdingPercent,
                servicePercent,
                staleStockDays,
                refitWeeks,
                erpTimeoutSeconds,
                0,
                0);
    }

    /** Mondays at 06:00, with no automatic approval. */
    public static Settings defaults(ZoneId zone) {
        return new Settings(new Schedule(true, DayOfWeek.MONDAY, LocalTime.of(6, 0), zone), 0, 100, 25, 95, 5, 4, 120);
    }

    /** For items that come with no holding or backlog cost. */
    public CostDefaults costDefaults() {
        return new CostDefaults(holdingPercent / 100, servicePercent / 100);
    }

    public Settings withSchedule(Schedule changed) {
        return new Settings(
                changed,
                autoApproveBelow,
                orderCost,
                holdingPercent,
                servicePercent,
                staleStockDays,
                refitWeeks,
                erpTimeoutSeconds,
                autoApproveWeeklyCeiling,
                fillRatePercent);
    }

    public Settings withAutoApproveBelow(double value) {
        return new Settings(
                schedule,
                value,
                orderCost,
                holdingPercent,
                servicePercent,
                staleStockDays,
                refitWeeks,
                erpTimeoutSeconds,
                autoApproveWeeklyCeiling,
                fillRatePercent);
    }

    public Settings withAutoApproveWeeklyCeiling(double value) {
        return new Settings(
                schedule,
                autoApproveBelow,
                orderCost,
                holdingPercent,
                servicePercent,
                staleStockDays,
                refitWeeks,
                erpTimeoutSeconds,
                value,
                fillRatePercent);
    }

    public Settings withErpTimeoutSeconds(int seconds) {
        return new Settings(
                schedule,
                autoApproveBelow,
                orderCost,
                holdingPercent,
                servicePercent,
                staleStockDays,
                refitWeeks,
                seconds,
                autoApproveWeeklyCeiling,
                fillRatePercent);
    }

    public Settings withFillRatePercent(double percent) {
        return new Settings(
                schedule,
                autoApproveBelow,
                orderCost,
                holdingPercent,
                servicePercent,
                staleStockDays,
                refitWeeks,
                erpTimeoutSeconds,
                autoApproveWeeklyCeiling,
                percent);
    }

    List<String> changesFrom(Settings before) {
        List<String> changes = new ArrayList<>();
        if (!schedule.equals(before.schedule)) {
            changes.add("schedule from " + before.schedule + " to " + schedule);
        }
        Phrases.change(changes, "automatic approval below", before.autoApproveBelow, autoApproveBelow);
        Phrases.change(
                changes,
                "weekly ceiling on automatic approvals",
                before.autoApproveWeeklyCeiling,
                autoApproveWeeklyCeiling);
        Phrases.change(changes, "default order cost", before.orderCost, orderCost);
        Phrases.change(changes, "default holding percentage", before.holdingPercent, holdingPercent);
        Phrases.change(changes, "default service level", before.servicePercent, servicePercent);
        Phrases.change(changes, "fill-rate target", before.fillRatePercent, fillRatePercent);
        Phrases.change(changes, "days until stock is stale", before.staleStockDays, staleStockDays);
        Phrases.change(changes, "weeks between refits", before.refitWeeks, refitWeeks);
        Phrases.change(changes, "seconds to wait for the ERP", before.erpTimeoutSeconds, erpTimeoutSeconds);
        return changes;
    }

    private static void requireWithin(String name, double value, double least, double most, String remedy) {
        if (!(value >= least && value <= most)) {
            throw new InputException(name + " is " + Numbers.plain(value) + ", but must be from " + Numbers.plain(least)
                    + " to " + Numbers.plain(most) + ". " + remedy);
        }
    }
}
