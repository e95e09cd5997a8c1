package org.jointly.host;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jointly.engine.proposal.Proposal;

/** Hears of each new or changed proposal, after Jointly has committed it. */
@ApplicationScoped
public class Noticeboard {
    private final List<String> notices = new CopyOnWriteArrayList<>();

    void on(@Observes Proposal proposal) {
        notices.add(proposal.group() + " " + proposal.status() + " by " + proposal.changedBy());
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }
}
