package org.jointly.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.DemandBundle;
import org.jointly.store.ConflictException;
import org.jointly.store.DemandRegistry;
import org.jspecify.annotations.Nullable;

/** Sends bundles to a server's registry, and promotes them. */
record Publisher(ServerClient server) {
    /**
     * Where a published version stands.
     *
     * @param created false when the server already had these bytes
     * @param refusal why it was not promoted, when that was tried
     * @param replay how a demand network did on the server's sales, in a sentence. Its {@code group} is empty
     */
    record Outcome(
            String group,
            int version,
            boolean created,
            @Nullable Integer champion,
            @Nullable Integer challenger,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String refusal,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String replay) {
        String sentence() {
            String challenging =
                    group.isEmpty() ? " It is the challenger." : " It is the challenger, and decides in shadow.";
            String role = Objects.equals(champion, version)
                    ? " It is the champion."
                    : Objects.equals(challenger, version) ? challenging : "";
            String verdict = refusal != null ? refusal : replay;
            return (created ? "Published as version " : "Already published as version ") + version + " of "
                    + (group.isEmpty() ? "the demand network" : group) + "." + role
                    + (verdict == null ? "" : " " + verdict);
        }
    }

    private record Promotion(@Nullable Integer expectedChampion, boolean force, String reason) {}

    Outcome publish(String group, Bundle bundle) {
        return publish(group, bundle.toBytes());
    }

    Outcome publish(DemandBundle network) {
        return publish(DemandRegistry.SITE, network.toBytes());
    }

    private Outcome publish(String group, byte[] zip) {
        JsonNode answer = server.post(path(group) + "/models", "application/zip", zip);
        return new Outcome(
                group,
                answer.path("version").asInt(),
                answer.path("created").asBoolean(),
                number(answer, "champion"),
                number(answer, "challenger"),
                null,
                answer.path("replay").textValue());
    }

    /** Promotes over the champion that the publication saw. A refusal leaves the version published. */
    Outcome promote(Outcome published, boolean force, String reason) {
        String group = published.group();
        int version = published.version();
        try {
            JsonNode roles = server.post(
                    path(group) + "/models/" + version + "/promote",
                    new Promotion(published.champion(), force, reason));
            return new Outcome(
                    group,
                    version,
                    published.created(),
                    number(roles, "champion"),
                    number(roles, "challenger"),
                    null,
                    published.replay());
        } catch (ConflictException e) {
            return new Outcome(
                    group,
                    version,
                    published.created(),
                    published.champion(),
                    published.challenger(),
                    e.getMessage(),
                    published.replay());
        }
    }

    private static String path(String group) {
        return group.equals(DemandRegistry.SITE) ? "/demand-network" : ServerClient.group(group);
    }

    private static @Nullable Integer number(JsonNode answer, String field) {
        return answer.hasNonNull(field) ? answer.get(field).asInt() : null;
    }
}
