package org.jointly.history;

import org.jointly.report.BacktestReport;

/**
 * A back-test as one HTML page.
 *
 * @deprecated use {@link BacktestReport}
 */
@Deprecated
public final class BacktestPage {
    private BacktestPage() {}

    public static String html(BacktestResult result) {
        return BacktestReport.html(result.moved());
    }

    public static String headline(BacktestResult result) {
        return BacktestReport.headline(result.moved());
    }
}
