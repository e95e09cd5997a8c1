package org.jointly.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jointly.boot.Configuration;
import org.jointly.boot.StartSetting;

/** The server's TLS key and certificates, taken from the administrator's keystore. */
record ServerKey(KeyStore.PrivateKeyEntry entry) {
    // Payara Micro looks for its key under this alias and password. The copy lives in the private work folder.
    private static final String PAYARA_ALIAS = "s1as";
    private static final String PAYARA_PASSWORD = "changeit";

    /** The configured key, checked. Empty when the server does not speak TLS itself. */
    static Optional<ServerKey> of(Configuration configuration) {
        return configuration
                .keystore()
                .map(file ->
                        read(file, configuration.get(StartSetting.TLS_PASSWORD).orElseThrow()));
    }

    private static ServerKey read(Path keystore, String password) {
        if (!Files.isRegularFile(keystore)) {
            throw Configuration.refuse(
                    StartSetting.TLS_KEYSTORE, "is " + keystore + ", which is not a file. Give a PKCS #12 keystore");
        }
        List<KeyStore.PrivateKeyEntry> keys = new ArrayList<>();
        try {
            KeyStore store = KeyStore.getInstance(keystore.toFile(), password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                    keys.add((KeyStore.PrivateKeyEntry)
                            store.getEntry(alias, new KeyStore.PasswordProtection(password.toCharArray())));
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            throw Configuration.refuse(
                    StartSetting.TLS_KEYSTORE,
                    "is %s, which does not open (%s). Give a PKCS #12 keystore, and its password in %s"
                            .formatted(keystore, e.getMessage(), StartSetting.TLS_PASSWORD.key()));
        }
        if (keys.size() != 1) {
            throw Configuration.refuse(
                    StartSetting.TLS_KEYSTORE,
                    "is " + keystore + ", which holds " + keys.size() + " private keys. It must hold exactly one");
        }
        return new ServerKey(keys.get(0));
    }

    void writeForPayara(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setEntry(PAYARA_ALIAS, entry, new KeyStore.PasswordProtection(PAYARA_PASSWORD.toCharArray()));
            store.store(out, PAYARA_PASSWORD.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IOException(file + " cannot hold the server's key.", e);
        }
    }
}
