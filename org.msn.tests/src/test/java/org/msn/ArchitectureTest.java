package org.msn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.run.AnalysisRunner;
import org.msn.engine.Monitor;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.Solver;

/** Dependencies point only towards the engine. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/org.msn.tests/"))
            .importPackages("org.msn");

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("org.msn.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.msn.engine..",
                        "java..",
                        "org.jspecify..",
                        "org.apache.commons..",
                        "ch.obermuhlner.math.big",
                        "")
                .check(PRODUCT);
    }

    @Test
    void theLanguageKnowsNoFrontEnd() {
        noClasses()
                .that()
                .resideInAPackage("org.msn.dsl.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.msn.dsl.ui..",
                        "org.msn.cli..",
                        "org.apache.maven..",
                        "org.eclipse.swt..",
                        "org.eclipse.jface..",
                        "org.eclipse.ui..",
                        "org.eclipse.core..",
                        "picocli..")
                .check(PRODUCT);
    }

    @Test
    void theFrontEndsDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage("org.msn.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.msn.dsl.ui..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.msn.dsl.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.msn.cli..")
                .check(PRODUCT);
    }

    @Test
    void theEngineIsUsedOnlyThroughItsApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.msn.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.msn.engine.internal..")
                .check(PRODUCT);
        noMethods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("org.msn.engine", "org.msn.dsl")
                .should()
                .haveRawReturnType(JavaClass.Predicates.resideInAPackage("..internal.."))
                .check(PRODUCT);
    }

    @Test
    void allElseIsInternal() {
        classes()
                .that()
                .resideOutsideOfPackages("org.msn.engine", "org.msn.dsl")
                .should()
                .resideInAPackage("..internal..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheRunnerSolvesAndOnlyTheGeneratorAsks() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.msn.engine..")
                .and()
                .doNotBelongToAnyOf(AnalysisRunner.class)
                .should()
                .callMethod(Solver.class, "solve", Question.class, Monitor.class)
                .orShould()
                .callMethod(Solver.class, "solve", Question.class)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.msn.engine..", "org.msn.dsl.internal.generator")
                .should()
                .callMethod(Network.class, "builder")
                .check(PRODUCT);
    }
}
