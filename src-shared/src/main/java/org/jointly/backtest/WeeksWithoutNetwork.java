package org.jointly.backtest;

import java.util.List;

/** How often {@code forecast} decided for {@code neural-forecast} in one group's replay, and why it last did. */
record WeeksWithoutNetwork(int weeks, String latestReason) {
    /** Empty if it never did. */
    List<String> notes() {
        return weeks == 0
                ? List.of()
                : List.of("In " + weeks + " of the weeks, forecast decided for neural-forecast. The latest reason: "
                        + latestReason);
    }
}
