package org.jointly.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.jointly.engine.Engine;
import org.junit.jupiter.api.Test;

class EngineRulesTest {
    private static final String ENGINE = "org.jointly.engine";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Engine.class.getProtectionDomain().getCodeSource().getLocation());

    /** Each package, with its own {@code internal}, may use only those before it. {@code Engine} joins them all. */
    private static final List<String> ORDER = List.of(
            "port",
            "site",
            "group",
            "forecast",
            "imports",
            "decision",
            "stock",
            "checks",
            "projection",
            "proposal",
            "buyer",
            "run",
            "notification");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < ORDER.size(); i++) {
            String[] later = Stream.concat(
                            Stream.of(ENGINE), ORDER.stream().skip(i + 1L).map(EngineRulesTest::within))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(within(ORDER.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageHasAPlaceInTheOrder() {
        assertThat(SOURCE.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(ENGINE + "."))
                        .map(name -> name.substring(ENGINE.length() + 1).replaceFirst("\\..*", "")))
                .isNotEmpty()
                .isSubsetOf(ORDER);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ENGINE + ".(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void routesPagesAndAdaptersUseNothingInternal() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.jointly.api..", "org.jointly.console..", "org.jointly.erp..", "org.jointly.notify..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ENGINE + "..internal..")
                .check(SOURCE);
    }

    private static String within(String name) {
        return ENGINE + "." + name + "..";
    }
}
