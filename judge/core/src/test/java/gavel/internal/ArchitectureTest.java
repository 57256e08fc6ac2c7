package gavel.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("gavel");

    @Test
    void packagesDependOnEachOtherOneWay() {
        slices().matching("gavel.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theSandboxKnowsNoVerdictsAndNoProblems() {
        noClasses()
                .that()
                .resideInAPackage("..sandbox")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..run..", "..problem..", "..program..")
                .check(CLASSES);
    }

    @Test
    void onlyTheSandboxStartsProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..sandbox")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(CLASSES);
    }

    @Test
    void theCoreNeverPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackages("gavel.internal.inside..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void theKitShowsNothingInternal() {
        noClasses()
                .that()
                .resideInAPackage("gavel.kit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("gavel.internal..")
                .check(CLASSES);
    }
}
