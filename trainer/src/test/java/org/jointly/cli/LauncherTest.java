package org.jointly.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's choices, in a skeleton checkout where Maven and Java only record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final List<String> MODULES =
            List.of("src-shared", "sql", "model-registry", "trainer", "runtime-plugin");

    private static final String MAVEN = """
            echo "$*" | sed 's/.*-pl \\([^ ]*\\).*/\\1/' >>"$BUILDS"
            echo 'noise from the build'
            [ -z "${BROKEN:-}" ] || exit 1
            case $* in *trainer*) touch trainer/target/jointly-trainer.jar ;; esac
            case $* in *runtime-plugin*)
                mkdir -p runtime-plugin/target/runtime
                touch runtime-plugin/target/jointly.war runtime-plugin/target/runtime/jointly-runtime.jar ;;
            esac
            """;

    @TempDir
    private Path scratch;

    private Path home;
    private Path launcher;
    private Shell shell;

    @BeforeEach
    void layOutACheckout() throws IOException {
        home = Files.createDirectory(scratch.resolve("my checkout"));
        launcher = Files.copy(Shell.CHECKOUT.resolve("jointly"), home.resolve("jointly"), COPY_ATTRIBUTES);
        Files.createFile(home.resolve("pom.xml"));
        for (String module : MODULES) {
            Files.createFile(
                    Files.createDirectories(home.resolve(module + "/src/main")).resolve("Source.java"));
            Files.createFile(home.resolve(module + "/pom.xml"));
        }
        letAnHourPass();
        Path tools = Files.createDirectories(scratch.resolve("my tools/bin"));
        script(tools.resolve("mvn"), MAVEN);
        script(tools.resolve("java"), "printf '%s\\n' \"$PWD\" \"$@\"");
        shell = new Shell(Files.createDirectory(scratch.resolve("elsewhere")))
                .set("PATH", tools + ":" + System.getenv("PATH"))
                .set("JAVA_HOME", tools.getParent())
                .set("BUILDS", Files.createFile(scratch.resolve("builds")));
    }

    @Test
    void buildsOnlyThePartThatACommandNeedsAndOnlyOnce() throws Exception {
        for (String command : List.of("fit", "decide", "demo", "serve", "demo")) {
            shell.run(launcher, command).succeeded();
        }

        assertThat(builds()).containsExactly("trainer", "runtime-plugin");
    }

    @Test
    void changedOrDeletedSourceRebuildsWhatDependsOnIt() throws Exception {
        shell.run(launcher, "demo");
        letAnHourPass();
        Files.writeString(home.resolve("runtime-plugin/src/main/Source.java"), "changed");
        shell.run(launcher, "demo");
        letAnHourPass();
        Files.delete(home.resolve("src-shared/src/main/Source.java"));
        shell.run(launcher, "demo");

        assertThat(builds()).containsExactly("trainer,runtime-plugin", "runtime-plugin", "trainer,runtime-plugin");
    }

    @Test
    void forwardersCountAsSourceAndTestsDoNot() throws Exception {
        Path forwarders = Files.createDirectory(home.resolve("src-shared/src/compat"));
        Path tests = Files.createDirectory(home.resolve("src-shared/src/test"));
        letAnHourPass();
        shell.run(launcher, "fit");
        letAnHourPass();
        Files.createFile(tests.resolve("SourceTest.java"));
        shell.run(launcher, "fit");
        assertThat(builds()).hasSize(1);

        Files.createFile(forwarders.resolve("Moved.java"));
        shell.run(launcher, "fit");

        assertThat(builds()).hasSize(2);
    }

    @Test
    void otherBuildArgumentsRebuild() throws Exception {
        shell.run(launcher, "fit");
        shell.set("JOINTLY_MAVEN_OPTS", "-Pcuda").run(launcher, "fit");
        shell.run(launcher, "fit");

        assertThat(builds()).hasSize(2);
    }

    @Test
    void throughALinkItKeepsTheFolderTheArgumentsAndStandardOutput() throws Exception {
        Path link = Files.createSymbolicLink(scratch.resolve("link"), scratch.relativize(launcher));

        Exit exit = shell.run(link, "decide", "my model.zip", "*").succeeded();

        assertThat(exit.out().lines())
                .startsWith(scratch.resolve("elsewhere").toRealPath().toString(), "-Dai.djl.offline=true")
                .endsWith(home + "/trainer/target/jointly-trainer.jar", "decide", "my model.zip", "*");
        assertThat(exit.err()).contains("Building Jointly");
    }

    @Test
    void failedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Exit failed = shell.set("BROKEN", "yes").run(launcher, "fit");

        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("noise from the build", "The build failed");
        shell.set("BROKEN", "").run(launcher, "fit").succeeded();
        assertThat(builds()).hasSize(2);
    }

    @Test
    void archiveThatLacksAPartNamesIt() throws Exception {
        Files.delete(home.resolve("pom.xml"));

        shell.run(launcher, "serve").refused("Unpack the runtime archive");
        assertThat(builds()).isEmpty();
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(scratch.resolve("builds"));
    }

    private void letAnHourPass() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.toList()) {
                Instant changed = Files.getLastModifiedTime(file).toInstant();
                Files.setLastModifiedTime(file, FileTime.from(changed.minus(Duration.ofHours(1))));
            }
        }
    }

    private static void script(Path file, String body) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + body);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
