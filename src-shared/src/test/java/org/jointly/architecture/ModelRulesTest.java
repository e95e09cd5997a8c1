package org.jointly.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ModelRulesTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void theModelIsPlainJava() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "ai.djl..", "ai.onnxruntime..", "java.sql..", "javax.sql..")
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.jointly.(*)..").should().beFreeOfCycles().check(SOURCE);
    }
}
