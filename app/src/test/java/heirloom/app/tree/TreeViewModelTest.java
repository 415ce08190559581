package heirloom.app.tree;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.Member;
import java.util.List;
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

    private void filter(String text) {
        models.tree.filterText.set(text);
        clock.passTime();
    }

    private List<String> members() {
        return models.tree.roots().stream()
                .flatMap(root -> root.branch.members().stream())
                .map(Member::name)
                .toList();
    }
}
