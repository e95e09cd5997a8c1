package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a run of days on which every sales line is there twice, as when two exports that overlap are joined. One
 * repeated line proves nothing, because an invoice can list an item twice.
 */
public final class DoubledDays {
    private static final double BY_CHANCE = 1e-6;

    /** The first and last of those days, and what to tell the user. */
    public record DoubledSpan(LocalDate first, LocalDate last) {
        public String message() {
            return "Every sale from " + first + " to " + last + " is listed twice, and counts twice. If two exports"
                    + " overlap, remove the repeated rows.";
        }
    }

    /** The exclusive or of each day's hashed lines, which is 0 when they pair off. */
    private final Map<LocalDate, long[]> unpaired = new HashMap<>();

    void see(String code, String warehouse, LocalDate day, double quantity) {
        long hash = mixed(mixed(mixed(Double.doubleToLongBits(quantity)) + code.hashCode()) + warehouse.hashCode());
        unpaired.computeIfAbsent(day, key -> new long[1])[0] ^= hash;
    }

    /** The latest run that is too long to be chance, given how often the lines of the other days pair off. */
    Optional<DoubledSpan> span() {
        List<LocalDate> days = unpaired.keySet().stream().sorted().toList();
        long paired = days.stream().filter(this::isPaired).count();
        int end = days.size();
        while (end > 0) {
            int start = end;
            while (start > 0 && isPaired(days.get(start - 1))) {
                start--;
            }
            int run = end - start;
            double chance = (paired - run + 1.0) / (days.size() - run + 2.0);
            if (Math.pow(chance, run) * (days.size() - run + 1) < BY_CHANCE) {
                return Optional.of(new DoubledSpan(days.get(start), days.get(end - 1)));
            }
            end = start - 1;
        }
        return Optional.empty();
    }

    private boolean isPaired(LocalDate day) {
        long[] hash = unpaired.get(day);
        return hash != null && hash[0] == 0;
    }

    private static long mixed(long value) {
        long spread = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 29);
    }
}
