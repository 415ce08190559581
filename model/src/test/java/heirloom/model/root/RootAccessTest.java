package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.Fixtures;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** No file that the root writes of itself is open to more people than the object is. */
class RootAccessTest extends RootDriver {
    private static final String PRIVATE = "user::rwx\ngroup::---\nother::---\n\n";

    private Result shell(String script) throws Exception {
        Fixtures.awaitRunnable(files.folder());
        return finish(
                new ProcessBuilder("sh", "-ec", script)
                        .directory(files.folder().toFile())
                        .start(),
                "");
    }

    private void given(String script) throws Exception {
        assumeTrue(shell(script).status() == 0, "needs access lists, or to be root");
    }

    private String rights(String name) throws Exception {
        return shell("getfacl -c " + name).out();
    }

    @Test
    void aSaveKeepsTheListAndRelativesArePrivate() throws Exception {
        given("chmod 700 object; setfacl -m u:nobody:rw object");
        String before = rights("object");

        assertThat(attempt("object", "create", "data::x", "1")).isEqualTo(new Result(0, "", ""));
        run("object", "child", "kid");
        run("object", "clone", "twin");
        refused("object", "create", "function::bad", "if (");

        assertThat(rights("object")).isEqualTo(before).contains("user:nobody:rw-");
        assertThat(rights("kid")).isEqualTo(PRIVATE);
        assertThat(rights("twin")).isEqualTo(PRIVATE);
        assertThat(rights("object.failed-*")).isEqualTo(PRIVATE);
    }

    @Test
    void aFoldersDefaultListAddsNothing() throws Exception {
        given("chmod 750 object; setfacl -d -m u:nobody:rwx .");
        String before = rights("object");

        run("object", "create", "data::x", "1");
        shell("umask 022; ./object child kid");

        assertThat(rights("object")).isEqualTo(before);
        assertThat(rights("kid")).isEqualTo(before);
    }

    @Test
    void aListThatCannotBeCopiedLeavesTheFileToItsOwner() throws Exception {
        files.set("object", "library::elsewhere", "*access::call_number = sub { return };");
        given("chmod 700 object; setfacl -m u:nobody:rw object");

        assertThat(attempt("object", "create", "data::x", "1").err()).contains("fewer rights");

        assertThat(rights("object")).isEqualTo(PRIVATE);
    }

    @Test
    void anotherGroupDoesNotGetTheRightsOfOneThatCannotBeKept() throws Exception {
        given("chmod 777 .; chown nobody:daemon object; chmod 770 object; command -v setpriv getfacl");
        String asNobody = "setpriv --reuid nobody --regid nogroup --clear-groups ./object ";

        Result child = shell(asNobody + "child kid");
        Result save = shell(asNobody + "create data::x 1");

        assertThat(child.status()).as(child.err()).isZero();
        assertThat(rights("kid")).isEqualTo(PRIVATE);
        assertThat(rights("object")).isEqualTo(PRIVATE);
        assertThat(save.err()).contains("fewer rights");
    }

    @Test
    void aSaveSaysWhenItCutsAHardLink() throws Exception {
        Files.createLink(files.path("other"), files.path("object"));

        assertThat(attempt("object", "create", "data::x", "1").err()).contains("warning", "hard link");
        assertThat(attempt("object", "create", "data::y", "1")).isEqualTo(new Result(0, "", ""));
    }
}
