package org.jointly.erp;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.problem.InputException;

/**
 * Delivers an order to Tryton as the drafts that its version accepts. The version is asked each time, so that Tryton can
 * be upgraded while Jointly runs.
 */
final class TrytonSink implements OrderSink {
    private static final String TAKES_REQUESTS = "([1-5]\\.\\d+|6\\.0)(\\..*)?";

    private final ConnectionSettings settings;
    private final TrytonClient tryton;

    TrytonSink(ConnectionSettings settings) {
        this.settings = settings;
        this.tryton = new TrytonClient(settings);
    }

    @Override
    public synchronized String deliver(PurchaseOrder order) {
        return drafts(records(), tryton.version()).deliver(order);
    }

    /** Signs in, refuses a user who could not deliver, and says what was found. Nothing is written. */
    String checkAccess() {
        TrytonRecords records = records();
        Optional<String> version = tryton.version();
        TrytonDrafts drafts = drafts(records, version);
        // After 6.0 a call cannot choose among the user's companies, unless the user sees them all.
        boolean mayChoose = drafts instanceof TrytonRequests
                || preferences(Map.of()).path("company_filter").asText().equals("all");
        JsonNode company = preferences(mayChoose ? Map.of("company", records.company()) : Map.of())
                .path("company");
        if (company.asInt() != records.company()) {
            throw new InputException("The Tryton user " + tryton.user() + " does not work for the company "
                    + records.company() + ". Make it the user's current company, or correct the setting company.");
        }
        return "Signed in to Tryton" + version.map(number -> " " + number).orElse("") + ", with the right to create "
                + drafts.checkAccess() + ".";
    }

    /** Refuses codes that an order could not be delivered with. Nothing is written. */
    void checkCodes(String warehouse, String supplier, List<String> skus) {
        TrytonRecords records = records();
        records.warehouse(warehouse);
        drafts(records, tryton.version()).checkSupplier(supplier);
        records.products(skus);
    }

    /** A proxy may hide the version. The user's rights then tell. */
    private static TrytonDrafts drafts(TrytonRecords records, Optional<String> version) {
        TrytonRequests requests = new TrytonRequests(records);
        return version.map(number -> number.matches(TAKES_REQUESTS)).orElseGet(requests::areAccepted)
                ? requests
                : new TrytonPurchases(records);
    }

    private TrytonRecords records() {
        if (settings.has(ConnectionField.COMPANY)) {
            return new TrytonRecords(tryton, Integer.parseInt(settings.get(ConnectionField.COMPANY)));
        }
        JsonNode company = preferences(Map.of()).path("company");
        if (!company.isInt()) {
            throw new InputException(
                    "The Tryton user " + tryton.user() + " has no current company. Set one on the user in Tryton.");
        }
        return new TrytonRecords(tryton, company.asInt());
    }

    private JsonNode preferences(Map<String, Object> context) {
        return tryton.call("model.res.user.get_preferences", List.of(true, context));
    }
}
