package org.jointly.boot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.logging.Logger;
import org.jointly.security.Tokens;

/** Gives a server its first way in, with no default password: the configured token, or else a random one. */
@ApplicationScoped
class FirstAdministrator {
    private static final Logger LOG = Logger.getLogger(FirstAdministrator.class.getName());

    void admit(@Observes EngineStarted started, Configuration configuration, Tokens tokens) {
        String configured = configuration.get(StartSetting.ADMIN_TOKEN).orElse(null);
        if (configured != null && !tokens.configure(configured)) {
            LOG.warning("The token in " + StartSetting.ADMIN_TOKEN.variable()
                    + " was revoked or replaced, and stays so. Set a new value, or none.");
        }
        if (!configuration.containerIdentity()) {
            tokens.issueFirst(secret -> keep(secret, configuration.firstTokenFile()));
        }
    }

    private static void keep(String secret, Path file) {
        try {
            Files.createDirectories(file.getParent());
            Files.deleteIfExists(file);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            Files.writeString(file, secret + "\n");
            LOG.info("There was no administrator, so a token for one is in " + file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
