package heirloom.app.tree;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.Member;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TreeViewModelTest extends ViewModelDriver {
    @Test
    void theFilterFindsNamesAndCanHideInheritedMembers() {
        assertThat(models.tree.placeholder()).startsWith("Open a file");
        openFolder();
        assertThat(models.tree.roots())
                .extracting(root -> root.info.label())
                .containsExactly("antique", "elder", "heir", "ward");

        filter("ward function::");
        assertThat(members())
                .contains("function::serialize", "function::motto")
                .allMatch(name -> name.contains("function::"));
        run("view.inherited");
        assertThat(members()).contains("function::motto").doesNotContain("function::serialize");

        filter("no such name");
        assertThat(models.tree.roots()).isEmpty();
        assertThat(models.tree.placeholder()).isEqualTo("No name matches the filter. Inherited members are hidden.");
    }

    @Test
    void aChangeRebuildsOnlyItsOwnRoot() {
        openFolder();
        List<TreeViewModel.Root> before = models.tree.roots();
        select("heir", "data::notes");
        run("attribute.delete");

        assertThat(models.tree.roots())
                .filteredOn(root -> !before.contains(root))
                .extracting(root -> root.info.label())
                .containsExactly("heir");
    }

    @Test
    void aTypedSubAppearsAfterAPause() throws Exception {
        files.write("K.pm", "package K; sub one {} 1;");
        edit(open("K.pm"), "methods::one").replace("package K; sub one {} sub eat {} 1;");
        clock.passTime();

        assertThat(members()).contains("methods::eat");
    }

    @Test
    void classesNestByNameAndObjectsByFolder() throws Exception {
        Files.createDirectories(files.path("more/deep"));
        Files.copy(files.path("elder"), files.path("more/deep/one"));
        Files.copy(files.path("elder"), files.path("more/deep/two"));
        files.write(
                "Zoo.pm",
                "package Zoo; package Zoo::Pet::Dog; package Zoo::Pet::Cat; package Zoo::Very::Rare::Bird; 1;");
        openFolder();
        assertThat(outline(models.tree.entries()))
                .isEqualTo("antique elder heir more/deep(one two) ward Zoo(Pet(Cat Dog) Very::Rare::Bird)");
    }

    @Test
    void byInheritanceAChildIsBeneathEachParent() throws Exception {
        files.write(
                "Zoo.pm",
                "package Pet; our @ISA = 'Gone'; package Pet::Dog; our @ISA = qw(Pet Guard); package Guard; package Hen; our @ISA = 'Egg'; package Egg; our @ISA = 'Hen'; 1;");
        open("Zoo.pm");
        run("view.by-inheritance");
        assertThat(outline(models.tree.entries())).isEqualTo("Gone (missing)(Pet(::Dog)) Guard(Pet::Dog) Egg Hen");
        filter("guard");
        assertThat(outline(models.tree.entries())).isEqualTo("Guard");
    }

    @Test
    void bookkeepingHasARowOnlyWhenItIsAskedFor() {
        OpenDefinition heir = open("heir");
        Supplier<List<String>> namespaces = () -> models.tree.entries().stream()
                .filter(entry -> entry.label().equals("heir"))
                .flatMap(entry -> entry.beneath().stream())
                .map(Entry::label)
                .toList();
        assertThat(namespaces.get()).contains("function").doesNotContain("parent");
        models.tree.askFor(heir.member("parent::./elder"));
        assertThat(namespaces.get()).contains("parent");
        run("view.bookkeeping");
        assertThat(namespaces.get()).contains("parent");
        run("view.bookkeeping");
        filter("parent::");
        assertThat(namespaces.get()).containsExactly("parent");
    }

    @Test
    void typingGoesToARowAndAPauseStartsAgain() {
        List<String> rows = List.of("Cat", "Component", "Controller", "Dog");
        TypeAhead typing = new TypeAhead();
        assertThat(typing.type("c", 5000, 0, 4, rows::get)).hasValue(1);
        assertThat(typing.type("o", 5100, 1, 4, rows::get)).hasValue(1);
        assertThat(typing.type("N", 5200, 1, 4, rows::get)).hasValue(2);
        assertThat(typing.type("c", 9000, 2, 4, rows::get)).hasValue(0);
        assertThat(typing.type("c", 9100, 0, 4, rows::get)).hasValue(1);
        assertThat(typing.type("x", 9200, 1, 4, rows::get)).isEmpty();
    }

    private static String outline(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.sort() != Entry.Sort.GROUP)
                .map(entry -> entry.qualifier()
                        + entry.label()
                        + (entry.sort() == Entry.Sort.DEFINITION ? "" : "(" + outline(entry.beneath()) + ")"))
                .collect(Collectors.joining(" "));
    }

    private void filter(String text) {
        models.tree.filterText.set(text);
        clock.passTime();
    }

    private List<String> members() {
        return models.tree.roots().stream()
                .flatMap(root -> root.members().stream())
                .map(Member::name)
                .toList();
    }

    @Test
    void aListingMadeAheadGivesWayToALaterChoiceOfNesting() throws Exception {
        files.write("K.pm", "package K; 1;");
        files.write("L.pm", "package L; use parent 'K'; 1;");
        models.preferences.treeByInheritance.set(false);
        open("K.pm");
        models.session.onPrepare(
                next -> clock.tasks.onWindowThread(() -> models.preferences.treeByInheritance.set(true)));
        open("L.pm");

        assertThat(models.tree.entries()).extracting(Entry::label).containsExactly("K");
        assertThat(models.tree.roots()).hasSize(2);
    }
}
