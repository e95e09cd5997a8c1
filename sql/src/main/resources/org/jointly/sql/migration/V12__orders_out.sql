-- Urgent orders, and the reports that are sent after a run.

-- Set for an urgent order: the approved proposal of its week. Its live_week stays null, so that no run sees it.
ALTER TABLE proposal ADD COLUMN follows_id BIGINT;
CREATE INDEX proposal_by_followed ON proposal (follows_id);

-- For printing a week's orders.
CREATE INDEX proposal_by_approval ON proposal (approved_on);

-- A row for each of e-mail and the webhook, while it is switched on.
CREATE TABLE notification_channel (
    channel  VARCHAR(20) PRIMARY KEY,
    settings VARCHAR                  NOT NULL, -- JSON
    since    TIMESTAMP WITH TIME ZONE NOT NULL  -- runs that ended earlier are not reported
);

-- One report of a run through one channel. The key lets only one node queue it.
CREATE TABLE notification (
    run_id          BIGINT                   NOT NULL,
    channel         VARCHAR(20)              NOT NULL,
    severity        INTEGER                  NOT NULL, -- of the outcome; a run is reported again only with a lower one
    message_id      VARCHAR(36)              NOT NULL UNIQUE,
    digest          VARCHAR                  NOT NULL, -- JSON
    queued_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    attempts        INTEGER                  DEFAULT 0 NOT NULL,
    next_attempt_at TIMESTAMP WITH TIME ZONE,          -- null once it is sent or given up
    sent_at         TIMESTAMP WITH TIME ZONE,
    failure         VARCHAR,
    PRIMARY KEY (run_id, channel, severity)
);
