package org.jointly.erp;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.InputException;

/**
 * The files that orders can be downloaded as. Those for an ERP are workbooks, where a code such as 00123 or =1+1 stays
 * text without being altered.
 */
public enum OrderFile {
    CSV("CSV"),
    XLSX("Excel"),
    ODOO("Odoo import"),
    ERPNEXT("ERPNext import");

    private final String label;

    OrderFile(String label) {
        this.label = label;
    }

    /**
     * The format that a request names.
     *
     * @throws InputException if no format has this {@link #id}
     */
    public static OrderFile named(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no file format " + id + ". Use "
                        + Arrays.stream(values()).map(OrderFile::id).collect(joining(", ")) + "."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String mediaType() {
        return this == CSV
                ? "text/csv; charset=UTF-8"
                : "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    }

    /** A name that is safe in an HTTP header and on any file system. */
    public String fileName(String stem) {
        return stem.replaceAll("[^A-Za-z0-9_-]+", "-")
                + switch (this) {
                    case CSV, XLSX -> "." + id();
                    case ODOO, ERPNEXT -> "-" + id() + ".xlsx";
                };
    }

    /**
     * One file with all the orders.
     *
     * @param company ERPNext's name for the buyer, or an empty string for the importing user's default
     * @throws InputException if the format cannot hold these orders together
     */
    public byte[] write(List<PurchaseOrder> orders, String company) {
        return switch (this) {
            case CSV -> OrderSheet.plain(orders).toCsv();
            case XLSX -> OrderSheet.plain(orders).toWorkbook();
            case ODOO -> OdooSheet.of(orders).toWorkbook();
            case ERPNEXT -> OrderSheet.erpNext(orders, company).toWorkbook();
        };
    }
}
