-- Open orders, and approved orders that never change.

-- Where the order goes, as it was when the proposal was made and again when it was approved.
ALTER TABLE proposal ADD COLUMN warehouse VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE proposal ADD COLUMN supplier VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE proposal ADD COLUMN approved_at TIMESTAMP WITH TIME ZONE; -- null if an earlier release approved it
UPDATE proposal SET
    warehouse = (SELECT g.warehouse FROM item_group g WHERE g.id = proposal.group_id),
    supplier = (SELECT g.supplier FROM item_group g WHERE g.id = proposal.group_id);

ALTER TABLE item_group ADD COLUMN order_alerts VARCHAR; -- JSON: what the latest count of its open orders raised

-- The items of each order that is still followed, so that an item which moves to another group takes its orders along.
CREATE TABLE ordered_item (
    proposal_id BIGINT  NOT NULL REFERENCES proposal (id) ON DELETE CASCADE,
    sku         VARCHAR NOT NULL,
    PRIMARY KEY (proposal_id, sku)
);
CREATE INDEX ordered_item_by_sku ON ordered_item (sku);
