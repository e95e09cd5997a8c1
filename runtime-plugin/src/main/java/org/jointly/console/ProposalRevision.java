package org.jointly.console;

import org.jointly.engine.proposal.Proposal;

/** A proposal as a planner saw it. Forms carry it as {@code id:revision}. */
record ProposalRevision(long id, int revision) {
    static ProposalRevision of(Proposal proposal) {
        return new ProposalRevision(proposal.id(), proposal.revision());
    }

    static ProposalRevision parse(String text) {
        int colon = text.indexOf(':');
        long id = Form.parseId(text.substring(0, Math.max(colon, 0)));
        return new ProposalRevision(id, (int) Math.min(Integer.MAX_VALUE, Form.parseId(text.substring(colon + 1))));
    }

    String text() {
        return id + ":" + revision;
    }
}
