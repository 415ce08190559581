package heirloom.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import heirloom.model.Fixtures;
import heirloom.model.document.Difference;
import heirloom.model.graph.Graph;
import heirloom.model.objects.Change;
import heirloom.model.templates.Templates;
import heirloom.model.text.Merge;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class InheritanceTest {
    private Household home;
    private Fixtures files;

    @BeforeEach
    void makeTwoSiblings(@TempDir Path folder) throws Exception {
        home = new Household(folder);
        files = home.files();
        Templates.createRoot(files.path("object"));
        home.child("object", "one", false);
        home.child("object", "two", false);
        home.set("one", "function::hi", "'one'");
    }

    @Test
    void aChildIsWhatTheObjectItselfWouldMake() throws Exception {
        files.perl("one", "child", "by-perl");
        home.child("one", "by-java", false);

        assertThat(Transfers.between(home.open("by-perl"), home.open("by-java")))
                .extracting(Difference::name)
                .containsExactly("data::permanent-identity");
    }

    @Test
    void unlinkUndoesLinkAndKeepsWhatWasChanged() throws Exception {
        String before = files.read("two");
        home.apply(home.link("two", "one"));
        assertThat(files.perl("two", "hi")).isEqualTo("one\n");
        assertThatThrownBy(() -> home.engine().unlink(home.open("two"), "object"))
                .hasMessageContaining("one still brings object in");

        home.apply(home.engine().unlink(home.open("two"), "one"));
        assertThat(files.read("two")).isEqualTo(before);

        home.apply(home.link("two", "one"));
        home.set("two", "function::hi", "'mine'");
        home.apply(home.engine().unlink(home.open("two"), "one"));
        assertThat(files.perl("two", "ls", "-u", "^function")).isEqualTo("function::hi\n");
        assertThatThrownBy(() -> home.apply(home.engine().unlink(home.open("two"), "object")))
                .hasMessageContaining("lose its runtime");
    }

    @Test
    void anOwnAttributeAndAnotherParentsAreConflicts() throws Exception {
        home.set("two", "function::hi", "'two'");
        home.child("two", "kid", false);

        assertThat(home.link("two", "one").conflicts())
                .extracting(Difference::remark)
                .containsExactly("it has an own attribute of this name");
        assertThat(home.link("kid", "one").conflicts())
                .extracting(Difference::remark)
                .containsExactly("it has another value from two");
        assertThatThrownBy(() -> home.apply(home.link("two", "one"))).hasMessageContaining("1 conflict");

        home.apply(home.link("kid", "one"), Difference.Side.THEIRS);
        assertThat(files.perl("kid", "hi")).isEqualTo("one\n");
        assertThat(home.update("kid").conflicts()).isEmpty();
    }

    @Test
    void anAttributeThatMovedToAnAncestorIsNoConflict() throws Exception {
        home.child("one", "kid", false);
        home.edit(files.path("one"), Change.remove("function::hi"));
        home.set("object", "function::hi", "'root'");

        assertThat(home.update("kid").entries())
                .extracting(Difference::type, Difference::name)
                .containsExactly(tuple(Difference.Type.CHANGED, "function::hi"));
    }

    @Test
    void aNamespaceInUseOutlivesItsParentsDefinitionAndBlocksAnUnlink() throws Exception {
        home.edit(files.path("one"), Change.defineNamespace("memo", "", false));
        home.apply(home.link("two", "one"));
        home.set("two", "memo::a", "kept");
        assertThatThrownBy(() -> home.apply(home.engine().unlink(home.open("two"), "one")))
                .hasMessageContaining("lose namespace memo");

        home.edit(files.path("one"), Change.remove("meta::type::memo"));
        home.apply(home.update("two"));

        assertThat(files.perl("two", "cat", "memo::a")).isEqualTo("kept\n");
    }

    @Test
    void refusesItselfADescendantAndAParentItHas() throws Exception {
        home.child("one", "kid", true);

        assertThatThrownBy(() -> home.link("one", "one")).hasMessageContaining("its own parent");
        assertThatThrownBy(() -> home.link("one", "kid")).hasMessageContaining("cycle: one \u2192 kid \u2192 one");
        assertThatThrownBy(() -> home.link("kid", "object")).hasMessageContaining("a parent already");
    }

    @Test
    void anObjectFromBeforeIdentitiesGetsOneWithItsNewHead() throws Exception {
        files.alter(
                "one",
                source -> source.replaceFirst("(# (i?state|id):.*\n)+", "")
                        .replaceFirst("meta::data\\('permanent-identity'.*\n", ""));
        home.set(
                "object",
                "bootstrap::initialization",
                home.open("object").attributes().get("bootstrap::initialization") + "\n# Newer.");

        home.apply(home.update("one"));

        assertThat(files.read("one")).contains("# Newer.\nmeta::meta(");
        assertThat(home.open("one").identity()).contains(files.header("one", "id"));
        assertThat(files.perl("one", "state").strip()).isEqualTo(files.header("one", "state"));
    }

    @Test
    void convertsBothWaysWithoutLoss() throws Exception {
        home.set("one", "function::cwd", "'overridden'");
        String before = files.read("one");

        home.apply(home.engine().convert(home.open("one"), true));
        assertThat(files.read("one")).doesNotContain("meta::function('ls'");
        assertThat(files.perl("one", "cwd")).isEqualTo("overridden\n");
        home.apply(home.engine().convert(home.open("one"), false));

        assertThat(files.read("one")).isEqualTo(before);
    }

    @Test
    void aFileIsNotMadeIndirectOnAParentThatCannotLoad() throws Exception {
        home.child("object", "mid", true);
        home.child("mid", "kid", false);
        home.apply(home.link("mid", "one"));
        Files.delete(files.path("one"));

        assertThatThrownBy(() -> home.apply(home.engine().convert(home.open("kid"), true)))
                .hasMessageContaining("one is missing");
        assertThat(files.perl("kid", "name")).contains("kid");
    }

    @Test
    void unlinkTakesFromAnIndirectFileWhatThatParentGainedSinceTheLastUpdate() throws Exception {
        home.child("one", "kid", true);
        home.set("one", "function::late", "1");

        Plan plan = home.engine().unlink(home.open("kid"), "one");
        home.apply(plan);

        assertThat(plan.entries())
                .extracting(Difference::type, Difference::name)
                .containsExactly(
                        tuple(Difference.Type.REMOVED, "function::hi"),
                        tuple(Difference.Type.REMOVED, "function::late"));
        assertThat(files.perl("kid", "ls")).doesNotContain("function::late");
    }

    @Test
    void theObjectsOwnUpdateHasNothingToAddWhenAnIndirectParentsHeaderIsStale() throws Exception {
        home.child("one", "mid", true);
        home.child("mid", "kid", false);
        home.set("one", "function::late", "1");
        home.apply(home.update("kid"));
        String updated = files.read("kid");

        files.perl("kid", "update");

        assertThat(files.read("kid")).isEqualTo(updated);
    }

    @Test
    void aMissingParentIsAPlaceholderUntilItIsPointedAt() throws Exception {
        home.child("one", "kid", true);
        Files.move(
                files.path("one"), Files.createDirectory(files.path("far away")).resolve("first"));

        Graph graph = GraphBuilder.build(
                        List.of(home.open("kid")), home.workspace().relatives())
                .graph();
        assertThat(graph.edges().stream()
                        .filter(edge -> !graph.isImplied(edge))
                        .map(edge -> graph.nameOf(edge.child()) + ">" + graph.nameOf(edge.parent())))
                .containsExactlyInAnyOrder("kid>one", "one>object");

        home.apply(home.link("kid", "far away/first"));

        assertThat(files.perl("kid", "hi")).isEqualTo("one\n");
        assertThat(home.open("kid").problems()).isEmpty();
    }

    @Test
    void aCycleMadeByHandIsDrawnAndStopsAnUpdate() throws Exception {
        home.apply(home.link("two", "one"));
        home.set("one", "parent::two", "");

        Graph graph = GraphBuilder.build(
                        List.of(home.open("one")), home.workspace().relatives())
                .graph();

        assertThat(graph.cycles())
                .singleElement()
                .satisfies(
                        cycle -> assertThat(cycle.stream().map(graph::nameOf)).containsExactly("one", "two", "one"));
        assertThatThrownBy(() -> home.update("one")).hasMessageContaining("cycle");
    }

    @Test
    void aPathThatAShellWouldMisreadIsNotGivenToOtherRoots(@TempDir Path folder) throws Exception {
        Household other = new Household(Fixtures.in(folder).folder());
        other.child("elder", "a;b", false);

        assertThatThrownBy(() -> other.link("heir", "a;b")).hasMessageContaining("to a shell");
    }

    @Test
    void aMergeTakesEachSidesChangeAndCanAlwaysGiveEitherSideBack() {
        Merge merge = Merge.of(Optional.of("a\nb\nc\nd"), "A\nb\nc\nd", "a\nb\nc\nD\ne");
        assertThat(merge.text(merge.hunks().stream().map(Merge.Hunk::suggestion).toList()))
                .isEqualTo("A\nb\nc\nD\ne");

        Random random = new Random(3);
        for (int round = 0; round < 2000; round++) {
            String mine = lines(random);
            String theirs = lines(random);
            Merge any = Merge.of(round % 2 == 0 ? Optional.of(lines(random)) : Optional.empty(), mine, theirs);
            assertThat(any.text(Collections.nCopies(any.hunks().size(), Merge.Pick.MINE)))
                    .isEqualTo(mine);
            assertThat(any.text(Collections.nCopies(any.hunks().size(), Merge.Pick.THEIRS)))
                    .isEqualTo(theirs);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "upstream", matches = ".+")
    void upstreamsSnipIsRepairedAndItsOldMetaIsBroughtUpToDate(@TempDir Path folder) throws Exception {
        Household upstream = new Household(Fixtures.upstream(folder).folder());

        upstream.apply(upstream.link("snip", "object"));
        upstream.apply(upstream.update("meta"), Difference.Side.THEIRS);

        for (String name : List.of("snip", "meta")) {
            assertThat(upstream.files().perl(name, "state").strip())
                    .isEqualTo(upstream.open(name).state())
                    .isEqualTo(upstream.files().header(name, "state"));
        }
    }

    private static String lines(Random random) {
        return random.ints(random.nextInt(7), 0, 4).mapToObj("x"::repeat).collect(Collectors.joining("\n"));
    }
}
