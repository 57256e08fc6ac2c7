package gavel.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ServerArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("gavel");

    @Test
    void packagesDependOnEachOtherOneWay() {
        slices().matching("gavel.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aWorkerNeedsNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "gavel.internal.worker", "gavel.internal.job", "gavel.internal.pack", "gavel.internal.broker")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("gavel.internal.store", "gavel.internal.course")
                .check(CLASSES);
    }

    @Test
    void onlyTheStoreSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("gavel.internal.store")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jdbi..", "java.sql")
                .check(CLASSES);
    }
}
