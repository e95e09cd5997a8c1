package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real file system of a few hundred megabytes, in memory. Without the right to mount one, the test is skipped. */
final class SmallDisk implements AutoCloseable {
    private static final int MEGABYTES = 600;

    private final Path root;

    SmallDisk() throws IOException {
        root = Files.createTempDirectory("jointly-disk");
        boolean mounted = succeeds("mount", "-t", "tmpfs", "-o", "size=" + MEGABYTES + "m", "tmpfs", root.toString());
        if (!mounted) {
            Files.delete(root);
        }
        assumeTrue(mounted, "Needs to mount a tmpfs: run as root on Linux");
    }

    Path resolve(String name) {
        return root.resolve(name);
    }

    /** Takes all the free space. */
    void fill() throws IOException {
        byte[] block = new byte[1 << 20];
        try (OutputStream ballast = Files.newOutputStream(resolve("ballast"))) {
            assertThatThrownBy(() -> {
                        for (int written = 0; written <= MEGABYTES; written++) {
                            ballast.write(block);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }

    void free() throws IOException {
        Files.delete(resolve("ballast"));
    }

    @Override
    public void close() throws IOException {
        assertThat(succeeds("umount", "--lazy", root.toString())).isTrue();
        Files.delete(root);
    }

    private static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
        } catch (IOException noSuchCommand) {
            return false;
        }
    }
}
