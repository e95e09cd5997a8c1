package org.jointly.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jointly.bundle.Bundle;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import picocli.CommandLine.ExitCode;

/** What {@code train --server} does: it publishes what it trains, and promotes it if the cost gate allows. */
final class ServerTraining {
    private final ServerClient server;
    private final Output output;

    record Result(List<Publisher.Outcome> published, List<Failure> failed) {}

    record Failure(String group, String message) {}

    ServerTraining(ServerClient server, Output output) {
        this.server = server;
        this.output = output;
    }

    /**
     * Trains every group that lacks a fresh network. One group's failure does not stop the others.
     *
     * @return the exit code
     */
    int trainAll(Function<Problem, Bundle> trainer) {
        List<JsonNode> needed = server.list("/training/needed");
        if (needed.isEmpty()) {
            output.progress("Every group has a fresh network.");
        }
        List<Publisher.Outcome> published = new ArrayList<>();
        List<Failure> failed = new ArrayList<>();
        for (JsonNode entry : needed) {
            String group = entry.path("group").asText();
            int place = published.size() + failed.size() + 1;
            output.progress("Training " + group + " (" + place + " of " + needed.size() + "). "
                    + entry.path("reason").asText());
            try {
                Problem problem = ProblemFile.fromTree(server.get(ServerClient.group(group) + "/problem"));
                published.add(publish(group, trainer.apply(problem)));
            } catch (RuntimeException e) {
                Throwable fault = e instanceof UncheckedIOException && e.getCause() != null ? e.getCause() : e;
                String message = fault.getMessage() == null ? fault.toString() : fault.getMessage();
                failed.add(new Failure(group, message));
                output.progress(group + " failed: " + message);
            }
        }
        if (output.json()) {
            output.printJson(new Result(published, failed));
        }
        return failed.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** Publishes to the group that has the name of the bundle's problem. */
    Publisher.Outcome publish(Bundle bundle) {
        return publish(bundle.manifest().problem().name(), bundle);
    }

    private Publisher.Outcome publish(String group, Bundle bundle) {
        Publisher publisher = new Publisher(server);
        Publisher.Outcome outcome = publisher.promote(publisher.publish(group, bundle), false, "Newly trained");
        (output.json() ? output.err() : output.out()).println(outcome.sentence());
        return outcome;
    }
}
