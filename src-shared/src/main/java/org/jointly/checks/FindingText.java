package org.jointly.checks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointly.problem.Numbers;

/** How findings write lists and figures. */
final class FindingText {
    private static final int NAMED = 10;

    private FindingText() {}

    /** The first few, and how many more there are. */
    static <T> String some(List<T> things, Function<T, String> words) {
        String named = things.stream().limit(NAMED).map(words).collect(Collectors.joining(", "));
        return things.size() <= NAMED ? named : named + " and " + (things.size() - NAMED) + " more";
    }

    static String count(double count, String noun) {
        return Numbers.plain(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** An estimate: whole units from 10, and two decimals below. */
    static String about(double units) {
        return Numbers.plain(units >= 10 ? Math.rint(units) : Math.rint(units * 100) / 100);
    }
}
