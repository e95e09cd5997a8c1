package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class ServeIT {
    private final TestServer server = TestServer.shared();

    /** The names in an archive, and in the jars inside it. */
    private static List<String> contents(Path archive) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                names.add(entry.getName());
                if (entry.getName().endsWith(".jar")) {
                    try (InputStream jar = zip.getInputStream(entry);
                            ZipInputStream inner = new ZipInputStream(jar)) {
                        for (ZipEntry each = inner.getNextEntry(); each != null; each = inner.getNextEntry()) {
                            names.add(each.getName());
                        }
                    }
                }
            }
        }
        return names;
    }

    @Test
    void isOneProcessThatListensOnItsLoopbackPortAndNothingElse() throws IOException {
        assertThat(server.api()
                        .withToken(null)
                        .get("/health")
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("UP");

        assertThat(server.process().descendants()).isEmpty();
        assertThat(OpenSockets.of(server.process())).containsExactly("tcp 127.0.0.1:" + server.port());
    }

    @Test
    void theWarHoldsOnnxRuntimeButNoDjlOrTrainer() throws IOException {
        assertThat(contents(TestServer.TARGET.resolve("jointly.war")))
                .contains("ai/onnxruntime/OrtSession.class")
                .noneMatch(name -> name.matches("(?i).*(ai/djl/|pytorch|libtorch|org/jointly/(bsde|cli)/).*"));
    }

    @Test
    void theCdiJarHoldsTheEngineButNoRoutesOrPages() throws IOException {
        assertThat(contents(TestServer.TARGET.resolve("jointly-cdi.jar")))
                .contains("META-INF/beans.xml", "org/jointly/engine/Engine.class")
                .noneMatch(name -> name.matches("org/jointly/(api|console|launch)/.*"));
    }

    @Test
    void aSecondServerOnTheSameDataIsRefusedAndTheFirstGoesOn() {
        String port = Integer.toString(TestServer.builder().build().port());

        TestServer.Exit second =
                server.run("serve", "--port", port, "--data", server.data().toString());

        assertThat(second.status()).isEqualTo(2);
        assertThat(second.output()).contains("Another Jointly server is using");
        assertThat(server.api().get("me").ok().get("role").asText()).isEqualTo("administrator");
    }
}
