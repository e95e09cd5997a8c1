package org.jointly.engine;

import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.store.Database;

/** Makes an edit of costs or terms, then brings this week's proposal into line with it. */
final class RefreshingGroups extends Groups {
    private final Proposer proposer;

    RefreshingGroups(Database database, GroupReader reader, Site site, AuditTrail audit, Proposer proposer) {
        super(database, reader, site, audit);
        this.proposer = proposer;
    }

    @Override
    public Group edit(String id, int revision, CostsAndTerms wanted, FurtherTerms changes, String actor) {
        return refreshed(super.edit(id, revision, wanted, changes, actor));
    }

    @Override
    public Group resetEdits(String id, int revision, String actor) {
        return refreshed(super.resetEdits(id, revision, actor));
    }

    private Group refreshed(Group group) {
        proposer.refreshProposal(group.id());
        return group;
    }
}
