package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * The commands that the manual shows. A page's {@code sh} blocks are run, in order, in a folder that looks like the
 * checkout. Its {@code bash} blocks take long or need a site of their own, so only their commands and flags are checked.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final Pattern CALL =
            Pattern.compile("(?m)(?:^|[./\\w-]*/|^(?:\\w+=\\S+ +)+)jointly +([a-z][a-z-]*)([^|;&#\\n]*)");
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:|#)([^)#]+)");

    @TempDir
    private Path scratch;

    private final Map<String, List<String>> flagsByCommand = new HashMap<>();

    /** JUnit would warn of each one. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> runnableBlocksSucceed() throws IOException {
        return pages().stream()
                .filter(page -> !blocks(page, "sh").isEmpty())
                .map(page -> dynamicTest(name(page), () -> {
                    Shell shell = shell(Files.createTempDirectory(scratch, "page"));
                    shell.run("bash", "-euxo", "pipefail", "-c", blocks(page, "sh"))
                            .succeeded();
                }));
    }

    @Test
    void otherBlocksUseKnownCommandsAndFlags() throws Exception {
        Shell shell = shell(scratch);
        for (Path page : pages()) {
            String joined = blocks(page, "bash").replace("\\\n", " ");
            for (MatchResult call : CALL.matcher(joined).results().toList()) {
                assertThat(flagsOf(call.group(1), shell))
                        .as("%s: %s", name(page), call.group())
                        .containsAll(flags(call.group(2)));
            }
        }
        assertThat(flagsByCommand).containsKeys("demo", "serve", "publish");
    }

    @Test
    void linksLeadToFiles() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in " + name(page))
                            .exists());
        }
    }

    private List<String> flagsOf(String command, Shell shell) throws IOException, InterruptedException {
        if (!flagsByCommand.containsKey(command)) {
            CommandLine known = Jointly.commandLine().getSubcommands().get(command);
            flagsByCommand.put(
                    command,
                    known != null
                            ? List.copyOf(known.getCommandSpec().optionsMap().keySet())
                            : serverFlags(command, shell));
        }
        return flagsByCommand.get(command);
    }

    private static List<String> serverFlags(String command, Shell shell) throws IOException, InterruptedException {
        String help = shell.run("./jointly", command, "--help").out();
        assertThat(help).contains("Usage: jointly " + command + " ");
        return flags(help);
    }

    private static List<String> flags(String text) {
        return FLAG.matcher(text).results().map(MatchResult::group).toList();
    }

    private static Shell shell(Path folder) throws IOException {
        for (String name : List.of("jointly", "examples", "docs", "sql")) {
            Files.createSymbolicLink(folder.resolve(name), Shell.CHECKOUT.resolve(name));
        }
        return new Shell(folder).set("JOINTLY_NO_BUILD", "1");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Shell.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(Shell.CHECKOUT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static String blocks(Path page, String language) {
        try {
            return Pattern.compile("(?ms)^ *```" + language + "\\n(.*?)^ *```")
                    .matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .collect(Collectors.joining());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String name(Path page) {
        return Shell.CHECKOUT.relativize(page).toString();
    }
}
