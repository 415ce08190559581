package heirloom.app.window;

import heirloom.app.editor.CodeEditor;
import heirloom.app.state.Address;
import heirloom.app.state.OpenFile;
import heirloom.app.state.Preferences;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.EditorPage;
import heirloom.app.tabs.MemberPage;
import heirloom.app.tabs.Pages;
import heirloom.app.tabs.SourcePage;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Every command with its key, and the menus and toolbar that show them. */
final class Menus {
    final HBox bar = Css.styled(new HBox(), "top-bar");
    final ContextMenu treeMenu = new ContextMenu();

    private final MainWindow window;
    private final Workbench workbench;
    private final Pages pages;
    private final Commands commands;
    private final ClassMenu classes;
    private final List<Button> tools = new ArrayList<>();

    Menus(
            MainWindow window,
            FileActions files,
            AttributeActions attributes,
            RunActions runs,
            Commands commands,
            FamilyMenu family,
            HistoryActions history,
            ClassMenu classes) {
        this.classes = classes;
        this.commands = commands;
        this.window = window;
        this.workbench = files.workbench();
        this.pages = files.pages();
        Command goTo =
                commands.when(() -> !workbench.files.isEmpty(), "Go to Anything\u2026", "Shortcut+P", window::goTo);
        MenuBar menus = new MenuBar(
                fileMenu(files, history),
                editMenu(attributes),
                attributeMenu(attributes),
                family.menu,
                runMenu(runs),
                viewMenu(),
                goMenu(goTo),
                helpMenu());
        family.menu.getItems().addAll(3, List.of(classes.newSubclass.menuItem(), classes.override.menuItem()));
        treeMenu.getItems().addAll(0, classes.contextItems());
        treeMenu.setOnShowing(event -> hideIdleSeparators(treeMenu));
        menus.setUseSystemMenuBar(true);
        Button search = Css.styled(goTo.button(Feather.SEARCH), "go-to-button");
        search.getStyleClass().removeAll("button-icon", "flat");
        search.setText("Go to anything    " + goTo.keyText());
        bar.getChildren().add(Controls.rigid(menus));
        bar.getChildren().addAll(tools);
        bar.getChildren().add(family.showGraph.button(Feather.SHARE_2));
        bar.getChildren().addAll(Controls.spacer(), search, new TrustButton(workbench, runs));
    }

    private Menu fileMenu(FileActions files, HistoryActions history) {
        Command open = commands.always("Open\u2026", "Shortcut+O", window::chooseFiles);
        Command save = commands.on(
                () -> workbench.selectedFile().filter(object -> object.unsaved().get()),
                "Save",
                "Shortcut+S",
                object -> files.save(List.of(object), () -> {}));
        Command close = commands.on(workbench::selectedFile, "Close File", "Shortcut+Shift+W", files::closeFile);
        Command reload = commands.on(workbench::selectedFile, "Reload from Disk", "F5", files::reload);
        tools.addAll(List.of(open.button(Feather.FOLDER), save.button(Feather.SAVE)));
        treeMenu.getItems()
                .addAll(new SeparatorMenuItem(), save.contextItem(), reload.contextItem(), close.contextItem());
        return menu(
                "_File",
                commands.always("New Object\u2026", "Shortcut+Shift+M", window::newObject)
                        .menuItem(),
                classes.newClass.menuItem(),
                open.menuItem(),
                commands.always("Open Folder\u2026", "Shortcut+Shift+O", window::chooseFolder)
                        .menuItem(),
                recentMenu(),
                commands.always("Open the Samples", "", window::openSamples).menuItem(),
                new SeparatorMenuItem(),
                save.menuItem(),
                commands.when(
                                () -> !workbench.unsavedFiles().isEmpty(),
                                "Save All",
                                "Shortcut+Shift+S",
                                () -> files.save(workbench.unsavedFiles(), () -> {}))
                        .menuItem(),
                commands.on(workbench::selectedFile, "Save As\u2026", "", files::saveAs)
                        .menuItem(),
                commands.on(workbench::selectedFile, "Save a Copy\u2026", "", files::saveCopy)
                        .menuItem(),
                reload.menuItem(),
                historyMenu(history),
                new SeparatorMenuItem(),
                commands.on(pages::active, "Close Tab", "Shortcut+W", files::closePage)
                        .menuItem(),
                close.menuItem(),
                commands.when(
                                () -> !workbench.files.isEmpty() || !workbench.failures.isEmpty(),
                                "Close All",
                                "",
                                files::closeAll)
                        .menuItem(),
                new SeparatorMenuItem(),
                commands.always("Quit", "Shortcut+Q", window::quit).menuItem());
    }

    private Menu historyMenu(HistoryActions history) {
        Command ofFile = commands.on(
                workbench::selectedFile, "History of This File\u2026", "Shortcut+H", file -> history.show(file, ""));
        Command ofMember = commands.on(
                () -> workbench
                        .selection
                        .get()
                        .filter(address -> HistoryActions.partOf(address).isPresent()),
                "History of This Member\u2026",
                "Shortcut+Shift+H",
                address -> history.show(
                        address.subject().file(), HistoryActions.partOf(address).orElseThrow()));
        treeMenu.getItems().addAll(new SeparatorMenuItem(), ofFile.contextItem(), ofMember.contextItem());
        return menu(
                "History",
                ofFile.menuItem(),
                ofMember.menuItem(),
                commands.always("Recover Unsaved Work\u2026", "", () -> history.offerRecovery(true))
                        .menuItem(),
                commands.always("Clear All History\u2026", "", history::clearAll)
                        .menuItem());
    }

    private Menu recentMenu() {
        Preferences preferences = workbench.preferences;
        Menu menu = new Menu("Open Recent");
        Runnable fill = () -> {
            menu.getItems()
                    .setAll(preferences.recent.stream()
                            .map(path -> new Command(path, "", () -> true, () -> window.open(List.of(Path.of(path))))
                                    .menuItem())
                            .toList());
            menu.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            new Command("Clear", "", () -> true, preferences::clearRecent).menuItem());
            menu.setDisable(preferences.recent.isEmpty());
        };
        preferences.recent.addListener((ListChangeListener<String>) change -> fill.run());
        fill.run();
        return menu;
    }

    /** Undo takes back typing while an editor has the focus and has any; otherwise the object's last change. */
    private Menu editMenu(AttributeActions attributes) {
        Supplier<Optional<CodeEditor>> typing = () -> editor().filter(Controls::hasFocus);
        Supplier<Optional<Runnable>> undoStep = () -> typing.get()
                .filter(editor -> editor.area().isUndoAvailable())
                .<Runnable>map(editor -> editor.area()::undo)
                .or(() -> workbench
                        .selectedFile()
                        .filter(object -> !object.drafts().isEmpty()
                                || object.document().get().undoable().isPresent())
                        .map(object -> () -> attributes.undo(object)));
        Supplier<Optional<Runnable>> redoStep = () -> typing.get()
                .filter(editor -> editor.area().isRedoAvailable())
                .<Runnable>map(editor -> editor.area()::redo)
                .or(() -> workbench.selectedFile().filter(Menus::canRedo).map(object -> () -> attributes.redo(object)));
        Command undo = commands.on(undoStep, "Undo", "Shortcut+Z", Runnable::run);
        Command redo = commands.on(redoStep, "Redo", "Shortcut+Shift+Z", Runnable::run);
        tools.addAll(List.of(undo.button(Feather.CORNER_UP_LEFT), redo.button(Feather.CORNER_UP_RIGHT)));
        Supplier<Optional<CodeEditor>> writable =
                () -> typing.get().filter(editor -> editor.area().isEditable());
        return menu(
                "_Edit",
                undo.menuItem(),
                redo.menuItem(),
                new SeparatorMenuItem(),
                commands.on(
                                writable,
                                "Cut",
                                "Shortcut+X",
                                editor -> editor.area().cut())
                        .menuItem(),
                commands.on(
                                typing,
                                "Copy",
                                "Shortcut+C",
                                editor -> editor.area().copy())
                        .menuItem(),
                commands.on(
                                writable,
                                "Paste",
                                "Shortcut+V",
                                editor -> editor.area().paste())
                        .menuItem(),
                new SeparatorMenuItem(),
                commands.on(this::editor, "Find\u2026", "Shortcut+F", editor -> editor.find(false))
                        .menuItem(),
                commands.on(this::editor, "Replace\u2026", "Shortcut+R", editor -> editor.find(true))
                        .menuItem(),
                commands.on(this::editor, "Find Next", "F3", editor -> editor.findAgain(true))
                        .menuItem(),
                commands.on(this::editor, "Find Previous", "Shift+F3", editor -> editor.findAgain(false))
                        .menuItem(),
                commands.always("Search All Files\u2026", "Shortcut+Shift+F", window.bottom::showSearch)
                        .menuItem());
    }

    private Menu attributeMenu(AttributeActions actions) {
        Supplier<Optional<Address>> member =
                () -> inObject().filter(address -> address.member().isPresent());
        Supplier<Optional<Address>> attribute =
                () -> member.get().filter(address -> !address.name().equals(PerlObject.FREE_DATA));
        Command create = commands.on(this::inObject, "New Attribute\u2026", "Shortcut+N", actions::create);
        Command delete = commands.on(attribute, "Delete", "Delete", actions::delete);
        List<Command> all = List.of(
                create,
                commands.on(
                        workbench::selectedObject, "New Namespace\u2026", "Shortcut+Shift+N", actions::defineNamespace),
                commands.on(attribute, "Rename\u2026", "F2", actions::rename),
                commands.on(attribute, "Duplicate\u2026", "Shortcut+D", actions::copy),
                delete,
                commands.on(this::inObject, "Import from File\u2026", "Shortcut+I", actions::importFile),
                commands.on(member, "Export to File\u2026", "Shortcut+Shift+E", actions::export));
        tools.add(create.button(Feather.FILE_PLUS));
        treeMenu.getItems().addAll(0, all.stream().map(Command::contextItem).toList());
        // Only in the tree does the key for deleting mean a whole attribute.
        Menu menu = menu(
                "_Attribute",
                all.stream()
                        .map(command -> command.equals(delete)
                                ? command.menuItemWithKeyIn(window.tree().rows())
                                : command.menuItem())
                        .toArray(MenuItem[]::new));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        commands.on(
                                        () -> pages.active(MemberPage.class).filter(MemberPage::awaitsOverride),
                                        "Override Inherited",
                                        "Shortcut+E",
                                        MemberPage::override)
                                .menuItem());
        return menu;
    }

    private Menu runMenu(RunActions runs) {
        Command function = commands.on(
                () -> workbench.selection.get().filter(RunActions::isFunction),
                "Run Function\u2026",
                "F9",
                runs::function);
        Command shell = commands.on(workbench::selectedObject, "Open Shell", "Shortcut+T", runs::shell);
        tools.addAll(List.of(function.button(Feather.PLAY), shell.button(Feather.TERMINAL)));
        treeMenu.getItems().addAll(0, List.of(function.contextItem(), shell.contextItem(), new SeparatorMenuItem()));
        return menu(
                "_Run",
                function.menuItem(),
                shell.menuItem(),
                new SeparatorMenuItem(),
                classes.running.get(0).menuItem(),
                classes.running.get(1).menuItem(),
                classes.running.get(2).menuItem(),
                new SeparatorMenuItem(),
                commands.on(
                                () -> runs.bench().busy.get()
                                        ? Optional.<Runnable>of(runs.bench()::stop)
                                        : runs.consoles().stoppable().<Runnable>map(tab -> tab::stop),
                                "Stop",
                                "Shortcut+Shift+X",
                                Runnable::run)
                        .menuItem(),
                new SeparatorMenuItem(),
                commands.on(workbench::selectedFile, "Trust in This Folder\u2026", "", runs::reviewTrust)
                        .menuItem());
    }

    private Menu viewMenu() {
        Preferences preferences = workbench.preferences;
        return menu(
                "_View",
                toggle("Inherited Members", "Shortcut+Shift+I", preferences.showInherited),
                toggle("Inspector", "Shortcut+Shift+B", preferences.showInspector),
                toggle("Bottom Pane", "Shortcut+J", preferences.showBottom),
                new SeparatorMenuItem(),
                toggle("Wrap Lines", "Shortcut+Shift+L", preferences.wrapLines),
                toggle("Dark Theme", "Shortcut+Shift+D", preferences.dark),
                new SeparatorMenuItem(),
                commands.always("Larger Text", "Shortcut+Equals", () -> Theme.zoom(preferences.textSize, 1))
                        .menuItem(),
                commands.always("Smaller Text", "Shortcut+Minus", () -> Theme.zoom(preferences.textSize, -1))
                        .menuItem(),
                commands.always(
                                "Usual Text Size",
                                "Shortcut+0",
                                () -> preferences.textSize.set(Preferences.USUAL_TEXT_SIZE))
                        .menuItem());
    }

    private Menu goMenu(Command goTo) {
        return menu(
                "_Go",
                goTo.menuItem(),
                commands.on(
                                workbench::selectedSubject,
                                "Overview",
                                "Shortcut+U",
                                subject -> window.show(Address.of(subject)))
                        .menuItem(),
                commands.on(() -> pages.active(SourcePage.class), "Definition", "F12", SourcePage::followCaret)
                        .menuItem(),
                commands.on(this::editor, "Matching Bracket", "Shortcut+M", CodeEditor::jumpToBracket)
                        .menuItem(),
                new SeparatorMenuItem(),
                commands.when(() -> pages.getTabs().size() > 1, "Next Tab", "Shortcut+Page Down", () -> pages.turn(1))
                        .menuItem(),
                commands.when(
                                () -> pages.getTabs().size() > 1,
                                "Previous Tab",
                                "Shortcut+Page Up",
                                () -> pages.turn(-1))
                        .menuItem(),
                new SeparatorMenuItem(),
                commands.always("Tree", "Shortcut+1", window.tree()::focusTree).menuItem(),
                commands.always("Tree Filter", "Shortcut+L", window.tree()::focusFilter)
                        .menuItem(),
                commands.on(pages::active, "Editor", "Shortcut+2", page -> pages.focus())
                        .menuItem(),
                commands.always("Problems", "Shortcut+3", window.bottom::showProblems)
                        .menuItem(),
                commands.always("Bench", "Shortcut+4", window.bottom::showBench).menuItem(),
                commands.always("Inspector", "Shortcut+5", window::showInspector)
                        .menuItem());
    }

    private Menu helpMenu() {
        return menu(
                "_Help",
                commands.always("Run a Command\u2026", "Shortcut+Shift+P", window.palette::choose)
                        .menuItem(),
                commands.always("Keyboard Shortcuts", "F1", window.palette::listKeys)
                        .menuItem(),
                new SeparatorMenuItem(),
                commands.always("About Heirloom", "", window::about).menuItem());
    }

    private Optional<CodeEditor> editor() {
        return pages.active(EditorPage.class).flatMap(EditorPage::editor);
    }

    private Optional<Address> inObject() {
        return workbench.selection.get().filter(Address::isInObject);
    }

    /** Taking a draft in would start a new line of history, with nothing to redo. */
    private static boolean canRedo(OpenFile<?> object) {
        return object.drafts().isEmpty() && object.document().get().redoable().isPresent();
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

    /** The command is for the palette; the menu has a check mark. */
    private MenuItem toggle(String text, String key, BooleanProperty property) {
        commands.always("Switch " + text, key, () -> property.set(!property.get()));
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(Keys.of(key));
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }
}
