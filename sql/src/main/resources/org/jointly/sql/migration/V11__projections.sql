-- What the buyer's pages read. All but need_aside can be worked out again from the groups' own data.

ALTER TABLE group_item ADD COLUMN searched VARCHAR DEFAULT '' NOT NULL; -- the code and name, in lower case

-- Each group's coming weeks, as of its latest decision or a planner's latest change.
CREATE TABLE group_projection (
    group_id     VARCHAR(200) PRIMARY KEY REFERENCES item_group (id) ON DELETE CASCADE,
    week         DATE             NOT NULL,
    stamp        BIGINT           NOT NULL, -- the group's, when this was written
    outdated     BOOLEAN          NOT NULL, -- other data has come since
    approved     BOOLEAN          NOT NULL, -- the run approved what the items have as proposed
    weekly_sales DOUBLE PRECISION NOT NULL, -- at cost
    figures      VARCHAR          NOT NULL  -- JSON
);

CREATE TABLE group_projection_items (
    group_id VARCHAR(200) PRIMARY KEY REFERENCES item_group (id) ON DELETE CASCADE,
    content  ${blob} NOT NULL -- gzipped JSON
);

-- The value of each recent week's expected demand, and the part that the stock could meet.
CREATE TABLE group_fill (
    group_id        VARCHAR(200)     NOT NULL REFERENCES item_group (id) ON DELETE CASCADE,
    week            DATE             NOT NULL,
    demand          DOUBLE PRECISION NOT NULL,
    met             DOUBLE PRECISION NOT NULL,
    targeted_demand DOUBLE PRECISION NOT NULL, -- of the items that have a fill-rate target
    targeted_met    DOUBLE PRECISION NOT NULL,
    targeted_wanted DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (group_id, week)
);

-- What needs a planner.
CREATE TABLE need (
    group_id VARCHAR(200)     NOT NULL REFERENCES item_group (id) ON DELETE CASCADE,
    kind     VARCHAR(20)      NOT NULL,
    sku      VARCHAR          NOT NULL, -- empty for the whole group
    name     VARCHAR          NOT NULL,
    money    DOUBLE PRECISION NOT NULL,
    reason   VARCHAR          NOT NULL,
    remedy   VARCHAR(20)      NOT NULL,
    aside    BOOLEAN          NOT NULL,
    PRIMARY KEY (group_id, kind, sku)
);
CREATE INDEX need_by_money ON need (money DESC, group_id, kind, sku, aside);

CREATE TABLE need_aside (
    group_id   VARCHAR(200) NOT NULL REFERENCES item_group (id) ON DELETE CASCADE,
    kind       VARCHAR(20)  NOT NULL,
    sku        VARCHAR      NOT NULL,
    until_week DATE         NOT NULL, -- the first in which it is listed again
    PRIMARY KEY (group_id, kind, sku)
);

-- The latest back-test of the whole company. It has one row at most.
CREATE TABLE company_backtest (
    id           INTEGER PRIMARY KEY,
    state        VARCHAR(20)              NOT NULL,
    progress     DOUBLE PRECISION         NOT NULL,
    requested_at TIMESTAMP WITH TIME ZONE NOT NULL,
    failure      VARCHAR,
    result       VARCHAR -- JSON
);
