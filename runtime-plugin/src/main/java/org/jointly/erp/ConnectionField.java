package org.jointly.erp;

/** The settings of a connection to an ERP, in the order in which a form shows them. Each is optional. */
public enum ConnectionField {
    QUERIES(
            "queries",
            "Queries",
            "odoo, tryton, idempiere, ofbiz, or the full path of your own .sql file on the server."),
    JDBC_URL("jdbcUrl", "Database URL", "The ERP's database, such as jdbc:postgresql://localhost:5432/erp."),
    JDBC_USER("jdbcUser", "Database user", "An account that can only read."),
    JDBC_PASSWORD("jdbcPassword", "Database password", "The password, or env:JOINTLY_ERP_NAME to read that variable."),
    JNDI_NAME(
            "jndiName", "Data source", "In place of a URL, a data source of the application server, such as jdbc/erp."),
    COMPANY(
            "company",
            "Company",
            "Odoo's or Tryton's company id, iDempiere's AD_Client_ID, OFBiz's owner party or ERPNext's company name."),
    TIMEOUT_SECONDS("timeoutSeconds", "Time-out in seconds", "How long to wait for each answer. 60 if left empty."),
    ODOO_URL(
            "odooUrl",
            "Odoo URL",
            "The server for draft purchases, such as https://odoo.example.com. If left empty, orders wait in the outbox."),
    ODOO_DATABASE("odooDatabase", "Odoo database", "The name of the database on that server."),
    ODOO_USER("odooUser", "Odoo user", "The login of a user whose access right Purchase is User."),
    ODOO_API_KEY("odooApiKey", "Odoo API key", "That user's API key, or env:JOINTLY_ERP_NAME to read that variable."),
    TRYTON_URL(
            "trytonUrl",
            "Tryton URL",
            "Server and database for orders, such as http://localhost:8000/erp."
                    + " If left empty, orders wait in the outbox."),
    TRYTON_USER("trytonUser", "Tryton user", "A member of the group Purchase, or on Tryton 6.0 of Purchase Request."),
    TRYTON_PASSWORD(
            "trytonPassword", "Tryton password", "The password, or env:JOINTLY_ERP_NAME to read that variable.");

    private final String key;
    private final String label;
    private final String help;

    ConnectionField(String key, String label, String help) {
        this.key = key;
        this.label = label;
        this.help = help;
    }

    /** The name under which it is stored and sent. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** The ERP that it sends orders to, or an empty string if it is about reading. */
    public String sendsTo() {
        return key.startsWith("odoo") ? "Odoo" : key.startsWith("tryton") ? "Tryton" : "";
    }

    /** Whether its value must never be shown or logged. */
    public boolean secret() {
        return this == JDBC_PASSWORD || this == ODOO_API_KEY || this == TRYTON_PASSWORD;
    }
}
