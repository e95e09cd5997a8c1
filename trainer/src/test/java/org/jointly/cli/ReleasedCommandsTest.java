package org.jointly.cli;

import java.io.IOException;
import org.jointly.compatibility.CommandSurface;
import org.junit.jupiter.api.Test;

class ReleasedCommandsTest {
    @Test
    void everyReleasedCommandKeepsItsFlags() throws IOException {
        CommandSurface.of(Jointly.commandLine()).assertKeeps("flags");
    }
}
