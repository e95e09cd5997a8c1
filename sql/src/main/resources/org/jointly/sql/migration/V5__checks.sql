-- What the checks found in each proposal, what planners accepted, and what next week's checks compare with.
CREATE TABLE proposal_check (
    proposal_id BIGINT PRIMARY KEY REFERENCES proposal (id) ON DELETE CASCADE,
    group_id    VARCHAR(200) NOT NULL,
    content     ${blob}      NOT NULL
);
CREATE INDEX proposal_check_by_group ON proposal_check (group_id, proposal_id);

-- The value of each week's automatic approvals. The row's lock makes nodes take turns under the ceiling.
CREATE TABLE automatic_approval (
    week        DATE PRIMARY KEY,
    order_value DOUBLE PRECISION NOT NULL
);
INSERT INTO automatic_approval (week, order_value)
SELECT week, SUM(order_value) FROM proposal WHERE note LIKE 'Approved automatically%' GROUP BY week;
