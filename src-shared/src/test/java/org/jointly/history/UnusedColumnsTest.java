package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.jointly.history.Samples.demand;
import static org.jointly.history.Samples.stock;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.StoppedReadingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column that may change a file's meaning stops the reading, and a harmless one is only named. */
class UnusedColumnsTest {
    private static final CostDefaults COSTS = new CostDefaults(0.25, 0.95);
    private static final ReadOptions TODAY = ReadOptions.DEFAULT.withToday(LocalDate.of(2026, 12, 24));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Supplier Lead Time | 56;3;11           | lead_time_days
            LT                 | 2;3;4             | lead_time_weeks
            Lieferzeit         | 14 Tage;3 Tage;   | lead_time_days
            Toimitusaika       | 14;21;14          | lead_time_days
            Szállítási idő     | 3;4;11            | lead_time_days
            納期               | 3;4;11            | lead_time_days
            Pack Qty           | 12;1;6            | pack_size
            Units per Case     | 12;8;4            | pack_size
            Mindestbestellmenge| 500;1;1000        | min_order
            Storage Cost       | 2.5;1;3           | holding_cost
            Fill Rate Goal     | 95%;99%;90%       | fill_rate
            Blocked            | No;Yes;No         | archived
            Wycofany           | nie;tak;nie       | archived
            Lifecycle          | Growth;Mature;Run-out | status
            Kind               | Stocked;Obsolete;Stocked | status
            Status Code        | A;I;A             | status
            Phase-out Date     | ;2026-06-30;      | end_of_life
            """)
    void itemColumnThatMayMatterStopsUntilDismissed(String header, String values, String field) {
        String text = "sku,unit_cost," + header + "\n" + rows(values, "A,10,", "B,11,", "C,12,");

        StoppedReadingException stop = stopOf(() -> items(text, TODAY));

        assertThat(stop.doubts()).singleElement().satisfies(doubt -> {
            assertThat(doubt.header()).isEqualTo(header);
            assertThat(doubt.fields()).contains(field);
        });
        assertThat(stop).hasMessageContainingAll("items.csv", "--columns \"items.ignore=" + header + "\"");
        assertThat(items(text, TODAY.withIgnored("items", header)).reading().unused())
                .containsExactly(header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            List Price      | 15;20;30
            Listenpreis     | 15;20;30
            Category        | Tools;Service;Tools
            Category ID     | 7;14;7
            Barcode         | 4006381333931;4006381333948;4006381333955
            Colour          | Red;Blue;Red
            Aisle           | 5;10;12
            Warranty (days) | 180;90;30
            Fragile         | Y;N;Y
            Taxable         | TRUE;FALSE;TRUE
            VAT             | 20;5;20
            Box Width       | 30;20;10
            Quantity On Hand | 40;12;30
            Created On      | 2024-01-05;2024-02-05;2025-01-05
            Last Purchase Date | 2024-01-05;2024-02-05;2025-01-05
            Pos             | 1;2;3
            Supplier Part No | 120;140;210
            Pack Qty        | 1;1;1
            Notes           | call first;;obsolete soon
            Customer Lead Time | 7;14;7
            """)
    void harmlessItemColumnIsOnlyNamed(String header, String values) {
        ItemsFile file = items("sku,unit_cost," + header + "\n" + rows(values, "A,10,", "B,11,", "C,12,"), TODAY);

        assertThat(file.catalogue().skus()).containsExactly("A", "B", "C");
        assertThat(file.reading().lines()).contains("  columns not used: " + header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Qty. on Purch. Order | 130;0;5             | on_order
            In Transit           | 130;0;5             | on_order
            Zamówione            | 130;0;5             | on_order
            Tilattu              | 0;0;17              | on_order
            Qty. on Sales Order  | 3;0;5               | reserved
            Damaged Qty          | 3;0;5               | unusable
            Quality              | Fine;Damaged;Fine   | status
            Laatu                | hyvä;rikki;hyvä     | warehouse
            Site                 | 10;20;10            | warehouse
            Parasta ennen        | 2028-01-01;2025-01-31;2028-01-01 | expiry
            """)
    void stockColumnThatMayMatterStops(String header, String values, String field) {
        String text = "sku,on_hand," + header + "\n" + rows(values, "A,40,", "A,7,", "B,9,");

        assertThat(stopOf(() -> StockFile.read(Samples.file("stock.csv", text), TODAY))
                        .doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.fields()).contains(field));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Stock Value   | 400;70;90
            Arvo          | 400.5;70.25;90
            Vapaana       | 40;7;9
            On Purchase Order | 0;0;0
            Bin           | A-01;A-02;B-01
            Lot           | 1001;1002;1003
            Description   | Bolt;Bolt;Nut
            Category      | Tools;Tools;Parts
            Reorder Point | 10;10;20
            Last Count    | 2026-01-05;2026-03-02;2026-01-05
            EAN           | 4006381333931;4006381333931;4006381333955
            """)
    void harmlessStockColumnIsOnlyNamed(String header, String values) {
        String text = "sku,on_hand," + header + "\n" + rows(values, "A,40,", "A,7,", "B,9,");
        StockFile file = StockFile.read(Samples.file("stock.csv", text), TODAY);

        assertThat(file.levels()).map(StockLevel::position).containsExactly(47.0, 9.0);
        assertThat(file.reading().unused()).containsExactly(header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Transaction Type | Issue,10;Receipt,12
            Entry            | Sale,10;Purchase,12
            Tapahtuma        | Myynti,10;Osto,60
            Tapahtuma        | Myynti,-10;Osto,60
            Rodzaj           | WZ,10;PZ,12
            Bewegungsart     | 601,10;101,12
            Document No      | SO-1001,10;PO-2001,12
            Doc              | Invoice,10;Credit Note,2
            Order Status     | Shipped,10;Pending,12
            Status           | Valmis,10;Peruttu,12
            Store            | North,10;South,12
            Is Return        | No,10;Yes,2
            Qty Returned     | 0,10;3,12
            Verkaufseinheit  | Rolle,10;Gebinde,12
            """)
    void salesColumnThatMayMatterStops(String header, String lines) {
        assertThat(stopOf(() -> demand(sales(header, lines), "A")).doubts())
                .extracting(ColumnDoubt::header)
                .containsExactly(header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Country       | France,10;Netherlands,200       | 210
            Customer      | Smith,1;Jones,90                | 91
            Customer Type | Retail,1;Trade,90               | 91
            Kunde         | Meier,1;Schulz,90               | 91
            Payment Status | Paid,10;Open,12                | 22
            Weather       | Sun,10;Rain,12                  | 22
            State         | TX,10;IN,12                     | 22
            Invoice       | IN-1001,10;CN-2001,-1           | 9
            Type          | Sale,10;Return,-1               | 9
            Tapahtuma     | Myynti,6;Myynti,4;Palautus,-1   | 9
            Unit Price    | 2.5,10;1.9,200                  | 210
            Product Type  | Bolt,10;Bolt,12                 | 22
            """)
    void harmlessSalesColumnIsOnlyNamed(String header, String lines, double weekly) {
        DemandFile file = demand(sales(header, lines), "A");

        assertThat(file.history().demand("A")).hasSize(6).containsOnly(weekly);
        assertThat(file.reading().unused()).containsExactly(header);
    }

    @Test
    void keptValuesAndReturnsAnswerADoubtAboutMovements() {
        String text = sales("Tapahtuma", "Myynti,10;Osto,60;Palautus,2");
        StoppedReadingException stop = stopOf(() -> demand(text, "A"));
        assertThat(stop.doubts().get(0).values()).containsExactly("Myynti", "Osto", "Palautus");
        assertThat(stop.sample().headers()).containsExactly("sku", "date", "Tapahtuma", "quantity");
        assertThat(stop.sample().rows().get(1)).containsExactly("A", "2025-01-06", "Osto", "60");
        assertThat(stop.sample().mapped()).containsEntry("quantity", 3);

        ReadOptions answered = ReadOptions.DEFAULT
                .withKept("demand", "Tapahtuma", List.of("Myynti"))
                .withReturns("demand", "Tapahtuma", List.of("Palautus"));
        ReadOptions typed = ReadOptions.DEFAULT.withColumns("keep:tapahtuma=myynti,returns:Tapahtuma=Pal*");

        for (ReadOptions options : List.of(ReadOptions.DEFAULT.withColumnMap(answered.columns()), typed)) {
            assertThat(demand(text, options, "A").history().demand("A")).containsOnly(8);
        }
        ReadOptions misspelt = ReadOptions.DEFAULT.withColumns("keep:Tapahtuma=Myynti,returns:Tapahtuma=Palatus");
        assertThat(demand(text, misspelt, "A").reading().notes())
                .filteredOn(note -> note.contains("no row has it"))
                .singleElement()
                .asString()
                .contains("palatus");
    }

    @Test
    void missingColumnAlsoComesWithSampleRows() {
        StoppedReadingException stop = stopOf(() -> stock("sku,Saldo\nA,5\n"));

        assertThat(stop.doubts()).isEmpty();
        assertThat(stop.sample().rows()).containsExactly(List.of("A", "5"));
        assertThat(stop.sample().fields()).contains("on_hand");
    }

    @Test
    void receiptsThatFirstAppearLateInAFileAreStillSeen() {
        String text =
                "sku,date,Entry,quantity\n" + "A,2025-01-06,Sale,1\n".repeat(12_000) + "A,2025-01-06,Purchase,50\n";

        assertThat(stopOf(() -> demand(text, "A")).doubts()).hasSize(1);
    }

    @Test
    void signedLedgerWithReceiptsIsRefused() {
        String lines = "A,2025-01-06,-10\n".repeat(9) + "A,2025-01-13,100\n";

        assertThatThrownBy(() -> demand("sku,date,quantity\n" + lines, "A"))
                .hasMessageContaining("more returns than sales");
        assertThatThrownBy(() -> demand("sku,date,stock_change\n" + lines, "A")).hasMessageContaining("receipts");
    }

    @Test
    void locationsAreToldByTheirValuesButAFinalLocationIsNeverTaken() {
        String moves = """
                A,2026-01-05,WH/Stock,WH/Output,10
                A,2026-01-05,WH/Output,Partenaires/Clients,10
                A,2026-01-05,Partenaires/Fournisseurs,WH/Stock,99
                """;

        assertThat(demand("sku,date,De,Vers,quantity\n" + moves, "A").history().demand("A"))
                .containsExactly(10);
        assertThat(stopOf(() -> demand("sku,date,Source,Final Location,quantity\n" + moves, "A"))
                        .doubts())
                .extracting(ColumnDoubt::header)
                .contains("Final Location");
        assertThat(stopOf(() -> demand("sku,date,Z,Do,quantity\n" + moves.replace("Clients", "Klienci"), "A"))
                        .doubts())
                .extracting(ColumnDoubt::header)
                .containsExactly("Do");
    }

    private static ItemsFile items(String text, ReadOptions options) {
        return ItemsFile.read(Samples.file("items.csv", text), options, COSTS);
    }

    private static StoppedReadingException stopOf(Runnable reading) {
        StoppedReadingException stop = catchThrowableOfType(StoppedReadingException.class, reading::run);
        assertThat(stop).as("the stop").isNotNull();
        return stop;
    }

    private static String rows(String values, String... starts) {
        String[] cells = values.split(";", -1);
        return IntStream.range(0, starts.length)
                .mapToObj(i -> starts[i] + cells[i] + "\n")
                .collect(Collectors.joining());
    }

    /** Six weeks, each with the same lines of "value,quantity". */
    private static String sales(String header, String lines) {
        StringBuilder text = new StringBuilder("sku,date," + header + ",quantity\n");
        for (int week = 0; week < 6; week++) {
            for (String line : lines.split(";", -1)) {
                text.append("A,")
                        .append(Samples.MONDAY.plusWeeks(week))
                        .append(',')
                        .append(line)
                        .append('\n');
            }
        }
        return text.toString();
    }
}
