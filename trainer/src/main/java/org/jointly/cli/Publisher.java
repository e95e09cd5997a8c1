package org.jointly.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.jointly.bundle.Bundle;
import org.jointly.store.ConflictException;
import org.jspecify.annotations.Nullable;

/** Sends bundles to a server's registry, and promotes them. */
record Publisher(ServerClient server) {
    /**
     * Where a published version stands.
     *
     * @param created false when the server already had these bytes
     * @param refusal why it was not promoted, when that was tried
     */
    record Outcome(
            String group,
            int version,
            boolean created,
            @Nullable Integer champion,
            @Nullable Integer challenger,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String refusal) {
        String sentence() {
            String role = Objects.equals(champion, version)
                    ? " It is the champion."
                    : Objects.equals(challenger, version) ? " It is the challenger, and decides in shadow." : "";
            return (created ? "Published as version " : "Already published as version ") + version + " of " + group
                    + "." + role + (refusal == null ? "" : " " + refusal);
        }
    }

    private record Promotion(@Nullable Integer expectedChampion, boolean force, String reason) {}

    Outcome publish(String group, Bundle bundle) {
        JsonNode answer = server.post(ServerClient.group(group) + "/models", "application/zip", bundle.toBytes());
        return new Outcome(
                group,
                answer.path("version").asInt(),
                answer.path("created").asBoolean(),
                number(answer, "champion"),
                number(answer, "challenger"),
                null);
    }

    /** Promotes over the champion that the publication saw. A refusal leaves the version published. */
    Outcome promote(Outcome published, boolean force, String reason) {
        String group = published.group();
        int version = published.version();
        try {
            JsonNode roles = server.post(
                    ServerClient.group(group) + "/models/" + version + "/promote",
                    new Promotion(published.champion(), force, reason));
            return new Outcome(
                    group, version, published.created(), number(roles, "champion"), number(roles, "challenger"), null);
        } catch (ConflictException e) {
            return new Outcome(
                    group, version, published.created(), published.champion(), published.challenger(), e.getMessage());
        }
    }

    private static @Nullable Integer number(JsonNode answer, String field) {
        return answer.hasNonNull(field) ? answer.get(field).asInt() : null;
    }
}
