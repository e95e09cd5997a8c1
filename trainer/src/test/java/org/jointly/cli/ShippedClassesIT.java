package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What the launcher runs in a checkout. The tests' own class path holds more, so no other test would miss a class. */
class ShippedClassesIT {
    private static final String REMEDY =
            "missing classes. Ship their library, or list the feature in unused-features.txt if nothing can reach it";

    @Test
    void trainerShipsEveryClassThatItOrALibraryNeeds() throws IOException {
        assertThat(ShippedClasses.missingFromTrainer(Shell.CHECKOUT.resolve("trainer/target/jointly-trainer.jar")))
                .as(REMEDY)
                .isEmpty();
    }

    @Test
    void runtimeShipsEveryClassThatItOrALibraryNeeds() throws IOException {
        assertThat(ShippedClasses.missingFromRuntime(Shell.CHECKOUT.resolve("runtime-plugin/target/runtime")))
                .as(REMEDY)
                .isEmpty();
    }
}
