package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class RuntimeArchiveIT {
    private static final String PASSWORD = "a$keystore password";

    /** What a JRE has: no compiler and no other tool. */
    private static final String JRE_MODULES = "--limit-modules=java.se,jdk.unsupported,jdk.management,jdk.naming.dns,"
            + "jdk.crypto.ec,jdk.charsets,jdk.localedata,jdk.net,jdk.security.auth,jdk.zipfs";

    @TempDir
    Path scratch;

    @Test
    void unpackedInAPathWithSpacesItServesOverTlsWithAFirstTokenOfItsOwn() throws Exception {
        assumeFalse(Boolean.getBoolean("assembly.skipAssembly"), "the archive was not built");
        Path home = unpack(Files.createDirectory(scratch.resolve("Program Files")));
        Path keystore = newKeystore(home.resolve("our key.p12"));
        Path settings = home.resolve("jointly.properties");
        Files.writeString(
                settings,
                Files.readString(settings) + "jointly.tls.keystore=" + keystore + "\njointly.tls.password=" + PASSWORD);

        try (TestServer server = TestServer.builder()
                .launcher(home.resolve("jointly"))
                .javaOption(JRE_MODULES)
                .data(home.resolve("our data"))
                .adminToken("")
                .environment("JOINTLY_CONFIG", settings.toString())
                .start()) {
            Path tokenFile = server.data().resolve("admin-token");
            String token = Files.readString(tokenFile).strip();
            URI root = URI.create("https://127.0.0.1:" + server.port() + "/");
            HttpResponse<String> me = trusting(keystore)
                    .send(
                            HttpRequest.newBuilder(root.resolve("api/v1/me"))
                                    .header("Authorization", "Bearer " + token)
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());

            assertThat(me.body()).contains("\"role\":\"administrator\"");
            assertThat(server.log())
                    .contains("ready at " + root, tokenFile.toString())
                    .doesNotContain(token);
            assertThat(Files.getPosixFilePermissions(tokenFile))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(home.resolve("jointly.service")).content().contains("jointly serve");
            assertThat(home.resolve("THIRD-PARTY.txt"))
                    .content()
                    .contains("onnxruntime")
                    .doesNotContain("ai.djl");
            assertThat(server.process().descendants()).isEmpty();
            assertThat(OpenSockets.of(server.process())).containsExactly("tcp 127.0.0.1:" + server.port());

            server.stop();

            assertThat(server.log()).doesNotContain("SEVERE", "\tat ");
        }
    }

    private static Path unpack(Path folder) throws IOException, InterruptedException {
        try (Stream<Path> built = Files.list(TestServer.TARGET)) {
            Path archive = built.filter(file -> file.getFileName().toString().matches("jointly-runtime-.*\\.tar\\.gz"))
                    .findFirst()
                    .orElseThrow();
            run("tar", "-xzf", archive.toString(), "-C", folder.toString());
            return folder.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
        }
    }

    private static Path newKeystore(Path file) throws IOException, InterruptedException {
        String keytool = TestServer.JAVA.resolveSibling("keytool").toString();
        run(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=localhost",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                file.toString(),
                "-storepass",
                PASSWORD);
        return file;
    }

    private static HttpClient trusting(Path keystore) throws IOException, GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .sslContext(tls)
                .build();
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
