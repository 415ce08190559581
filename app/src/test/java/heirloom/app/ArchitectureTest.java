package heirloom.app;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. There are no exemptions. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("heirloom");

    @Test
    void theModelAndTheCommandsNeedNoWindow() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "heirloom.model..", "heirloom.app.cli", "heirloom.app.highlight", "heirloom.app.drawing")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "heirloom.app.state", "heirloom.app.ui")
                .check(CLASSES);
    }

    @Test
    void stateHasNoControls() {
        noClasses()
                .that()
                .resideInAPackage("heirloom.app.state")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("heirloom.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void valuesDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "heirloom.model",
                        "heirloom.model.objects",
                        "heirloom.model.family",
                        "heirloom.model.modules",
                        "heirloom.model.classes",
                        "heirloom.model.scaffold",
                        "heirloom.model.perl",
                        "heirloom.model.text")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("heirloom.model.storage", "heirloom.model.workspace")
                .check(CLASSES);
    }

    @Test
    void onlyStorageWritesFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackage("heirloom.model.storage")
                .should()
                .callMethodWhere(
                        target(owner(type(Files.class)))
                                .and(
                                        target(
                                                nameMatching(
                                                        "write.*|move|copy|delete.*|newOutputStream|newBufferedWriter|newByteChannel|createFile|createTemp.*"))))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java.nio.channels.FileChannel|java.io.(FileWriter|RandomAccessFile)")
                .check(CLASSES);
    }

    @Test
    void onlyRuntimeStartsAProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackage("heirloom.model.runtime")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
