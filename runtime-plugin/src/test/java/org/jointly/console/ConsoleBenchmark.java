package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jointly.engine.site.Week;
import org.jointly.security.Role;
import org.junit.jupiter.api.Test;

/** How long the week's list takes to search and page, with few groups and with many. It runs only when named. */
class ConsoleBenchmark {
    private static final int FEW = 1_000;
    private static final int MANY = 10_000;
    private static final int WEEKS = 4;
    private static final int WARM_UP = 40;
    private static final int TIMED = 41;

    @Test
    void searchAndPaging() {
        try (Office few = officeWith(FEW);
                Office many = officeWith(MANY)) {
            Map<String, IntFunction<String>> pages = new LinkedHashMap<>();
            pages.put("First page", groups -> "");
            pages.put("Last page", groups -> "page=" + groups / 50);
            pages.put("Only those to approve", groups -> "show=to-approve");
            pages.put("Search, many matches", groups -> "q=north+supplier");
            pages.put("Search, one match", groups -> "q=g0000777");
            System.out.printf("%-24s %8d %8d groups, median ms%n", "", FEW, MANY);
            pages.forEach((name, query) -> {
                double large = medianMillis(many, query.apply(MANY));
                double small = medianMillis(few, query.apply(FEW));
                System.out.printf("%-24s %8.1f %8.1f   ratio %.1f%n", name, small, large, large / small);
            });
        }
    }

    private static double medianMillis(Office office, String query) {
        Tab tab = office.signIn("planner", Role.PLANNER).open("?" + query);
        assertThat(tab.page().select("tbody tr")).isNotEmpty();
        double[] millis = new double[WARM_UP + TIMED];
        for (int i = 0; i < millis.length; i++) {
            // H2 would answer a repeated query from its cache while the table is unchanged.
            office.database
                    .database()
                    .update(handle -> handle.execute("UPDATE item_group SET stamp = stamp + 1 WHERE id = 'g0000001'"));
            Request request = tab.request("GET", "?" + query, Form.EMPTY);
            long start = System.nanoTime();
            office.console.answer(request);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(millis).skip(WARM_UP).sorted().toArray()[TIMED / 2];
    }

    /** Written straight into the tables that the list reads. A third of the groups have an order to approve. */
    private static Office officeWith(int groups) {
        Office office = new Office();
        Week week = office.engine.site().thisWeek();
        office.database.database().update(handle -> {
            handle.execute("""
                    INSERT INTO item_group (id, name, warehouse, supplier, origin, proposal_id, status, order_value, urgency)
                    SELECT 'g' || LPAD(x, 7, '0'), 'Generated group ' || x,
                           CASE MOD(x, 4) WHEN 0 THEN 'North' ELSE 'South' END, 'Supplier ' || x, 'PUSHED', x,
                           CASE MOD(x, 3) WHEN 0 THEN 'PROPOSED' ELSE 'NO_ORDER' END,
                           CASE MOD(x, 3) WHEN 0 THEN MOD(x * 7919, 5000) ELSE 0 END, CASE MOD(x, 3) WHEN 0 THEN 1 ELSE 0 END
                    FROM SYSTEM_RANGE(1, ?) AS numbers (x)""", groups);
            for (int back = 0; back < WEEKS; back++) {
                LocalDate monday = week.plus(-back).monday();
                handle.execute("""
                        INSERT INTO proposal (id, order_key, group_id, week, live_week, status, policy, due, stale_stock,
                                              reason, order_value, line_count, created_at, changed_at, changed_by)
                        SELECT proposal_id + ?, RANDOM_UUID(), id, ?, ?, status, 'cost-rate', FALSE, FALSE,
                               REPEAT('A generated reason. ', 8), order_value, urgency * 12, NOW(), NOW(), 'jointly'
                        FROM item_group""", back * groups, monday, monday);
            }
        });
        return office;
    }
}
