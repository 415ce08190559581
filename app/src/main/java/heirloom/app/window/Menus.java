package heirloom.app.window;

import static heirloom.app.ui.Css.styled;

import heirloom.app.command.Command;
import heirloom.app.command.CommandRegistry;
import heirloom.app.command.Keys;
import heirloom.app.files.FileOpener;
import heirloom.app.settings.Preferences;
import heirloom.app.ui.Controls;
import heirloom.model.text.LongPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Makes the menus and the toolbar from {@link MenuLayout}. */
record Menus(CommandRegistry commands, Preferences preferences, FileOpener opener) {
    /** Only in the tree does this key mean a whole attribute. As a menu's key, macOS would take it from every pane. */
    private static final String TREE_ONLY = "attribute.delete";

    /** In ems. */
    private static final int NARROW = 80;

    /** Returns the menus, the tools and the way to anything, in a row that has room for more at its end. */
    HBox bar() {
        MenuBar menus = new MenuBar(MenuLayout.BAR.stream().map(this::menu).toArray(Menu[]::new));
        menus.setUseSystemMenuBar(true);
        HBox bar = styled(new HBox(Controls.rigid(menus)), "top-bar");
        bar.setMinWidth(0);
        // A narrow window loses the tools from the right, as the menus have them all.
        HBox tools = Controls.yielding(styled(new HBox(), "tools"));
        MenuLayout.TOOLBAR.forEach(tool ->
                tools.getChildren().add(Controls.rigid(button(commands.get(tool.getKey()), tool.getValue()))));
        tools.getChildren()
                .forEach(tool -> tool.visibleProperty()
                        .bind(Bindings.createBooleanBinding(
                                () -> tool.getLayoutX() + tool.getLayoutBounds().getWidth() <= tools.getWidth(),
                                tool.layoutXProperty(),
                                tools.widthProperty())));
        bar.getChildren().add(tools);
        Command goTo = commands.get("go.anything");
        Button search = styled(button(goTo, Feather.SEARCH), "go-to-button");
        search.getStyleClass().removeAll("button-icon", "flat");
        search.textProperty()
                .bind(bar.widthProperty()
                        .map(width -> width.doubleValue() < NARROW * preferences.textSize.get()
                                ? ""
                                : "Go to anything    " + Keys.displayText(goTo.key())));
        bar.getChildren().add(Controls.rigid(search));
        return bar;
    }

    void attachTo(Control tree) {
        tree.setContextMenu(contextMenu(MenuLayout.TREE_MENU));
        Command delete = commands.get(TREE_ONLY);
        KeyCombination key = Keys.of(delete.key());
        tree.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (key.match(event)) {
                event.consume();
                delete.run();
            }
        });
    }

    /** Its items have no keys, which would otherwise be registered twice, and are there only while they can be done. */
    ContextMenu contextMenu(List<String> names) {
        ContextMenu menu = new ContextMenu();
        for (String name : names) {
            MenuItem item = name.equals("-")
                    ? new SeparatorMenuItem()
                    : Controls.item(commands.get(name).text(), commands.get(name)::run);
            if (!name.equals("-")) {
                item.visibleProperty().bind(commands.get(name).enabled());
            }
            menu.getItems().add(item);
        }
        menu.setOnShowing(event -> hideIdleSeparators(menu));
        return menu;
    }

    private Menu menu(String title) {
        return new Menu(
                title,
                null,
                Objects.requireNonNull(MenuLayout.MENUS.get(title)).stream()
                        .map(this::item)
                        .toArray(MenuItem[]::new));
    }

    private MenuItem item(String name) {
        if (name.equals("-")) {
            return new SeparatorMenuItem();
        } else if (name.equals(MenuLayout.RECENT)) {
            return recentMenu();
        } else if (MenuLayout.MENUS.containsKey(name)) {
            return menu(name);
        }
        Command command = commands.get(name);
        MenuItem item = command.checked()
                .map(on -> Controls.checkItem(command.text(), on))
                .orElseGet(() -> Controls.item(command.text(), command::run));
        item.disableProperty().bind(command.enabled().not());
        item.setAccelerator(command.key().isEmpty() || name.equals(TREE_ONLY) ? null : Keys.of(command.key()));
        return item;
    }

    private Menu recentMenu() {
        Menu menu = new Menu(MenuLayout.RECENT);
        Runnable fill = () -> {
            menu.getItems()
                    .setAll(preferences.recent.stream()
                            .map(path ->
                                    Controls.item(LongPaths.shortened(path), () -> opener.open(List.of(Path.of(path)))))
                            .toList());
            menu.getItems().addAll(new SeparatorMenuItem(), Controls.item("Clear", preferences::clearRecent));
            menu.setDisable(preferences.recent.isEmpty());
        };
        preferences.recent.addListener((ListChangeListener<String>) change -> fill.run());
        fill.run();
        return menu;
    }

    private static Button button(Command command, Ikon ikon) {
        Button button = Controls.iconButton(
                ikon,
                command.text().replace("\u2026", "") + " (" + Keys.displayText(command.key()) + ")",
                command::run);
        button.setFocusTraversable(false);
        button.disableProperty().bind(command.enabled().not());
        return button;
    }

    /** Hides each separator that has no item in view between it and the one before. */
    private static void hideIdleSeparators(ContextMenu menu) {
        boolean due = false;
        for (MenuItem item : menu.getItems()) {
            if (item instanceof SeparatorMenuItem) {
                item.setVisible(due);
                due = false;
            } else {
                due |= item.isVisible();
            }
        }
    }
}
