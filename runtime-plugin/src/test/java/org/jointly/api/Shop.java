package org.jointly.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jointly.api.http.JsonBodies;
import org.jointly.launch.TestClient;

/** A generated group of two items with empty shelves, so that every policy orders. */
public final class Shop {
    /** A name that a page or a spreadsheet could take for more than text. */
    static final String AWKWARD = "<b>=1+1";

    static final LocalDate MONDAY = LocalDate.of(2025, 6, 2);

    private Shop() {}

    /** The body of a push: items, 30 weeks of sales that end before {@link #MONDAY}, and stock. */
    public static ObjectNode data() {
        List<Map<String, Object>> sales = new ArrayList<>();
        for (int week = 1; week <= 30; week++) {
            String day = MONDAY.minusWeeks(week).plusDays(2).toString();
            sales.add(Map.of("sku", "00123", "date", day, "quantity", 8 + week % 5));
            sales.add(Map.of("sku", AWKWARD, "date", day, "quantity", 4 + week % 3));
        }
        return JsonBodies.MAPPER.valueToTree(Map.of(
                "name",
                "Fasteners",
                "supplier",
                "ACME",
                "orderCost",
                20,
                "items",
                List.of(
                        Map.of("sku", "00123", "unitCost", 8, "packSize", 12),
                        Map.of("sku", AWKWARD, "name", "=SUM(A1)", "unitCost", 10, "holdingCost", 4)),
                "demand",
                Map.of("from", MONDAY.minusWeeks(30).toString(), "until", MONDAY.toString(), "sales", sales),
                "stock",
                List.of(Map.of("sku", "00123", "onHand", -5), Map.of("sku", AWKWARD, "onHand", -5))));
    }

    /** Pushes the group and runs it, and gives the path of its proposal. */
    public static String propose(TestClient api, String group) {
        api.put("groups/" + group, data()).ok();
        return "proposals/" + api.post("groups/" + group + "/run", "").ok().get("proposalId");
    }
}
