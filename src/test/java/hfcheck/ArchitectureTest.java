package hfcheck;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import hfcheck.harness.runner.Runner;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("hfcheck");

    @Test
    void packagesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("coding")
                .definedBy("hfcheck.coding..")
                .layer("format")
                .definedBy("hfcheck.format..")
                .layer("harness")
                .definedBy("hfcheck.harness..")
                .layer("cli")
                .definedBy("hfcheck.cli..")
                .whereLayer("coding")
                .mayNotAccessAnyLayer()
                .whereLayer("format")
                .mayOnlyAccessLayers("coding")
                .whereLayer("harness")
                .mayOnlyAccessLayers("coding", "format")
                .check(MAIN);
    }

    @Test
    void theStepsOfTheHarnessFormNoCycle() {
        // The build compiles all templates into the report's package, those of the classroom too.
        slices().matching("hfcheck.harness.(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("..templates.classroom"), resideInAPackage("..harness.classroom"))
                .check(MAIN);
    }

    @Test
    void theCodecNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage("hfcheck.coding..", "hfcheck.format..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.jspecify..", "hfcheck.coding..", "hfcheck.format..")
                .check(MAIN);
    }

    @Test
    void theJudgeNeverStartsAProcess() {
        noClasses()
                .that()
                .resideInAnyPackage("..judge..", "..diagnosis..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Runner.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Runtime.class)
                .check(MAIN);
    }

    @Test
    void aRunnerNeverKnowsWhatIsRight() {
        noClasses()
                .that()
                .resideInAPackage("..runner..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..judge..", "..cases..", "..diagnosis..")
                .check(MAIN);
    }
}
