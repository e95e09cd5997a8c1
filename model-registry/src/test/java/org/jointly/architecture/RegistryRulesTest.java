package org.jointly.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class RegistryRulesTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void theRegistryNeedsNoTrainerAndNoContainer() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta..",
                        "ai.djl..",
                        "org.jointly.bsde..",
                        "org.jointly.calibration..",
                        "org.jointly.training..",
                        "org.jointly.benchmark..",
                        "org.jointly.cli..")
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.jointly.(*)..").should().beFreeOfCycles().check(SOURCE);
    }
}
