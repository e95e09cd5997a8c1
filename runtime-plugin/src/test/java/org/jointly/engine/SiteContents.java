package org.jointly.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jointly.bundle.Bundle;
import org.jointly.engine.group.Group;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.problem.ProblemFile;
import org.jointly.store.ModelVersion;

/** All that a site has stored, read through the first release's API, so that the same code runs on any release. */
final class SiteContents {
    static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .build();

    private static final int ALL = 500;

    private SiteContents() {}

    @SuppressWarnings("deprecation")
    static JsonNode of(Engine engine) throws IOException {
        Map<String, Object> site = new TreeMap<>();
        site.put("settings", engine.site().settings());
        site.put("outbox", engine.outbox().pending(0, ALL).items());
        site.put("proposals", proposals(engine).size());
        proposals(engine)
                .forEach(proposal ->
                        site.put("proposal " + proposal.id(), engine.proposals().get(proposal.id())));
        engine.audit().list(null, "", 0, ALL).items().forEach(entry -> site.put("audit " + entry.id(), entry));
        for (Run run : engine.runs().list(0, ALL).items()) {
            site.put("run " + run.id(), List.of(run, engine.runs().results(run.id(), 0, ALL)));
        }
        for (Group group : engine.groups().list("", true, 0, ALL).items()) {
            String id = group.id();
            site.put("group " + id, group);
            site.put("costs of " + id, engine.groups().costsAndTerms(id));
            site.put("roles of " + id, engine.registry().roles(id));
            site.put("model log of " + id, engine.registry().log(id, 0, ALL));
            site.put("shadows of " + id, engine.proposals().shadows(id, 0, ALL));
            site.put("back-test of " + id, engine.backtests().latest(id).orElse(null));
            if (!group.archived()) {
                site.put("problem of " + id, ProblemFile.toTree(engine.groups().problem(id)));
            }
            for (ModelVersion version : engine.registry().versions(id, 0, ALL)) {
                String checksum = Bundle.checksum(engine.registry().content(id, version.number()));
                site.put("model " + version.number() + " of " + id, List.of(version, checksum));
            }
        }
        return JSON.readTree(JSON.writeValueAsString(site));
    }

    static List<Proposal> proposals(Engine engine) {
        List<Proposal> all = new ArrayList<>();
        for (Status status : Status.values()) {
            all.addAll(engine.proposals().list(null, null, status, 0, ALL).items());
        }
        return all;
    }

    /** Where {@code now} lacks a value of {@code before} or holds another. It may have more fields. */
    static List<String> losses(JsonNode before, JsonNode now) {
        List<String> losses = new ArrayList<>();
        compare("", before, now, losses);
        return losses;
    }

    private static void compare(String path, JsonNode before, JsonNode now, List<String> losses) {
        if (before.isObject() && now.isObject()) {
            before.properties()
                    .forEach(field ->
                            compare(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), losses));
        } else if (before.isArray() && now.isArray() && before.size() == now.size()) {
            for (int i = 0; i < before.size(); i++) {
                compare(path + "/" + i, before.get(i), now.get(i), losses);
            }
        } else if (!before.equals(now)) {
            losses.add(path + " was " + before + ", and is " + (now.isMissingNode() ? "gone" : now));
        }
    }
}
