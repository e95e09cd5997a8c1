package org.jointly.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.ERP_CLIENT;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

class ImportsIT {
    private final TestClient admin = TestServer.shared().api();
    private final TestClient erp = admin.as(ERP_CLIENT);

    @Test
    void aCompanyIsPreviewedImportedAndThenKeptUpWithOneFile() {
        byte[] items = bytes("sku,supplier,unit_cost\nIMP-1,Ahorn,5\nIMP-2,Birke,5\n");
        byte[] sales = sales(-12, 0, "IMP-1,Imported,8", "IMP-2,Imported,9");
        String stock = "sku,warehouse,Keszlet\nIMP-1,Imported,900\nIMP-2,Imported,900\n";
        String columns = "stock.on_hand=Keszlet";

        assertThat(erp.upload("imports", Map.of("items", items, "demand", sales, "stock", bytes(stock)))
                        .refused(400))
                .contains("on_hand");
        JsonNode preview = erp.upload("imports", Map.of("items", items, "files", sales, "preview", true))
                .ok();
        assertThat(preview.get("saved").asBoolean()).isFalse();
        erp.get("groups/Imported-Ahorn").refused(404);

        JsonNode first = erp.upload(
                        "imports", Map.of("items", items, "files", sales, "stock", bytes(stock), "columns", columns))
                .ok();
        assertThat(first.get("groups").findValuesAsText("id")).containsExactly("Imported-Ahorn", "Imported-Birke");
        assertThat(first.get("items").findValuesAsText("change")).containsExactly("added", "added");

        JsonNode next = erp.upload("imports", Map.of("files", bytes(stock.replace("900", "800"))))
                .ok();
        assertThat(next.get("groups").findValuesAsText("stockRead")).containsExactly("true", "true");
        assertThat(erp.get("imports/" + erp.get("imports").ok().at("/items/0/id"))
                        .ok())
                .isEqualTo(next);
    }

    @Test
    void oneWeeksSalesAreMergedFromTheWarehouseThatTheGroupWasMadeWith() {
        erp.upload(
                        "groups/merged/files",
                        Map.of(
                                "items", bytes("sku,unit_cost\nMRG-1,5\n"),
                                "demand", sales(-12, -1, "MRG-1,North,8", "MRG-1,South,100"),
                                "onlyWarehouse", "North"))
                .ok();

        JsonNode merged = erp.upload(
                        "groups/merged/merge", Map.of("demand", sales(-1, 0, "MRG-1,North,8", "MRG-1,South,100")))
                .ok();

        assertThat(merged.at("/groups/0/weeks").asInt()).isEqualTo(12);
        assertThat(admin.get("groups/merged/fit")
                        .ok()
                        .at("/fit/items/0/weeklyMean")
                        .asDouble())
                .isEqualTo(8);
        erp.upload(
                        "groups/merged/files",
                        Map.of("demand", sales(-12, 0, "MRG-1,North,8", "MRG-1,South,100"), "onlyWarehouse", ""))
                .ok();
        assertThat(admin.get("groups/merged/fit")
                        .ok()
                        .at("/fit/items/0/weeklyMean")
                        .asDouble())
                .isEqualTo(108);
    }

    /** Each row once a week. Weeks are counted from {@link Shop#MONDAY}. */
    private static byte[] sales(int from, int until, String... rows) {
        StringBuilder csv = new StringBuilder("sku,warehouse,quantity,date\n");
        for (int week = from; week < until; week++) {
            LocalDate day = Shop.MONDAY.plusWeeks(week);
            for (String row : rows) {
                csv.append(row + "," + day + "\n");
            }
        }
        return bytes(csv.toString());
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
