package org.jointly.engine;

import java.util.List;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.imports.ImportFolder;
import org.jointly.engine.imports.Imports;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Makes an import, then brings this week's proposals into line with its events. */
final class RefreshingImports extends Imports {
    private final Proposer proposer;

    RefreshingImports(
            Database database,
            GroupReader reader,
            Site site,
            AuditTrail audit,
            Groups groups,
            @Nullable ImportFolder folder,
            Proposer proposer) {
        super(database, reader, site, audit, groups, folder);
        this.proposer = proposer;
    }

    @Override
    protected void afterEvents(List<String> groups) {
        groups.forEach(proposer::refreshProposal);
    }
}
