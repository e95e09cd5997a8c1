package org.jointly.engine;

import org.jointly.engine.decision.Models;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.store.AuditWriter;
import org.jointly.store.Database;
import org.jointly.store.ModelRegistry;
import org.jointly.store.Roles;
import org.jspecify.annotations.Nullable;

/** Changes which models a group uses, then brings this week's proposal into line with that. */
final class RefreshingModels extends Models {
    private final Proposer proposer;

    RefreshingModels(Database database, ModelRegistry registry, AuditWriter audit, Proposer proposer) {
        super(database, registry, audit);
        this.proposer = proposer;
    }

    @Override
    public Roles promote(
            String group, int version, @Nullable Integer expectedChampion, boolean force, String actor, String reason) {
        return refreshed(group, super.promote(group, version, expectedChampion, force, actor, reason));
    }

    @Override
    public Roles rollback(String group, @Nullable Integer expectedChampion, String actor, String reason) {
        return refreshed(group, super.rollback(group, expectedChampion, actor, reason));
    }

    @Override
    public Roles challenge(String group, @Nullable Integer version, String actor) {
        return refreshed(group, super.challenge(group, version, actor));
    }

    private Roles refreshed(String group, Roles roles) {
        proposer.refreshProposal(group);
        return roles;
    }
}
