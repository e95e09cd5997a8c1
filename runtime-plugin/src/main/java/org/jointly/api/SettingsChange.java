package org.jointly.api;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jointly.engine.site.Schedule;
import org.jointly.engine.site.Settings;
import org.jspecify.annotations.Nullable;

/** The site's settings in a request. Whatever is left out stays as it is. */
public record SettingsChange(
        @Nullable ScheduleChange schedule,
        @Nullable Double autoApproveBelow,
        @Nullable Double orderCost,
        @Nullable Double holdingPercent,
        @Nullable Double servicePercent,
        @Nullable Integer staleStockDays,
        @Nullable Integer refitWeeks,
        @Nullable Integer erpTimeoutSeconds,
        @Nullable Double autoApproveWeeklyCeiling,
        @Nullable Double fillRatePercent) {

    public record ScheduleChange(
            @Nullable Boolean enabled,
            @Nullable DayOfWeek day,
            @Nullable LocalTime time,
            @Nullable ZoneId zone) {
        Schedule over(Schedule base) {
            return new Schedule(
                    requireNonNullElse(enabled, base.enabled()),
                    requireNonNullElse(day, base.day()),
                    requireNonNullElse(time, base.time()),
                    requireNonNullElse(zone, base.zone()));
        }
    }

    Settings over(Settings base) {
        return new Settings(
                schedule == null ? base.schedule() : schedule.over(base.schedule()),
                requireNonNullElse(autoApproveBelow, base.autoApproveBelow()),
                requireNonNullElse(orderCost, base.orderCost()),
                requireNonNullElse(holdingPercent, base.holdingPercent()),
                requireNonNullElse(servicePercent, base.servicePercent()),
                requireNonNullElse(staleStockDays, base.staleStockDays()),
                requireNonNullElse(refitWeeks, base.refitWeeks()),
                requireNonNullElse(erpTimeoutSeconds, base.erpTimeoutSeconds()),
                requireNonNullElse(autoApproveWeeklyCeiling, base.autoApproveWeeklyCeiling()),
                requireNonNullElse(fillRatePercent, base.fillRatePercent()));
    }
}
