package org.jointly.engine.proposal;

import java.util.List;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.store.Database;

/** Approved orders as they are printed for suppliers. Reading one changes nothing. Public API. */
public final class SupplierOrders {
    private static final String LETTERHEAD = "letterhead";

    private final Database database;
    private final Outbox outbox;
    private final AuditTrail audit;

    public SupplierOrders(Database database, Outbox outbox, AuditTrail audit) {
        this.database = database;
        this.outbox = outbox;
        this.audit = audit;
    }

    /**
     * The order of one proposal.
     *
     * @throws org.jointly.store.ConflictException unless it is approved or delivered
     */
    public SupplierOrder get(long proposalId) {
        return withTerms(outbox.order(proposalId));
    }

    /** Those that were approved in a week and not withdrawn, by supplier. */
    public Page<SupplierOrder> approvedIn(Week week, int offset, int limit) {
        Page<Long> ids = database.read(handle -> PagedQuery.of("proposal")
                .where("status IN ('APPROVED', 'DELIVERED')")
                .between("approved_on", week.monday(), week.monday().plusDays(6))
                .page(handle, "id", "supplier, group_id, id", (row, context) -> row.getLong("id"), offset, limit));
        List<SupplierOrder> orders = ids.items().stream().map(this::get).toList();
        return new Page<>(orders, ids.total(), offset, limit);
    }

    public Letterhead letterhead() {
        return database.read(handle -> handle.select("SELECT content FROM setting WHERE name = ?", LETTERHEAD)
                        .mapTo(String.class)
                        .findOne())
                .map(json -> StoredJson.parse(json, Letterhead.class))
                .orElse(Letterhead.NONE);
    }

    public void changeLetterhead(Letterhead letterhead, String actor) {
        database.update(handle -> {
            if (!letterhead.equals(letterhead())) {
                String json = StoredJson.text(letterhead);
                handle.execute(
                        "INSERT INTO setting (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING", LETTERHEAD, json);
                handle.execute("UPDATE setting SET content = ? WHERE name = ?", json, LETTERHEAD);
                audit.record(actor, "letterhead.changed", null, letterhead.company());
            }
        });
    }

    private SupplierOrder withTerms(PurchaseOrder order) {
        return database.read(handle -> SupplierOrder.of(
                order,
                ProposalTable.detail(handle, order.proposalId()),
                GroupTable.get(handle, order.group()).name()));
    }
}
