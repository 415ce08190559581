package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.classes.CreateClass;
import heirloom.model.kind.classes.LinkClass;
import heirloom.model.kind.classes.OverrideMethod;
import heirloom.model.kind.classes.PromoteParent;
import heirloom.model.kind.classes.UnlinkClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.proposal.Proposal;
import heirloom.model.scaffold.NewClass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassOperationsTest {
    private Desk desk;

    @BeforeEach
    void defineClasses(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.define("Tool", "sub name { 'tool' }");
        desk.define("Toy", "sub name { 'toy' }\nsub play { 'fun' }");
        desk.define("Saw", "use parent 'Tool';");
        desk.open();
    }

    @Test
    void parentsAreLinkedPromotedAndUnlinkedAsPerlSeesThem() throws Exception {
        DefinitionId saw = desk.classId("Saw");
        Operation link = desk.now().drop(Address.of(saw), desk.classId("Toy"));
        assertThat(link.judge(desk.now())).isEqualTo(Verdict.allowed("Make Toy a parent of Saw"));

        save(link);
        assertThat(desk.ask("Saw", "Saw->name, Saw->play")).isEqualTo("toolfun");
        save(new PromoteParent(saw, "Toy"));
        assertThat(desk.ask("Saw", "Saw->name")).isEqualTo("toy");
        save(desk.now().kindOf(saw).unlink(saw, "Toy"));
        assertThat(desk.ask("Saw", "qq(@Saw::ISA)")).isEqualTo("Tool");
    }

    @Test
    void thePreviewNamesEachMethodThatWouldResolveDifferently() throws Exception {
        Map<String, String> before = desk.disk();

        Proposal proposal = desk.session().propose(new LinkClass(desk.classId("Saw"), "Toy"));

        assertThat(proposal.changes().get(0).preview().differences())
                .extracting(Difference::name)
                .containsExactly("Saw.pm", "play");
        assertThat(proposal.notes()).contains("the lookup order would be Saw, Tool, Toy");
        assertThat(desk.disk()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"Saw, Saw", "Saw, Tool", "Tool, Saw", "Saw, Absent"})
    void aLinkThatThePointerRefusesIsRefusedByItsPlanToo(String child, String parent) {
        Operation link = new LinkClass(desk.classId(child), parent);

        assertThat(link.judge(desk.now()).allowed()).isFalse();
        assertThatThrownBy(() -> save(link)).isInstanceOf(RefusedException.class);
    }

    @Test
    void onlyAParentIsUnlinkedOrPromoted() {
        assertThatThrownBy(() -> save(new UnlinkClass(desk.classId("Saw"), "Toy")))
                .hasMessageContaining("Toy");
        assertThatThrownBy(() -> save(new PromoteParent(desk.classId("Saw"), "Toy")))
                .hasMessageContaining("not a parent");
    }

    @Test
    void anEditOfTheParentsKeepsWhatWasTyped() throws Exception {
        desk.type("Saw.pm", ModuleFile.SOURCE, "package Saw;\nuse parent 'Tool';\nsub cut { 'cut' }\n1;\n");

        save(new LinkClass(desk.classId("Saw"), "Toy"));

        assertThat(desk.ask("Saw", "Saw->cut, Saw->play")).isEqualTo("cutfun");
    }

    @Test
    void anOverrideCallsWhatItOverrides() throws Exception {
        save(new OverrideMethod(desk.classId("Saw"), "Saw", "name"));

        assertThat(desk.ask("Saw", "Saw->name, defined &Saw::name")).isEqualTo("tool1");
    }

    @Test
    void aLibrarysClassIsOnlyForReadingUntilItIsOpened() throws Exception {
        Path file = desk.files().folder().resolveSibling("library").resolve("Far.pm");
        String source = "package Far;\nuse parent 'Tool';\n1;\n";
        Files.writeString(file, source);
        desk.define("Near", "use parent 'Far';");
        DefinitionId far = new DefinitionId.OfClass(file, "Far");
        Operation link = new LinkClass(far, "Toy");
        Operation override = new OverrideMethod(far, "Far", "name");

        assertThat(link.judge(desk.open().now())).isEqualTo(Verdict.refused("Far is read-only"));
        assertThatThrownBy(() -> save(link)).hasMessageContaining("outside what you opened");
        assertThatThrownBy(() -> save(override)).hasMessageContaining("outside what you opened");
        assertThat(file).hasContent(source);

        desk.session().open(List.of(file), Progress.NONE);
        save(override);
        assertThat(file).content().contains("sub name");
    }

    @Test
    void aNewClassGetsItsFoldersAndNeverReplacesAFile() throws Exception {
        NewClass wanted = new NewClass("Shed::Door", List.of("width"), List.of(), Optional.empty(), false);
        Operation create = new CreateClass(wanted, desk.files().folder());

        save(create);

        assertThat(desk.ask("Shed::Door", "ref Shed::Door->new")).isEqualTo("Shed::Door");
        assertThatThrownBy(() -> save(create)).hasMessageContaining("already exists");
    }

    private void save(Operation operation) throws RefusedException {
        desk.session().run(operation, true);
    }
}
