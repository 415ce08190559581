package heirloom.app;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import heirloom.app.window.MainWindow;
import heirloom.app.window.ViewModels;
import heirloom.model.classes.Overriding;
import heirloom.model.classes.ParentEdit;
import heirloom.model.document.Document;
import heirloom.model.document.Edit;
import heirloom.model.document.Format;
import heirloom.model.objects.Change;
import heirloom.model.proposal.Proposal;
import heirloom.model.scaffold.NewClass;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.Transaction;
import heirloom.model.templates.Templates;
import heirloom.model.workspace.ModuleFormat;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.ObjectStore;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. There are no exemptions. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("heirloom");

    /** Everything that is particular to objects or to classes. */
    private static final DescribedPredicate<JavaClass> A_KIND = resideInAnyPackage(
                    "heirloom.model.kind..",
                    "heirloom.model.objects..",
                    "heirloom.model.family",
                    "heirloom.model.modules..",
                    "heirloom.model.classes..",
                    "heirloom.model.scaffold",
                    "heirloom.app.objects",
                    "heirloom.app.classes")
            .or(belongToAnyOf(ObjectFormat.class, ModuleFormat.class))
            .or(nameMatching(".*DefinitionId\\$.*"));

    @Test
    void theModelAndTheCommandsNeedNoWindow() {
        noClasses()
                .that()
                .resideInAnyPackage("heirloom.model..", "heirloom.app.cli", "heirloom.app.highlight")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "heirloom.app.session", "heirloom.app.task", "heirloom.app.ui")
                .check(CLASSES);
    }

    @Test
    void viewModelsAndActionsHaveNoControls() {
        noClasses()
                .that()
                .resideInAnyPackage("heirloom.app.session", "heirloom.app.task", "heirloom.app.prompt")
                .or()
                .haveNameMatching(
                        "heirloom\\.app\\..*(ViewModels?|Actions|Reviewer|Recovery|FileOpener|CommandRegistry)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx.scene..",
                        "javafx.stage..",
                        "javafx.animation..",
                        "heirloom.app.ui",
                        "heirloom.app.dialog")
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsNoKind() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "heirloom.model.engine",
                        "heirloom.model.proposal",
                        "heirloom.model.operation",
                        "heirloom.model.document",
                        "heirloom.model.drawing",
                        "heirloom.model.search",
                        "heirloom.model.outline")
                .should()
                .dependOnClassesThat(A_KIND)
                .check(CLASSES);
    }

    @Test
    void theSharedPanesKnowNoKind() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        Stream.of("tree graph search problems inspector review tabs family files history session ui"
                                        .split(" "))
                                .map(name -> "heirloom.app." + name)
                                .toArray(String[]::new))
                .should()
                .dependOnClassesThat(A_KIND)
                .check(CLASSES);
    }

    @Test
    void theWindowAndTheCommandsDoNotPlan() {
        noClasses()
                .that()
                .resideInAPackage("heirloom.app..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("heirloom.model.family")
                        .or(belongToAnyOf(
                                Change.class, ParentEdit.class, Overriding.class, Edit.class, Templates.class)))
                .orShould()
                .callConstructorWhere(target(owner(resideInAnyPackage("heirloom.model.proposal"))))
                .orShould()
                .callMethodWhere(target(owner(type(Proposal.class))).and(target(nameMatching("of"))))
                .orShould()
                .callMethodWhere(target(owner(type(NewClass.class))).and(target(nameMatching("write"))))
                .orShould()
                .callMethodWhere(target(owner(type(Document.class)))
                        .and(target(nameMatching("apply|replace|settle|rebase|undo|redo"))))
                .check(CLASSES);
    }

    @Test
    void theWindowAndTheCommandsDoNotWrite() {
        noClasses()
                .that()
                .resideInAPackage("heirloom.app..")
                .should()
                .dependOnClassesThat(belongToAnyOf(SafeFile.class, Transaction.class))
                .orShould()
                .callMethodWhere(
                        target(owner(belongToAnyOf(ObjectStore.class, Workspace.class, Document.class, Format.class)))
                                .and(target(nameMatching("save|edit|write|lock"))))
                .check(CLASSES);
    }

    @Test
    void onlyTheShellHoldsEveryViewModel() {
        noClasses()
                .that()
                .resideOutsideOfPackage("heirloom.app.window")
                .should()
                .dependOnClassesThat(belongToAnyOf(ViewModels.class, MainWindow.class))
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
                        "heirloom.model.objects..",
                        "heirloom.model.family",
                        "heirloom.model.modules..",
                        "heirloom.model.classes..",
                        "heirloom.model.scaffold",
                        "heirloom.model.diagnostic",
                        "heirloom.model.graph",
                        "heirloom.model.outline",
                        "heirloom.model.evaluator..",
                        "heirloom.model.methods..",
                        "heirloom.model.perl",
                        "heirloom.model.sdoc",
                        "heirloom.model.text")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("heirloom.model.storage", "heirloom.model.workspace", "heirloom.model.loading")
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
