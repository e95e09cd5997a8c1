package org.jointly.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.jointly.compatibility.CommandSurface;
import org.junit.jupiter.api.Test;

class ReleasedFlagsTest {
    @Test
    void everyReleasedCommandOfTheServerKeepsItsFlags() throws IOException {
        CommandSurface.of(Commands.commandLine(Path.of("jointly.war"))).assertKeeps("flags");
    }
}
