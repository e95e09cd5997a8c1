package org.jointly.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PluginRulesTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void thePluginNeverTrains() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "ai.djl..",
                        "org.jointly.bsde..",
                        "org.jointly.calibration..",
                        "org.jointly.training..",
                        "org.jointly.benchmark..",
                        "org.jointly.cli..")
                .check(SOURCE);
    }

    @Test
    void theEngineKnowsNoAdapterAndNoContainer() {
        noClasses()
                .that()
                .resideInAPackage("org.jointly.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta..",
                        "org.jointly.erp..",
                        "org.jointly.notify..",
                        "org.jointly.api..",
                        "org.jointly.console..",
                        "org.jointly.boot..")
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.jointly.(*)..").should().beFreeOfCycles().check(SOURCE);
    }
}
