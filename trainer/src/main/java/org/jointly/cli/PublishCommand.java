package org.jointly.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jointly.bundle.Bundle;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = {
            "Send a bundle to a server, as its group's next model version.",
            "It becomes the champion if the group has none, and otherwise the challenger."
        })
final class PublishCommand implements Callable<Integer> {
    @Parameters(paramLabel = "BUNDLE", description = "The zip that train wrote.")
    private Path file;

    @Mixin
    private ServerOptions server;

    @Option(names = "--group", paramLabel = "ID", description = "Default: the name of the bundle's problem.")
    private @Nullable String group;

    @Option(names = "--promote", description = "Make it the champion even if the group has one.")
    private boolean promote;

    @Option(names = "--no-promote", description = "Leave it the challenger even if the group has no champion.")
    private boolean noPromote;

    @Option(names = "--force", description = "Promote it even if its network costs over 1%% more than a heuristic.")
    private boolean force;

    @Option(names = "--reason", paramLabel = "TEXT", description = "For the log of promotions.")
    private String reason = "Published from the command line";

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        boolean asked = promote || force;
        if (asked && noPromote) {
            throw new InputException("--no-promote contradicts --promote and --force. Give one or the other.");
        }
        Bundle bundle = Bundle.read(file);
        Publisher publisher = new Publisher(server.client());
        Publisher.Outcome outcome =
                publisher.publish(group == null ? bundle.manifest().problem().name() : group, bundle);
        if (asked || (!noPromote && outcome.champion() == null)) {
            outcome = publisher.promote(outcome, force, reason);
        }
        if (output.json()) {
            output.printJson(outcome);
        } else {
            output.out().println(outcome.sentence());
        }
        if (asked && outcome.refusal() != null) {
            output.progress("The version was published, but not promoted.");
            return ExitCode.USAGE;
        }
        return ExitCode.OK;
    }
}
