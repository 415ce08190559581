package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Workspace;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Objects from the released root, which {@code released/root} is a copy of, move on to the present one. */
class ReleasedRootTest extends RootDriver {
    private void apply(Plan plan) throws Exception {
        files.edit(plan.object().name(), plan.change(plan.favouring(Difference.Side.THEIRS)));
    }

    @Test
    @Tag("thorough")
    void aFamilyTakesTheNewRootThroughHeirloomsUpdate() throws Exception {
        takeTheNewRoot(true);
    }

    @Test
    @Tag("thorough")
    void aFamilyTakesTheNewRootThroughItsOwnUpdate() throws Exception {
        takeTheNewRoot(false);
    }

    private void takeTheNewRoot(boolean byHeirloom) throws Exception {
        try (InputStream in = ReleasedRootTest.class.getResourceAsStream("/released/root")) {
            Files.copy(in, files.path("old"));
        }
        Files.setPosixFilePermissions(files.path("old"), PosixFilePermissions.fromString("rwx------"));
        feed("create data::mine kept\nchild direct\nchild --indirect indirect\n", "old");
        Map<String, Bytes> offered = Offer.of(files.open("object")).values();
        assertThat(Offer.of(files.open("old")).values()).isNotEqualTo(offered);

        if (byHeirloom) {
            Workspace workspace = new Workspace(List.of(), files.path(".config"), files.path(".data"));
            apply(new Inheritance(workspace.relatives()).link(files.open("old"), files.open("object")));
            apply(new Inheritance(workspace.relatives()).update(files.open("direct")));
            apply(new Inheritance(workspace.relatives()).update(files.open("indirect")));
        } else {
            run("old", "update-from", "-D", "object");
            run("direct", "update");
            run("indirect", "update");
        }

        for (String name : new String[] {"old", "direct", "indirect"}) {
            assertThat(feed("create function::later 42\nlater\nmine\n", name)).isEqualTo("42\nkept\n");
            run(name, "mv", "function::later", "function::" + name);
            PerlObject object = files.open(name);
            assertThat(object.attributes()).containsAllEntriesOf(offered).containsKey("function::" + name);
            assertThat(object.isIndirect()).isEqualTo(name.equals("indirect"));
            assertThat(run(name, "state").strip()).isEqualTo(object.state());
        }
    }
}
