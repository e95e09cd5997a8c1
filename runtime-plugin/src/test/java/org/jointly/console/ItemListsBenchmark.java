package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jointly.security.Role;
import org.junit.jupiter.api.Test;

/**
 * How long the buyer's lists take at 100,000 items, as whole pages on the built-in database. One generated group is
 * uploaded and decided, and its rows are copied for the others. It runs only when named.
 */
class ItemListsBenchmark {
    private static final int GROUPS = 2_000;
    private static final int ITEMS = 50;
    private static final int WARM_UP = 10;
    private static final int TIMED = 15;

    @Test
    void listsAtOneHundredThousandItems() {
        try (Office office = new Office()) {
            Tab tab = office.signIn("planner", Role.PLANNER);
            fill(office, tab);
            Map<String, String> pages = new LinkedHashMap<>();
            pages.put("Items, first page", "items");
            pages.put("Items, last page", "items?page=" + GROUPS * ITEMS / 50);
            pages.put("Search, one match", "items?q=g1777+part-07");
            pages.put("Search, a match in each group", "items?q=part-07");
            pages.put("Search, all match", "items?q=generated+part");
            pages.put("Needs, first page", "needs");
            pages.put("Needs, last page", "needs?page=1000000");
            pages.put("Needs of one kind", "needs?show=stock-out");
            pages.put("An item", "item?id=model&sku=PART-07");
            pages.put("The company", "company");
            System.out.printf(
                    "%,d items, %,d needs%n%-32s %8s %8s%n",
                    office.engine.items().list("", null, 0, 1).total(),
                    office.engine.needs().list(null, false, 0, 1).total(),
                    "Median ms",
                    "wall",
                    "CPU");
            pages.forEach((name, link) -> time(office, tab, name, link));
        }
    }

    private static void time(Office office, Tab tab, String name, String link) {
        assertThat(tab.open(link).page().select("tbody tr")).as(link).isNotEmpty();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] wall = new double[WARM_UP + TIMED];
        double[] cpu = new double[wall.length];
        for (int i = 0; i < wall.length; i++) {
            // H2 would answer a repeated query from its cache while its tables are unchanged.
            office.database
                    .database()
                    .update(handle -> handle.execute("UPDATE item_group SET stamp = stamp + 1 WHERE id = 'model'"));
            Request request = tab.request("GET", link, Form.EMPTY);
            long start = System.nanoTime();
            long startCpu = threads.getCurrentThreadCpuTime();
            office.console.answer(request);
            cpu[i] = (threads.getCurrentThreadCpuTime() - startCpu) / 1e6;
            wall[i] = (System.nanoTime() - start) / 1e6;
        }
        System.out.printf("%-32s %8.1f %8.1f%n", name, median(wall), median(cpu));
    }

    private static double median(double[] millis) {
        return Arrays.stream(millis).skip(WARM_UP).sorted().toArray()[TIMED / 2];
    }

    /** A tenth of the items are out of stock, and a tenth have far too much. */
    private static void fill(Office office, Tab tab) {
        StringBuilder items = new StringBuilder("sku,description,unit_cost,lead_time_weeks\n");
        StringBuilder sales = new StringBuilder("sku,date,quantity\n");
        StringBuilder stock = new StringBuilder("sku,on_hand\n");
        Random random = new Random(1);
        for (int item = 0; item < ITEMS; item++) {
            String sku = "PART-%02d".formatted(item);
            items.append(sku + ",Generated stainless fitting," + (1 + item) + ",2\n");
            stock.append(sku + "," + (item % 10 == 0 ? 0 : item % 10 == 1 ? 900 : 60) + "\n");
            for (int week = 1; week <= 104; week++) {
                sales.append(sku + "," + Office.TODAY.minusWeeks(week) + "," + (5 + random.nextInt(11)) + "\n");
            }
        }
        tab.open("upload")
                .type("name", "model")
                .type("orderCost", "20")
                .attach("items", items.toString())
                .attach("sales", sales.toString())
                .attach("stock", stock.toString())
                .press("Preview")
                .press("Save and make the first proposal");
        String copies = " FROM SYSTEM_RANGE(2, " + GROUPS + ") AS numbers (x)";
        List<String> statements = List.of(
                "INSERT INTO item_group (id, name, warehouse, supplier, origin)"
                        + " SELECT 'g' || x, 'Group ' || x, '', 'S' || x, 'PUSHED'" + copies,
                "INSERT INTO group_item (group_id, sku, joined_later, searched) SELECT 'g' || x, sku, FALSE,"
                        + " searched || ' g' || x" + copies + ", (SELECT * FROM group_item) m ORDER BY x, sku",
                "INSERT INTO group_projection SELECT 'g' || x, week, stamp, outdated, approved, weekly_sales, figures"
                        + copies + ", group_projection",
                "INSERT INTO group_projection_items SELECT 'g' || x, content" + copies + ", group_projection_items",
                "INSERT INTO group_fill SELECT 'g' || x, DATEADD(WEEK, -back, week), demand, met, targeted_demand,"
                        + " targeted_met, targeted_wanted" + copies
                        + ", group_fill, SYSTEM_RANGE(0, 12) AS weeks (back)",
                "INSERT INTO need SELECT 'g' || x, kind, sku, name, money * (1 + MOD(x * 7919, 1000) / 1000.0), reason,"
                        + " remedy, aside" + copies + ", need");
        statements.forEach(sql -> office.database.database().update(handle -> handle.execute(sql)));
    }
}
