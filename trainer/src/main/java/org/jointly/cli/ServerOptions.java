package org.jointly.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a running server and the token to call it with. */
final class ServerOptions {
    @Option(names = "--server", paramLabel = "URL", description = "Such as http://127.0.0.1:8080")
    private @Nullable String url;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "An administrator's token. Default: JOINTLY_TOKEN, or else JOINTLY_ADMIN_TOKEN.")
    private @Nullable String token;

    @Option(names = "--token-file", paramLabel = "FILE", description = "A file that holds the token.")
    private @Nullable Path tokenFile;

    boolean isGiven() {
        return url != null;
    }

    ServerClient client() {
        if (url == null) {
            throw new InputException("No server was named. Give --server URL, such as http://127.0.0.1:8080");
        }
        String found = Stream.of(
                        token, fromFile(), System.getenv("JOINTLY_TOKEN"), System.getenv("JOINTLY_ADMIN_TOKEN"))
                .filter(Objects::nonNull)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No token was given. Set JOINTLY_TOKEN to an administrator's token, or give --token-file."));
        return new ServerClient(url, found);
    }

    private @Nullable String fromFile() {
        try {
            return tokenFile == null ? null : Files.readString(tokenFile);
        } catch (IOException e) {
            throw new InputException(tokenFile + " cannot be read. Give a text file that holds the token.", e);
        }
    }
}
