package org.jointly.company;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.KITS;
import static org.jointly.company.FileRole.OPEN_ORDERS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;
import static org.jointly.company.FileRole.SUPPLIERS;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointly.company.ImportFault.FaultEffect;
import org.jointly.example.GeneratedCompany;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.history.ListedItem;
import org.jointly.history.StockLevel;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanyTest {
    private static final ReadOptions READ = ReadOptions.DEFAULT.withToday(LocalDate.of(2026, 1, 26));
    private static final CostDefaults COSTS = new CostDefaults(0.25, 0.95);
    private static final CompanyOptions OPTIONS = CompanyOptions.of(READ, COSTS, 50.0);

    private final Map<FileRole, String> files = new EnumMap<>(
            Map.of(
                    ITEMS, "sku,supplier,unit_cost,lead_time_days\nA,Acme,10,14\nB,ACME,10,\nC,Bolt Co,4,0\nD,,1,0\n",
                    SUPPLIERS, "supplier,order_cost,min_order_value,lead_time_weeks\nacme,80,200,3\nBolt Co,0,,5\n",
                    SALES, """
                    sku,date,quantity,warehouse
                    A,2026-01-05,1,North
                    A,2026-01-05,20,South
                    B,2026-01-12,3,north
                    C,2026-01-12,4,North
                    D,2026-01-05,5,North
                    """,
                    STOCK,
                            "sku,warehouse,on_hand,on_order\nA,North,7,30\nA,South,8,0\nB,NORTH,9,0\nB,Quarantine,50,0\nC,North.,1,0\nD,North,2,0\n"));

    @Test
    void itemsAreGroupedBySupplierAndWarehouseWithTheirOwnSalesStockAndTerms() {
        Company company = read();

        assertThat(company.groups())
                .extracting(
                        CompanyGroup::name,
                        group -> group.catalogue().skus(),
                        CompanyGroup::orderCost,
                        group -> group.terms().minValue())
                .containsExactly(
                        tuple("No supplier at North", List.of("D"), 50.0, 0.0),
                        tuple("Acme at North", List.of("A", "B"), 80.0, 200.0),
                        tuple("Acme at South", List.of("A"), 80.0, 200.0),
                        tuple("Bolt Co at North", List.of("C"), 0.0, 0.0));
        CompanyGroup north = company.groups().get(1);
        assertThat(north.history())
                .isEqualTo(DemandHistory.of(
                        LocalDate.of(2026, 1, 5), List.of("A", "B"), new double[][] {{1, 0}, {0, 3}}));
        assertThat(north.stock()).containsExactly(new StockLevel("A", 7, 30, 0), new StockLevel("B", 9, 0, 0));
        assertThat(company.groups().get(2).history().demand("A")).containsExactly(20, 0);
        assertThat(company.faults()).isEmpty();
    }

    @Test
    void suppliersLeadTimeServesOnlyItemsThatGiveNone() {
        assertThat(read().masterData().items())
                .extracting(ListedItem::sku, item -> item.item().terms().leadTimeWeeks())
                .contains(tuple("A", 2), tuple("B", 3), tuple("C", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ITEMS | B,ACME,10,        | B,ACME,ten,
            ITEMS | B,ACME,10,        | B,ACME,10,,surplus
            STOCK | B,NORTH,9,0       | B,NORTH,lots,0
            STOCK | B,NORTH,9,0       | B,Hall 2,NORTH,9,0
            SALES | B,2026-01-12,3    | B,2026-01-12,three
            """)
    void oneBadRowHoldsOnlyItsItem(FileRole file, String good, String bad) {
        files.compute(file, (role, text) -> text.replace(good, bad));

        Company company = read();

        assertThat(company.faults()).singleElement().satisfies(fault -> {
            assertThat(List.<Object>of(fault.effect(), fault.file(), fault.supplier(), fault.sku()))
                    .containsExactly(FaultEffect.ITEM_HELD, file, "Acme", "B");
            assertThat(fault.message()).contains("(sku B)");
        });
        assertThat(company.groups()).hasSize(4).noneMatch(CompanyGroup::held);
        assertThat(company.groups().get(1).catalogue().skus()).containsExactly("A");
    }

    @Test
    void strayUnknownStatusHoldsOnlyItsItem() {
        files.put(ITEMS, "sku,supplier,unit_cost,status\nA,Acme,10,Active\nB,Acme,10,Actve\nC,Bolt Co,4,Obsolete\n");

        Company company = read();

        assertThat(company.faults())
                .extracting(ImportFault::effect, ImportFault::sku)
                .containsExactly(tuple(FaultEffect.ITEM_HELD, "B"));
        assertThat(company.retired()).containsExactly("C");
    }

    @Test
    void badStockRowHoldsTheItemAtThatWarehouseAlone() {
        files.compute(STOCK, (role, text) -> text.replace("A,South,8", "A,South,?"));

        assertThat(read().groups())
                .filteredOn(CompanyGroup::held)
                .extracting(CompanyGroup::name)
                .containsExactly("Acme at South");
    }

    @Test
    void badOrMissingOrderCostHoldsOnlyThatSuppliersGroups() {
        files.compute(SUPPLIERS, (role, text) -> text.replace("Bolt Co,0", "Bolt Co,-1"));

        assertThat(Company.read(sources(), CompanyOptions.of(READ, COSTS, null)).groups())
                .filteredOn(CompanyGroup::held)
                .extracting(CompanyGroup::name)
                .containsExactly("No supplier at North", "Bolt Co at North");
    }

    @Test
    void itemWithNoStockRowHasNoneButAWarehouseWithNoRowIsHeld() {
        files.put(STOCK, "sku,warehouse,on_hand\nA,North,7\nC,North,1\nD,North,2\n");

        List<CompanyGroup> groups = read().groups();

        assertThat(groups.get(1).noStockRow()).containsExactly("B");
        assertThat(groups.get(1).stock().get(1).position()).isZero();
        assertThat(groups)
                .filteredOn(CompanyGroup::held)
                .extracting(CompanyGroup::name)
                .containsExactly("Acme at South");
    }

    @Test
    void warehousesArePlannedAsOneWhenTheStockDoesNotTellThemApart() {
        files.put(STOCK, "sku,on_hand\nA,15\nB,9\nC,1\nD,2\n");

        Company company = read();

        assertThat(company.groups()).extracting(CompanyGroup::name).containsExactly("No supplier", "Acme", "Bolt Co");
        assertThat(company.groups().get(1).history().demand("A")).containsExactly(21, 0);
        assertThat(company.notes()).anyMatch(note -> note.contains("planned as one"));
    }

    @Test
    void warehousesSpeltDifferentlyInTheTwoFilesAreRefused() {
        files.put(STOCK, "sku,warehouse,on_hand\nA,N1,7\nA,S1,8\n");

        assertThatThrownBy(this::read).hasMessageContainingAll("\"North\", \"South\"", "\"N1\", \"S1\"");
    }

    @Test
    void openOrdersAreTheDetailOfWhatIsOnOrderAndAreNeverAddedToIt() {
        files.put(OPEN_ORDERS, """
                sku,quantity,received,due,status
                A,25,5,2026-02-02,Open
                B,6,,2026-01-19,Open
                B,4,,,Open
                B,99,,2026-02-02,Cancelled
                """);

        CompanyGroup north = read().groups().get(1);

        assertThat(north.stock()).map(StockLevel::onOrder).containsExactly(30.0, 10.0);
        assertThat(north.openOrders())
                .containsExactly(
                        new DueOrder("A", 20, LocalDate.of(2026, 2, 2)),
                        new DueOrder("B", 6, LocalDate.of(2026, 1, 19)));
    }

    @Test
    void nextWeekNeedsOnlySalesAndStockAndKeepsItsDays() throws IOException {
        files.put(KITS, "kit,sku,quantity\nSET,A,4\n");
        ObjectMapper json = new ObjectMapper()
                .registerModule(new SimpleModule()
                        .addSerializer(LocalDate.class, ToStringSerializer.instance)
                        .addDeserializer(LocalDate.class, new JsonDeserializer<>() {
                            @Override
                            public LocalDate deserialize(JsonParser parser, DeserializationContext context)
                                    throws IOException {
                                return LocalDate.parse(parser.getText());
                            }
                        }));
        MasterData stored = json.readValue(json.writeValueAsString(read().masterData()), MasterData.class);
        files.keySet().retainAll(List.of(SALES, STOCK));
        files.put(
                SALES,
                "sku,date,quantity,warehouse\nSET,2026-01-20,2,South\nA,2026-01-22,1,South\nA,2026-02-20,9,South\n");

        Company company = Company.read(sources(), stored, OPTIONS);

        assertThat(company.groups()).extracting(CompanyGroup::orderCost).containsExactly(50.0, 80.0, 80.0, 0.0);
        assertThat(company.groups().get(1).history().demand("A")).containsExactly(0);
        assertThat(company.sales().recentDays("A", "South"))
                .isEqualTo(Map.of(LocalDate.of(2026, 1, 20), 8.0, LocalDate.of(2026, 1, 22), 1.0));

        files.put(SALES, "sku,date,quantity\nA,2026-01-20,2\n");
        assertThatThrownBy(() -> Company.read(sources(), stored, OPTIONS)).hasMessageContaining("which warehouse");
    }

    @Test
    void unusedColumnThatMayNameTheSupplierStops() {
        files.remove(SUPPLIERS);
        files.put(ITEMS, "sku,Toimittaja,unit_cost\nA,Acme Oy,10\nB,Pultti Ab,10\n");

        assertThatThrownBy(this::read).hasMessageContaining("items.supplier=Toimittaja");
    }

    @Test
    void filesAreToldApartByTheirColumns() {
        files.put(OPEN_ORDERS, "sku,order date,quantity,due\nA,2026-01-05,5,2026-02-02\n");
        files.put(KITS, "kit,sku,quantity\nSET,A,4\n");
        Map<FileRole, TableSource> sources = sources();

        assertThat(FileRole.assign(new ArrayList<>(sources.values()), READ)).isEqualTo(sources);
        assertThatThrownBy(() ->
                        FileRole.assign(List.of(sources.get(SALES), sources().get(SALES)), READ))
                .hasMessageContaining("both hold sales");
    }

    @Test
    void generatedCompanyIsReadWhole(@TempDir Path folder) throws IOException {
        Map<FileRole, TableSource> sources = new EnumMap<>(FileRole.class);
        GeneratedCompany.write(folder, 20, 4, 5_000, READ.today())
                .forEach((role, path) -> sources.put(role, TableSource.of(path)));
        double sold;
        try (Stream<String> lines = Files.lines(folder.resolve("sales.csv"))) {
            sold = lines.skip(2)
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[5]))
                    .sum();
        }

        Company company = Company.read(sources, OPTIONS);

        assertThat(company.groups()).hasSize(8);
        assertThat(company.groups().stream()
                        .flatMapToDouble(group -> group.history().skus().stream()
                                .flatMapToDouble(
                                        sku -> Arrays.stream(group.history().demand(sku))))
                        .sum())
                .isEqualTo(sold);
    }

    private Company read() {
        return Company.read(sources(), OPTIONS);
    }

    /** Named so that the name tells nothing. */
    private Map<FileRole, TableSource> sources() {
        Map<FileRole, TableSource> sources = new EnumMap<>(FileRole.class);
        files.forEach((role, text) -> sources.put(
                role, TableSource.of("file" + sources.size() + ".csv", text.getBytes(StandardCharsets.UTF_8))));
        return sources;
    }
}
