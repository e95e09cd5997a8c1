package org.jointly.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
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
        slices().matching("org.jointly.(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(annotatedWith(Deprecated.class), alwaysTrue())
                .check(SOURCE);
    }

    @Test
    void onlyForwardersUseForwarders() {
        noClasses()
                .that(not(belongTo(annotatedWith(Deprecated.class))))
                .should()
                .dependOnClassesThat(resideInAPackage("org.jointly..").and(annotatedWith(Deprecated.class)))
                .check(SOURCE);
    }
}
