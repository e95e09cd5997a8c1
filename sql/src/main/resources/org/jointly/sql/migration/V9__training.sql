-- The site's demand network, and workers that take jobs over HTTP.
-- In the registry's tables and in training_job, the demand network has the empty group_id, which no group can have.

-- How each version did in the server's own replays.
CREATE TABLE demand_replay (
    version     INTEGER                  NOT NULL,
    serves_from DATE                     NOT NULL, -- the first week that takes its weight from this row
    replayed_at TIMESTAMP WITH TIME ZONE NOT NULL,
    content     VARCHAR                  NOT NULL, -- JSON
    PRIMARY KEY (version, serves_from)
);

-- A running job is its worker's until the lease ends. That takes the place of the workers' scheduler.
ALTER TABLE training_job ADD COLUMN lease_until TIMESTAMP WITH TIME ZONE;
ALTER TABLE training_job ADD COLUMN stage VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE training_job ADD COLUMN progress DOUBLE PRECISION DEFAULT 0 NOT NULL;
ALTER TABLE training_job ADD COLUMN champion_at_start INTEGER;
DROP TABLE training_tasks;
