package heirloom.app.window;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

@Tag("thorough")
class BenchWindowTest extends WindowDriver {
    @Test
    void fromANewClassToAReleasedInstance() throws Exception {
        open("heir");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        enter("#class-name", "Animal");
        click("Count its instances");
        enter("#fields", "name");
        await(
                "the preview",
                () -> lookup(".new-class .code-area")
                        .<CodeArea>query()
                        .getText()
                        .contains("sub name {"));
        click("Create");
        await("the class", () -> tabs().contains("Animal"));
        files.write("lib/Dog.pm", "package Dog;\nuse strict;\nsub speak { 'Woof, says ' . shift->name }\n1;\n");
        interact(() -> models.opener.open(List.of(files.path("lib/Dog.pm"))));
        await("the other", () -> tabs().contains("Dog"));

        drag(find("Dog")).moveBy(0, -12).dropTo(find("Animal"));
        click("Apply and Save");
        see("Saved Dog.pm");
        click("Dog");
        type(KeyCode.F8);
        click("Trust and Run");
        fill("#arguments", "name => 'Rex'");
        see("'Rex'");

        call("Animal", "name", "'Fido'");
        find("changed");
        call("Dog", "speak", "");
        see("= 'Woof, says Fido'");
        click("Release");
        see("Animal::DESTROY ran");
    }

    @Test
    void perlConfirmsParentsAnErrorLeadsToItsLineAndASaveOffersAReload() throws Exception {
        files.write(
                "Odd.pm",
                "package Odd;\nour @ISA = ucfirst 'exporter';\nsub new { bless {} }\nsub fail { die 'no' }\n1;\n");
        snapshot().workspace().perl().trust().set(files.folder(), true);
        interact(() -> models.opener.open(List.of(files.path("Odd.pm"))));
        see("Its parents are uncertain");
        push(KeyCode.SHIFT, KeyCode.F9);
        find("Parents, observed");
        push(KeyCode.SHIFT, KeyCode.F8);
        fill("#arguments", "");
        see("Failed: an empty subclass's new gave an instance of Odd");

        clickOn("#expression").write("Odd->fail").type(KeyCode.ENTER);
        click("Odd.pm:4");
        editor();
        write("sub more { 42 } ");
        shortcut(KeyCode.S);
        click("Reload");
        clickOn("#expression").write("Odd->more").type(KeyCode.ENTER);
        see("= 42");
    }

    private void enter(String field, String text) {
        await(field, () -> lookup(field).tryQuery().isPresent());
        clickOn(field).write(text);
    }

    private void call(String className, String method, String arguments) {
        click("Call\u2026");
        for (String text : List.of(className, method)) {
            Callable<Optional<Node>> item = () -> lookup(".menu-item .label")
                    .match((Labeled label) -> text.equals(label.getText()))
                    .tryQuery();
            await(text, () -> item.call().isPresent());
            clickOn(fx(item).orElseThrow(), Motion.HORIZONTAL_FIRST);
        }
        fill("#arguments", arguments);
    }
}
