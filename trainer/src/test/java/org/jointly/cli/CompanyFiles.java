package org.jointly.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A generated company in one folder. Acme supplies A and B, Bolt supplies C, and D has no supplier. Each sells 9, 10
 * and 11 a week in turn, for the 70 weeks before {@link #TODAY}, and takes two weeks to come.
 */
record CompanyFiles(Path folder) {
    static final LocalDate TODAY = LocalDate.of(2025, 6, 2);

    static CompanyFiles in(Path folder) throws IOException {
        CompanyFiles company = new CompanyFiles(Files.createDirectories(folder));
        company.write("items.csv", """
                sku,description,supplier,unit,unit_cost,holding_cost,backlog_cost,lead_time_weeks,min_level,max_level
                A,=1+1,Acme,kg,10,26,520,2,25,70
                B,Bracket,Acme,pcs,20,26,520,2,25,80
                C,Clamp,Bolt,pcs,10,26,520,2,25,90
                D,Dowel,,pcs,10,26,520,2,25,60
                """);
        company.write("suppliers.csv", "supplier,order_cost\nAcme,80\nBolt,40\n");
        company.write("stock.csv", "sku,on_hand\nA,12\nB,15\nC,400\nD,5\n");
        StringBuilder sales = new StringBuilder("sku,week,quantity\n");
        for (int week = 0; week < 70; week++) {
            for (String sku : List.of("A", "B", "C", "D")) {
                sales.append(sku + "," + TODAY.minusWeeks(70 - week) + "," + (9 + (week + sku.charAt(0)) % 3) + "\n");
            }
        }
        company.write("demand.csv", sales.toString());
        return company;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(file(name), text);
    }

    void edit(String name, String from, String to) throws IOException {
        write(name, Files.readString(file(name)).replace(from, to));
    }

    /** Runs a command on the items, sales and suppliers. */
    Exit run(String command, Object... flags) {
        List<Object> arguments = new ArrayList<>(List.of(
                command,
                "--items",
                file("items.csv"),
                "--demand",
                file("demand.csv"),
                "--suppliers",
                file("suppliers.csv")));
        arguments.addAll(List.of(flags));
        return Exit.of(arguments.toArray());
    }
}
