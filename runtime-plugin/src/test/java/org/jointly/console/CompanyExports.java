package org.jointly.console;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;

/** The generated exports of a company with two suppliers and two warehouses. */
final class CompanyExports {
    static final String ITEMS = """
            sku,description,supplier,unit_cost,lead_time_days
            B-10,Bolt M10,Acme,2,7
            N-10,Nut M10,Acme,1,7
            G-1,Glue,Bondi,6,14
            T-5,Tape,Bondi,3,14
            """;

    private static final List<String> SKUS = List.of("B-10", "N-10", "G-1", "T-5");

    private CompanyExports() {}

    /** Every working day of some weeks. Week 0 is that of {@code today}. */
    static String sales(LocalDate today, int fromWeek, int untilWeek) {
        LocalDate monday = today.with(DayOfWeek.MONDAY);
        StringBuilder csv = new StringBuilder("date,warehouse,sku,quantity\n");
        monday.plusWeeks(fromWeek)
                .datesUntil(monday.plusWeeks(untilWeek))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> SKUS.forEach(sku -> {
                    long turn = day.toEpochDay() * day.toEpochDay() + sku.charAt(0);
                    csv.append(day + ",North," + sku + "," + (2 + turn % 5) + "\n");
                    csv.append(day + ",South," + sku + "," + (1 + turn % 3) + "\n");
                }));
        return csv.toString();
    }

    static String stock(int onHand) {
        StringBuilder csv = new StringBuilder("sku,warehouse,on_hand\n");
        SKUS.forEach(sku -> csv.append(sku + ",North," + onHand + "\n" + sku + ",South," + 10 * onHand + "\n"));
        return csv.toString();
    }

    /** With 130 of each item on order, in a column that Jointly does not know. */
    static String withPurchases(String stock) {
        return stock.replace("\n", ",130\n").replaceFirst(",130\n", ",Qty On PO\n");
    }
}
