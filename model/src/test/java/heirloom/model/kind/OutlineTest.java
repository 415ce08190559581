package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Member;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Desk;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.OwnMember;
import heirloom.model.search.NameSearch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How each kind groups and marks its members. */
class OutlineTest {
    private Desk desk;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
    }

    @Test
    void aClassHasAttributesThenMethodsThenWhatComesFromElsewhere() throws Exception {
        desk.define("Base", "sub speak {} sub walk {} sub eat {} sub _digest {}");
        desk.define("Util", "use Exporter 'import'; our @EXPORT = ('helper'); sub helper {}");
        desk.define("Wags", "use Moo::Role; sub wag {}");
        desk.define("Dog", """
            use Moo; use Util; extends 'Base'; with 'Wags';
            has name => (is => 'ro', predicate => 1);
            has secret => (is => 'ro', reader => '_secret');
            sub speak {} sub fetch {} sub _hide {}
            around walk => sub {}; before fetch => sub {};""");
        List<String> rows = rows(desk.open().classId("Dog"), false);
        assertThat(rows)
                .startsWith(
                        "Attributes: name (has), secret (no accessor)",
                        "Methods: fetch (wrapped), has_name (generated), speak (overrides), walk (wrapped)",
                        "Private methods: _hide, _secret (generated)",
                        "from Wags: wag",
                        "from Base: eat, _digest");
        assertThat(rows).anyMatch(row -> row.startsWith("Imported functions:") && row.contains("helper (from Util)"));
        assertThat(desk.now().ownMembers(desk.classId("Dog")))
                .filteredOn(OwnMember::overrides)
                .extracting(OwnMember::label)
                .containsExactly("speak", "walk");
    }

    @Test
    void aFieldIsAnAttributeWithOrWithoutAReader() throws Exception {
        desk.files().write("Point.pm", "use Object::Pad;\nclass Point;\nfield $x :reader :writer;\nfield @seen;\n1;\n");
        assertThat(rows(desk.open().classId("Point"), false).get(0))
                .isEqualTo("Attributes: @seen (no accessor), x (field)");
        assertThat(desk.now().find(desk.classId("Point")).orElseThrow().locate("attributes::@seen"))
                .isEqualTo(new Destination.Location(new Address(desk.classId("Point"), "attributes::@seen"), 4));
    }

    @Test
    void bookkeepingWaitsUntilAskedForAndIsNeverDivergent() throws Exception {
        desk.child("heir", "young", false);
        desk.open().edit("young", "parent::./elder", "function::gone 0");
        assertThat(rows(desk.id("young"), false)).noneMatch(row -> row.startsWith("parent:") || row.endsWith(": "));
        assertThat(rows(desk.id("young"), true))
                .anyMatch(row -> row.startsWith("parent:") && row.contains("./elder (manifest)"));
        assertThat(desk.now().find(desk.id("young")).orElseThrow().overview())
                .noneMatch(line -> line.contains("parent::") && line.contains("divergent"));
    }

    @Test
    void bookkeepingIsNotCountedAmongAnObjectsOwnAttributes() throws Exception {
        desk.child("heir", "young", false);
        desk.open();
        DefinitionInfo young = desk.now().find(desk.id("young")).orElseThrow();
        long own = young.definition().members().stream()
                .filter(member ->
                        member.status() == Member.Status.OWN && member.name().startsWith("data::"))
                .count();

        assertThat(young.overview()).anyMatch(line -> line.matches(".*: " + own + " own, .*, \\d+ bookkeeping"));
    }

    @Test
    void anExactNameComesFirstWhateverElseMatches() throws Exception {
        desk.child("heir", "notes", false);
        desk.open().edit("notes", "function::note", "1");
        desk.edit("notes", "function::notes", "2");
        for (String query : List.of("function::note", "notes function::note", "otes function::note", "notes note")) {
            assertThat(NameSearch.find(desk.now(), query, Optional.empty())
                            .get(0)
                            .name())
                    .as(query)
                    .isEqualTo("function::note");
        }
    }

    private List<String> rows(DefinitionId id, boolean everything) {
        DefinitionInfo info = desk.now().find(id).orElseThrow();
        return info.outline(info.definition().members(), name -> everything).stream()
                .map(group -> group.label() + ": "
                        + group.leaves()
                                .map(leaf -> {
                                    String mark = info.markOf(leaf.member().orElseThrow());
                                    return leaf.label() + (mark.isEmpty() ? "" : " (" + mark + ")");
                                })
                                .collect(Collectors.joining(", ")))
                .toList();
    }
}
