package org.jointly.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.DemandBundle;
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
            "Send a bundle to a server, as the next version of its group's model or of the site's demand network.",
            "It becomes the champion if there is none, and otherwise the challenger."
        })
final class PublishCommand implements Callable<Integer> {
    @Parameters(paramLabel = "BUNDLE", description = "The zip that train or train-forecast wrote.")
    private Path file;

    @Mixin
    private ServerOptions server;

    @Option(names = "--group", paramLabel = "ID", description = "Default: the name of the bundle's problem.")
    private @Nullable String group;

    @Option(names = "--promote", description = "Make it the champion even if there is one.")
    private boolean promote;

    @Option(names = "--no-promote", description = "Leave it the challenger even if there is no champion.")
    private boolean noPromote;

    @Option(names = "--force", description = "Promote it even if its network does worse than what it is compared with.")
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
        boolean ofSite = holdsDemandNetwork();
        if (group != null && (ofSite || group.isEmpty())) {
            throw new InputException(
                    ofSite
                            ? file + " is a demand network, which serves every group. Leave out --group."
                            : "--group is empty. Give the group's id.");
        }
        Function<Publisher, Publisher.Outcome> send;
        if (ofSite) {
            DemandBundle network = DemandBundle.read(file);
            send = to -> to.publish(network);
        } else {
            Bundle bundle = Bundle.read(file);
            send = to -> to.publish(group == null ? bundle.manifest().problem().name() : group, bundle);
        }
        Publisher publisher = new Publisher(server.client());
        Publisher.Outcome outcome = send.apply(publisher);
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

    /** A file that cannot be read is left for the bundle's reader to explain. */
    private boolean holdsDemandNetwork() {
        try (InputStream in = Files.newInputStream(file)) {
            return DemandBundle.isOne(in.readNBytes(Bundle.MAX_BYTES + 1));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
