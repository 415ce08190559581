package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Member;
import heirloom.model.classes.PerlClass;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Destination;
import heirloom.model.outline.Section;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sections that each kind gives the inspector, each as its title and its items. */
class InspectorTest {
    private Desk desk;

    @BeforeEach
    void defineClasses(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.define("Tool", "our $COUNT;\nsub name { 'tool' }\n\n=head2 name\n\nWhat it is called.\n\n=cut\n");
        desk.define("Saw", "use parent 'Tool';\nsub name { 'saw' }");
        desk.define("Axe", "use parent 'Tool';");
        desk.define("Odd", "our @ISA = (pick());");
        desk.open();
    }

    @Test
    void anObjectHasItsStateFormAndRelatives() throws Exception {
        assertThat(about(desk.id("elder"), ""))
                .containsExactly("File: Saved", "Form: Self-contained", "Parents: None", "Descendants: heir, ward");

        desk.edit("elder", "function::extra", "1");
        desk.session().save(desk.path("elder"));
        desk.type("heir", "data::notes", "typed");

        assertThat(about(desk.id("heir"), ""))
                .contains("File: Unsaved changes", "Parents: elder")
                .anyMatch(line -> line.startsWith("Out of date"));
        assertThat(about(desk.id("ward"), "")).contains("Form: Indirect: loads its parents at each run");
    }

    @Test
    void anAttributeHasItsOriginAndThoseWhoOverrideIt() {
        assertThat(about(desk.id("elder"), "function::greet"))
                .contains("Status: Own", "Language: .pl", "Overridden in: heir, ward");
        assertThat(about(desk.id("heir"), "function::greet"))
                .contains("Status: Divergent: changed here", "Comes from: elder", "Overridden in: ward");
        assertThat(about(desk.id("ward"), "function::cat"))
                .contains("Status: Inherited, unchanged", "Overridden in: None of the open objects");
        assertThat(sections(desk.id("heir"), "function::greet"))
                .contains(Section.of(
                        "Comes from", new Section.Link("elder", Destination.of(desk.at("elder", "function::greet")))));
    }

    @Test
    void aNamespaceIsCounted() {
        assertThat(about(desk.id("heir"), "function::"))
                .containsExactlyInAnyOrder(
                        "Own: 1 attribute", "Inherited: 7 attributes", "Divergent: 1 attribute", "Language: .pl");
    }

    @Test
    void aClassHasItsRelativesAndItsDoubts() {
        assertThat(about(desk.classId("Tool"), ""))
                .containsExactly("File: Tool.pm", "Parents: None", "Descendants: Axe, Saw");
        assertThat(about(desk.classId("Odd"), "")).anyMatch(line -> line.matches("Parents uncertain: .*Line 2"));

        desk.type("Axe.pm", ModuleFile.SOURCE, "package Axe; use parent 'Saw'; 1;");

        assertThat(about(desk.classId("Axe"), "")).contains("File: Axe.pm, unsaved", "Parents: Saw");
    }

    @Test
    void aMethodHasItsWayAndItsDocumentation() {
        assertThat(about(desk.classId("Axe"), PerlClass.METHODS + "name"))
                .containsExactly(
                        "Comes from: Tool, line 3",
                        "Path taken: Axe, Tool",
                        "Hides: Nothing",
                        "Overridden in: Saw",
                        "Documentation: What it is called.");
        assertThat(about(desk.classId("Saw"), PerlClass.METHODS + "name")).contains("Hides: Tool");
        assertThat(about(desk.classId("Saw"), PerlClass.METHODS + "gone"))
                .containsExactly("Status: Saw no longer has this method.");
    }

    @Test
    void classDataIsNotInherited() {
        Member count = desk.now().find(desk.classId("Tool")).orElseThrow().definition().members().stream()
                .filter(member -> member.name().endsWith("COUNT"))
                .findFirst()
                .orElseThrow();

        assertThat(about(desk.classId("Tool"), count.name()))
                .containsExactly("Class data: A package variable. It is not inherited.", "Declared at: Line 2");
    }

    private List<Section> sections(DefinitionId id, String name) {
        Snapshot snapshot = desk.now();
        return snapshot.find(id).orElseThrow().describe(snapshot, name);
    }

    private List<String> about(DefinitionId id, String name) {
        return sections(id, name).stream()
                .map(section -> section.title() + ": "
                        + String.join(
                                ", ",
                                section.items().stream()
                                        .map(InspectorTest::textOf)
                                        .toList()))
                .toList();
    }

    private static String textOf(Section.Item item) {
        if (item instanceof Section.Link link) {
            return link.text();
        }
        return item instanceof Section.Text text ? text.text() : ((Section.LanguageOf) item).extension();
    }
}
