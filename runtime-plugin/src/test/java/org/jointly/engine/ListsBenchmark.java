package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jointly.engine.proposal.Overview.Filter;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.Test;

/** Times pages of 50 among 10,000 generated groups with half a year of proposals. It runs only when it is named. */
class ListsBenchmark {
    private static final int GROUPS = 10_000;
    private static final int WEEKS = 26;

    @Test
    void pages() {
        try (TestDatabase store = TestDatabase.create();
                Engine engine = Engine.open(store.database(), EngineOptions.of(Clock.systemUTC()))) {
            Week week = engine.site().thisWeek();
            fill(store.database(), week);

            // H2 remembers the answer to a repeated query, so each call asks for another page.
            time("this week, first pages", k -> engine.overview().list("", Filter.ALL, k, 50));
            time("this week, last pages", k -> engine.overview().list("", Filter.ALL, GROUPS - 50 - k, 50));
            time("this week, search", k -> engine.overview().list("supplier " + k, Filter.ALL, 0, 50));
            time("proposals of a week", k -> engine.proposals().list(null, week.plus(-k), null, 0, 50));
            time("proposals of a group", k -> engine.proposals().list("WH-" + (k + 1), null, null, 0, 50));
            time("all proposals", k -> {
                store.database()
                        .jdbi()
                        .useHandle(handle -> handle.execute("UPDATE proposal SET revision = ? WHERE id = 1", k));
                return engine.proposals().list(null, null, null, k, 50);
            });
        }
    }

    private static void fill(Database database, Week thisWeek) {
        database.update(handle -> handle.execute("""
                INSERT INTO item_group (id, name, warehouse, supplier, origin, status, order_value, urgency)
                SELECT 'WH-' || n, 'Supplier ' || n, 'WH', 'S' || n, 'ERP', 'PROPOSED', MOD(n * 7919, 5000), 1
                FROM GENERATE_SERIES(1, %d) AS numbers (n)""".formatted(GROUPS)));
        for (int back = WEEKS - 1; back >= 0; back--) {
            LocalDate monday = thisWeek.plus(-back).monday();
            String status = back == 0 ? "PROPOSED" : "DELIVERED";
            database.update(handle -> handle.execute("""
                    INSERT INTO proposal (order_key, group_id, week, live_week, status, due, stale_stock, reason,
                        order_value, line_count, created_at, changed_at, changed_by)
                    SELECT id || ?, id, ?, ?, ?, TRUE, FALSE, REPEAT('Generated. ', 15),
                        order_value, 50, CURRENT_TIMESTAMP, CURRENT_TIMESTAMP, 'benchmark'
                    FROM item_group""", "/" + monday, monday, monday, status));
        }
        database.update(handle -> handle.execute(
                "UPDATE item_group g SET proposal_id = (SELECT id FROM proposal WHERE group_id = g.id AND live_week = ?)",
                thisWeek.monday()));
        database.jdbi().useHandle(handle -> handle.execute("ANALYZE"));
    }

    private static void time(String name, IntFunction<Page<?>> page) {
        double[] millis = new double[9];
        for (int k = 0; k < millis.length; k++) {
            long start = System.nanoTime();
            assertThat(page.apply(k).items()).isNotEmpty();
            millis[k] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf("%-24s %7.1f ms%n", name, millis[millis.length / 2]);
    }
}
