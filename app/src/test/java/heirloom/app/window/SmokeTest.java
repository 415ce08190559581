package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.command.Command;
import heirloom.app.command.Keys;
import heirloom.app.task.Tasks;
import heirloom.model.storage.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** The one test of the real window in every build. The others are tagged {@code thorough}. */
class SmokeTest extends WindowDriver {
    /** Of 768 pixels, a desktop's panel, the title and the menu bar take the rest. */
    private static final double ROOM_FOR_A_MENU = 660;

    @Test
    void openEditSaveAndDragToLink() throws Exception {
        files.write("Animal.pm", "package Animal;\nsub speak { 'noise' }\n1;\n");
        files.write("Dog.pm", "package Dog;\n1;\n");
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes");
        write("A ");
        await("the unsaved mark", () -> tabs().contains("data::notes \u25cf"));
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("A First line");

        interact(() -> models.opener.open(List.of(files.path("Animal.pm"), files.path("Dog.pm"))));
        await("the classes", () -> tabs().contains("Dog"));
        shortcut(KeyCode.G);
        hover(node("Dog"), node("Animal"));
        release(MouseButton.PRIMARY);
        click("Apply and Save");
        see("Saved Dog.pm");
        assertThat(files.read("Dog.pm")).contains("use parent", "Animal");

        interact(() -> {
            stage.hide();
            models.preferences.dark.set(true);
        });
        await("any write", Tasks.JAVAFX::isIdle);
        assertThat(Settings.load(home).flag("dark", false))
                .as("written after the window closed")
                .isFalse();
    }

    /** Panes register commands too, so only the window has them all. */
    @Test
    void everyCommandIsInAMenuWithAKeyOfItsOwn() {
        List<String> registered =
                models.commands.all().stream().map(Command::name).toList();
        assertThat(MenuLayout.BAR.stream().flatMap(SmokeTest::commandsOf).distinct())
                .containsExactlyInAnyOrderElementsOf(registered);
        assertThat(Stream.of(
                                MenuLayout.TREE_MENU.stream(),
                                MenuLayout.GRAPH_MENU.stream(),
                                MenuLayout.TOOLBAR.stream().map(Map.Entry::getKey),
                                MenuLayout.MENUS.keySet().stream())
                        .flatMap(names -> names.flatMap(SmokeTest::commandsOf)))
                .isSubsetOf(registered);

        for (boolean mac : List.of(false, true)) {
            assertThat(models.commands.all().stream()
                            .map(Command::key)
                            .filter(key -> !key.isEmpty())
                            .map(key -> Keys.of(key, mac)))
                    .hasSizeGreaterThan(50)
                    .doesNotHaveDuplicates()
                    .noneMatch(key -> key.getAlt() == KeyCombination.ModifierValue.DOWN
                            && key.getControl() == KeyCombination.ModifierValue.DOWN);
        }
    }

    /** A menu that has no room beneath the bar is drawn over it, and the click that opens it can choose an item. */
    @Test
    void everyMenuFitsBeneathTheBarOfALaptopsScreen() {
        for (Menu menu :
                fx(() -> List.copyOf(lookup(".menu-bar").queryAs(MenuBar.class).getMenus()))) {
            interact(menu::show);
            await(
                    menu.getText() + " to open",
                    () -> menu.getItems().get(0).getParentPopup().isShowing());
            assertThat(fx(() -> menu.getItems().get(0).getParentPopup().getHeight()))
                    .as(menu.getText())
                    .isBetween(50.0, ROOM_FOR_A_MENU);
            interact(menu::hide);
        }
    }

    private static Stream<String> commandsOf(String name) {
        if (MenuLayout.MENUS.containsKey(name)) {
            return MenuLayout.MENUS.get(name).stream().flatMap(SmokeTest::commandsOf);
        }
        return name.equals("-") || name.equals(MenuLayout.RECENT) ? Stream.empty() : Stream.of(name);
    }
}
