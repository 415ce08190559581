package heirloom.app.window;

import heirloom.app.bench.BenchPane;
import heirloom.app.console.ConsoleTab;
import heirloom.app.console.Consoles;
import heirloom.app.graph.GraphPane;
import heirloom.app.inspector.InspectorPane;
import heirloom.app.search.GoToBox;
import heirloom.app.state.Address;
import heirloom.app.state.BenchViewModel;
import heirloom.app.state.Job;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Running;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.Page;
import heirloom.app.tabs.Pages;
import heirloom.app.tree.TreePane;
import heirloom.app.ui.Drags;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.support.Lazy;
import heirloom.model.templates.Samples;
import heirloom.model.templates.Templates;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The window: it puts the panes together. */
public final class MainWindow {
    private static final int MOST_OVERVIEWS = 8;

    private final Stage stage;
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final Navigation navigator;
    private final Pages pages;
    private final FileActions files;
    private final TreePane tree;
    private final InspectorPane inspector;
    private final GoToBox goTo;
    final BottomPane bottom;
    final Palette palette;
    private final PaneArrangement layout;
    private final Menus menus;
    final Commands commands = new Commands();
    final GraphExport export;

    private final Consoles consoles;
    private final RunActions runs;
    private final BenchActions bench;

    /** The first files load on another core while the window is put together. */
    public MainWindow(Stage stage, Workbench workbench, List<Path> first) {
        this.stage = stage;
        this.workbench = workbench;
        open(first);
        Theme.follow(workbench.preferences.dark);
        dialogs = new Dialogs(stage);
        palette = new Palette(commands, dialogs);
        FamilyActions family = new FamilyActions(workbench, dialogs);
        navigator = new Navigation(workbench, dialogs, this::pages);
        Relinking relinking = new Relinking(workbench, family, new ClassActions(workbench, dialogs, navigator));
        Drags drags = new Drags(workbench.family, relinking);
        ContextMenu graphMenu = new ContextMenu();
        Lazy<GraphPane> graph = new Lazy<>(() -> new GraphPane(workbench, navigator, drags, graphMenu));
        pages = new Pages(workbench, navigator, this::closePage, graph::get, relinking);
        export = new GraphExport(workbench, dialogs, graph::get, pages);
        files = new FileActions(workbench, dialogs, navigator, pages);
        HistoryActions history = new HistoryActions(workbench, dialogs, navigator, this::open);
        bottom = new BottomPane(workbench, navigator, this::benchPane);
        consoles = new Consoles(bottom, workbench.preferences.dark, this::openShell, this::closeConsole);

        runs = new RunActions(new Running(workbench), dialogs, files, consoles, new BenchViewModel(workbench));
        bench = new BenchActions(workbench, runs.bench(), runs, navigator, bottom::revealBench);
        ClassMenu classes = new ClassMenu(commands, bench, dialogs, this::open);
        tree = new TreePane(workbench, navigator, drags);
        inspector = new InspectorPane(workbench, navigator);
        goTo = new GoToBox(workbench, navigator);
        layout = new PaneArrangement(workbench.preferences, tree, centre(), inspector, bottom);
        FamilyMenu familyMenu = new FamilyMenu(commands, relinking, export, pages::showGraph, graphMenu);
        menus = new Menus(
                this,
                files,
                new AttributeActions(workbench, dialogs, navigator, pages),
                runs,
                commands,
                familyMenu,
                history,
                classes);
        graphMenu.getItems().addAll(0, classes.contextItems());
        tree.setContextMenu(menus.treeMenu);
        stage.setScene(scene());

        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            workbench.stop();
            runs.bench().close();
            consoles.closeAll();
        });
        stage.setOnShown(event -> {
            // Files that opened before the window did could not take the focus then.
            if (!workbench.files.isEmpty()) {
                tree.focusTree();
            }
            Job.run(Theme::logo).then(stage.getIcons()::add);
            workbench.classes.whenCurrent(() -> history.offerRecovery(false));
        });
        layout.place(stage);
        workbench.selection.addListener((observable, old, selection) -> update());
        workbench.onChange(() -> update());
        stage.getScene().addPostLayoutPulseListener(commands::updateSoon);
        update();
    }

    /** Opens files and folders, and shows the overview of each object that was named. */
    public void open(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        int before = workbench.failures.size();
        workbench.open(paths, opened -> {
            opened.subjects().stream().limit(MOST_OVERVIEWS).forEach(object -> {
                if (object instanceof OpenObject child) {
                    workbench.openParents(child);
                }
                tree.expand(object);
                show(Address.of(object));
            });
            if (opened.named().size() <= 1) {
                tree.focusTree();
            }
            if (workbench.failures.size() > before) {
                bottom.showProblems();
            }
            opened.refused().stream().findFirst().ifPresent(problem -> Platform.runLater(() -> refuse(problem)));
        });
    }

    void show(Address address) {
        navigator.show(address);
    }

    /** Tells the user of a fault in Heirloom itself. */
    void crashed(Throwable failure) {
        workbench.status.set("Internal error, please report it: " + failure);
    }

    private Pages pages() {
        return pages;
    }

    TreePane tree() {
        return tree;
    }

    void chooseFiles() {
        open(dialogs.chooseFiles("Open Objects or Modules"));
    }

    void chooseFolder() {
        open(dialogs.chooseFolder("Open a Folder").stream().toList());
    }

    void newObject() {
        dialogs.chooseTarget("New Object", "object")
                .ifPresent(file -> Job.run(() -> Templates.createRoot(file))
                        .then(root -> open(List.of(file)))
                        .orElse(failure -> dialogs.failed("No object was made", failure)));
    }

    /** Opens the user's own copy of the samples, which is made the first time. */
    void openSamples() {
        workbench.status.set("Preparing the samples\u2026");
        Job.run(() -> Samples.provide(workbench.preferences.samplesFolder))
                .then(folder -> open(List.of(folder)))
                .orElse(failure -> dialogs.failed("The samples were not opened", failure));
    }

    private void openShell() {
        workbench.selectedObject().ifPresentOrElse(runs::shell, () -> workbench.status.set("Select an object first"));
    }

    private void closeConsole(ConsoleTab tab) {
        runs.close(tab);
    }

    void showGraph() {
        pages.showGraph();
    }

    void goTo() {
        goTo.open();
    }

    void showInspector() {
        workbench.preferences.showInspector.set(true);
        inspector.applyCss();
        Objects.requireNonNullElse(inspector.lookup(".hyperlink"), inspector).requestFocus();
    }

    void about() {
        String version =
                Objects.requireNonNullElse(MainWindow.class.getPackage().getImplementationVersion(), "");
        dialogs.ask(
                "Heirloom " + version,
                "A workbench for Perl objects and what they inherit, under the MIT licence.\n\n"
                        + "Self-modifying Perl objects and their file format are the work of Spencer Tipping.");
    }

    void quit() {
        Runnable close = () -> {
            layout.remember(stage);
            stage.close();
        };
        runs.whenExpendable(consoles.all(), "Stop and Quit", () -> files.quit(close));
    }

    private Scene scene() {

        BorderPane frame = new BorderPane(layout.root());
        frame.setTop(menus.bar);
        frame.setBottom(new StatusLine(workbench, pages, bottom.problems.count(), bottom::showProblems));
        StackPane.setAlignment(goTo, Pos.TOP_CENTER);
        StackPane root = new StackPane(frame, goTo);
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> commands.update());
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isControlDown()
                    || event.isMetaDown()
                    || event.isAltDown()
                    || event.getText().isEmpty()
                    || event.getCode() == KeyCode.DELETE) {
                commands.update();
            }
        });
        root.addEventHandler(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
            }
        });
        root.addEventHandler(DragEvent.DRAG_DROPPED, event -> {
            open(event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
        Scene scene = new Scene(root, layout.width(), layout.height());
        Theme.dress(scene, workbench.preferences.textSize);
        return scene;
    }

    private void closePage(Page page) {
        files.closePage(page);
    }

    private void refuse(Problem problem) {
        dialogs.failed(problem.file().getFileName() + " was not opened", new RefusedException(problem));
    }

    private void update() {
        commands.update();
        workbench.selectedFile().ifPresent(file -> dialogs.startBeside(file.path()));
        stage.setTitle(workbench
                .selectedFile()
                .map(file -> file.label() + (file.unsaved().get() ? " \u25cf" : "") + " \u2013 Heirloom")
                .orElse("Heirloom"));
    }

    private Region centre() {
        BorderPane idle = new BorderPane();
        Lazy<WelcomePane> welcome = new Lazy<>(() -> new WelcomePane(this, workbench));
        idle.centerProperty()
                .bind(Bindings.isEmpty(pages.getTabs())
                        .and(workbench.progress.isEqualTo(0))
                        .and(stage.showingProperty())
                        .map(empty -> empty ? welcome.get() : null));
        pages.visibleProperty().bind(Bindings.isNotEmpty(pages.getTabs()));
        return new BorderPane(new StackPane(idle, pages), new Notices(workbench, files), null, null, null);
    }

    private BenchPane benchPane() {
        return new BenchPane(runs.bench(), bench);
    }
}
