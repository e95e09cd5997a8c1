package org.jointly.history.internal;

import org.jointly.tables.Field;

/**
 * The fields of every kind of file, with the headers that surely mean them. A header that only may is left to {@link
 * UnusedColumns}, which asks.
 */
public final class KnownColumns {
    public static final Field SKU = Field.text(
                    "sku",
                    "item code|stock code|product code|internal reference|product/internal reference|default code"
                            + "|item no|item number|item id|part no|part number|article number|article no"
                            + "|artikelnummer|artikel nr|interne referenz|sku nr|sku no|material|product id|item"
                            + "|product|product variant|article|artikel|produkt|produit|producto|artículo"
                            + "|référence interne|part|code|código|row labels|display name|anzeigename")
            .inSeveralFiles();
    public static final Field WAREHOUSE = Field.text(
                    "warehouse", "warehouse name|whse|warehouse code|lager|entrepôt|almacén|magazzino|magazijn")
            .inSeveralFiles();
    public static final Field SUPPLIER = Field.text(
                    "supplier",
                    "vendor|supplier name|vendor name|default supplier|vendors/vendor|lieferant|lieferanten/lieferant"
                            + "|proveedor|fournisseur|fornitore|leverancier")
            .inSeveralFiles();
    static final Field UNIT = Field.text(
                    "unit", "unit of measure|uom|stock uom|default unit of measure|stock unit|maßeinheit")
            .inSeveralFiles();
    static final Field CONVERSION_FACTOR =
            Field.number("conversion_factor", "uom conversion factor").inSeveralFiles();
    static final Field STATUS = Field.text("status", "state").inSeveralFiles();

    static final Field DESCRIPTION = Field.text(
            "description", "item name|product name|name|bezeichnung|désignation|descripción|descrizione|omschrijving");
    static final Field UNIT_COST = Field.number(
            "unit_cost",
            "cost|purchase price|cost price|standard price|last purchase rate|valuation rate|unit price|kosten"
                    + "|einkaufspreis|prix d'achat|precio coste|precio de coste|precio de compra|coste|costo|inkoopprijs");
    static final Field OTHER_COST = Field.number("other_cost", "valuation rate");
    static final Field PRICE_PER = Field.number("price_per", "price unit|preiseinheit");
    static final Field HOLDING_COST = Field.number("holding_cost", "holding|carrying cost");
    static final Field HOLDING_RATE =
            Field.number("holding_rate", "holding %|holding cost %|holding rate %|holding percent|carrying rate");
    static final Field BACKLOG_COST = Field.number("backlog_cost", "backlog|backorder cost|shortage cost");
    static final Field LOST_SALE_COST = Field.number("lost_sale_cost", "lost sales cost");
    static final Field SERVICE_LEVEL = Field.number("service_level", "service level %");
    static final Field LEAD_TIME_WEEKS =
            Field.number("lead_time_weeks", "lead time in weeks|lead weeks").inSeveralFiles();
    static final Field LEAD_TIME_DAYS = Field.number(
                    "lead_time_days",
                    "lead time in days|delivery lead time|vendors/delivery lead time|lieferanten/liefervorlaufzeit")
            .inSeveralFiles();
    static final Field LEAD_TIME_MONTHS =
            Field.number("lead_time_months", "lead time in months").inSeveralFiles();
    static final Field PACK_SIZE = Field.number("pack_size", "pack|case size|order multiple|multiple quantity");
    static final Field MIN_ORDER = Field.number(
            "min_order", "moq|minimum order|min order qty|minimum order qty|min order quantity|minimum order quantity");
    static final Field MIN_PURCHASE = Field.number("min_purchase_units", "vendors/quantity|lieferanten/menge");
    static final Field PURCHASE_UNIT =
            Field.text("purchase_unit", "purchase uom|default purchase unit of measure|einkaufseinheit");
    static final Field WEIGHT = Field.number("weight", "weight per unit|unit weight");
    static final Field VOLUME = Field.number("volume", "volume per unit|unit volume");
    static final Field MIN_LEVEL =
            Field.number("min_level", "min|reorder point|reorder level|min quantity|min qty|min stock");
    static final Field MAX_LEVEL = Field.number("max_level", "max|order up to|max quantity|max qty|max stock");
    static final Field REORDER_QUANTITY = Field.number("reorder_quantity", "reorder qty");
    static final Field ACTIVE = Field.text("active", "enabled|is active|aktiv");
    static final Field ARCHIVED = Field.text("archived", "disabled|discontinued");
    static final Field END_OF_LIFE = Field.text("end_of_life", "discontinued");
    static final Field STOCKED = Field.text("stocked", "maintain stock|is stock item|track inventory");
    static final Field PURCHASABLE = Field.text("purchasable", "allow purchase|is purchase item|can be purchased");

    static final Field DATE = Field.text(
            "date",
            "invoice date|posting date|date done|effective date|movement date|ship date|delivery date|sale date"
                    + "|sales date|transaction date|order date|date scheduled|week start|week starting|week ending"
                    + "|iso week|datum|geplantes datum|fecha|data|timestamp|date time|week|day|period|month|monat");
    static final Field QUANTITY = Field.number(
            "quantity",
            "qty|quantity done|done|quantity sold|qty sold|units sold|units|demand|menge|quantité|cantidad|aantal"
                    + "|sold");
    static final Field STOCK_QUANTITY =
            Field.number("stock_quantity", "quantity in product uom|menge in produkt-me|qty as per stock uom");
    static final Field RETURNED = Field.number("returned_quantity", "");
    static final Field OUT_QUANTITY = Field.number("out_quantity", "out qty");
    static final Field IN_QUANTITY = Field.number("in_quantity", "in qty");
    static final Field STOCK_CHANGE = Field.number("stock_change", "qty change");
    static final Field STOCK_OUT = Field.text("stockout", "out of stock|stocked out|oos");
    static final Field CANCELLED = Field.text("cancelled", "is cancelled");
    static final Field VOUCHER_TYPE = Field.text("voucher_type", "voucher type");
    static final Field DESTINATION =
            Field.text("destination_type", "destination location type|destination location/location type");
    static final Field SOURCE = Field.text("source_type", "source location type|source location/location type");
    static final Field TO = Field.text("destination_location", "to");
    static final Field FROM = Field.text("source_location", "from");

    static final Field ON_HAND = Field.number(
            "on_hand",
            "actual qty|quantity on hand|on hand quantity|qty on hand|on hand qty|inventoried quantity|qoh|soh|stock on hand|in stock|stock"
                    + "|existencias|giacenza|voorraad"
                    + "|balance qty|quantity|qty|bestand|vorrätige menge|inventarisierte menge|menge|quantité|cantidad");
    static final Field ON_ORDER = Field.number(
            "on_order", "ordered qty|qty on order|quantity on order|incoming|incoming quantity|bestellt|eingang");
    static final Field REQUESTED = Field.number("requested", "requested qty");
    static final Field PLANNED = Field.number("planned_qty", "");
    static final Field IN_TRANSIT = Field.number("more_on_order", "");
    static final Field RESERVED = Field.number(
            "reserved",
            "reserved qty|reserved quantity|outgoing|allocated|committed|reserviert|reservierte menge|ausgang");
    static final Field MORE_RESERVED = Field.number("more_reserved", "");
    static final Field FOR_PRODUCTION = Field.number("reserved_for_production", "reserved qty for production");
    static final Field FOR_PLAN = Field.number("reserved_for_production_plan", "reserved qty for production plan");
    static final Field FOR_SUBCONTRACT = Field.number("reserved_for_sub_contracting", "reserved qty for subcontract");
    static final Field FOR_TILL = Field.number("reserved_for_pos_transactions", "");
    static final Field UNUSABLE = Field.number("unusable", "");
    static final Field AVAILABLE =
            Field.number("available", "available quantity|available qty|free to use quantity|verfügbare menge");
    static final Field PROJECTED = Field.number("projected", "projected qty|forecasted quantity|prognostizierte menge");
    static final Field EXPIRY = Field.text("expiry", "expiry date|expiration date|best before");
    static final Field LOCATION = Field.text("location", "stock location|lagerort");

    static final Field ORDER_COST = Field.number("order_cost", "ordering cost|cost per order|fixed cost");
    static final Field MIN_ORDER_VALUE = Field.number("min_order_value", "minimum order value|min value");
    static final Field MAX_WEIGHT = Field.number("max_weight", "maximum weight");
    static final Field MAX_VOLUME = Field.number("max_volume", "maximum volume");
    static final Field MAX_UNITS = Field.number("max_units", "maximum units");
    static final Field SUPPLIER_NAME = Field.text(
                    "supplier",
                    "vendor|supplier name|vendor name|lieferant|proveedor|fournisseur|fornitore|leverancier|name")
            .inSeveralFiles();

    static final Field DUE = Field.text(
            "due", "due date|expected arrival|expected date|expected receipt date|eta|required by|liefertermin");
    static final Field OPEN_QUANTITY = Field.number(
                    "quantity",
                    "outstanding quantity|open quantity|qty|ordered qty|qty ordered|quantity ordered|ordered|menge|quantité|cantidad")
            .inSeveralFiles();
    static final Field RECEIVED =
            Field.number("received", "received qty|qty received|received quantity|quantity received");

    static final Field KIT = Field.text("kit", "kit sku|bundle|parent|parent item|parent sku|assembly");
    static final Field PART = Field.text("sku", "part|component|part sku|component sku|child|item|item code")
            .inSeveralFiles();
    static final Field PART_QUANTITY =
            Field.number("quantity", "qty|quantity per kit|qty per|menge").inSeveralFiles();

    private KnownColumns() {}
}
