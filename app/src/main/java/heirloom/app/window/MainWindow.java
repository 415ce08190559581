package heirloom.app.window;

import heirloom.app.bench.BenchPane;
import heirloom.app.console.Consoles;
import heirloom.app.graph.GraphPane;
import heirloom.app.inspector.InspectorPane;
import heirloom.app.problems.ProblemsPane;
import heirloom.app.search.GoToBox;
import heirloom.app.search.SearchPane;
import heirloom.app.state.Address;
import heirloom.app.state.Benchwork;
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
import heirloom.model.workspace.Samples;
import heirloom.model.workspace.Templates;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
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
    private final ProblemsPane problems;
    private final SearchPane search;
    private final GoToBox goTo;
    private final TabPane bottom;
    private final Layout layout;
    private final Menus menus;
    private final Commands commands = new Commands();
    final GraphExport export;
    private final Running running;
    private final Consoles consoles;
    private final RunActions runs;
    private final Lazy<BenchPane> bench;
    private final Tab benchTab = new Tab("Bench");

    public MainWindow(Stage stage, Workbench workbench) {
        this.stage = stage;
        this.workbench = workbench;
        Theme.follow(workbench.preferences.dark);
        bottom = new TabPane();
        dialogs = new Dialogs(stage);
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
        running = new Running(workbench);
        consoles = new Consoles(bottom, workbench.preferences.dark, this::openShell);
        Benchwork benchwork = new Benchwork(workbench);
        runs = new RunActions(running, dialogs, files, consoles, benchwork);
        BenchActions benchActions = new BenchActions(workbench, benchwork, runs, navigator, this::revealBench);
        bench = new Lazy<>(() -> new BenchPane(benchwork, benchActions));
        ClassMenu classes = new ClassMenu(commands, benchActions, dialogs, this::open);
        tree = new TreePane(workbench, navigator, drags);
        problems = new ProblemsPane(workbench, navigator);
        search = new SearchPane(workbench, navigator);
        goTo = new GoToBox(workbench, navigator);
        BorderPane idle = new BorderPane();
        Lazy<WelcomePane> welcome = new Lazy<>(() -> new WelcomePane(this, workbench));
        idle.centerProperty()
                .bind(Bindings.isEmpty(pages.getTabs())
                        .and(workbench.progress.isEqualTo(0))
                        .and(stage.showingProperty())
                        .map(empty -> empty ? welcome.get() : null));
        pages.visibleProperty().bind(Bindings.isNotEmpty(pages.getTabs()));
        layout = new Layout(
                workbench.preferences,
                tree,
                new BorderPane(new StackPane(idle, pages), new Notices(workbench, files), null, null, null),
                new InspectorPane(workbench, navigator),
                bottom);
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
        stage.getIcons().add(Theme.logo());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            workbench.stop();
            benchwork.close();
            consoles.closeAll();
        });
        stage.setOnShown(event -> workbench.classes.whenCurrent(() -> history.offerRecovery(false)));
        layout.place(stage);
        workbench.selection.addListener((observable, old, selection) -> update());
        workbench.onChange(() -> update());
        stage.getScene().addPostLayoutPulseListener(commands::update);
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
                showProblems();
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

    void showGraph() {
        pages.showGraph();
    }

    void goTo() {
        goTo.open();
    }

    void showProblems() {
        showBottom(0);
        problems.focus();
    }

    void showBench() {
        revealBench();
        bench.get().focus();
    }

    private void revealBench() {
        showBottom(2);
    }

    void showSearch() {
        showBottom(1);
        search.focus();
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
        files.quit(() -> {
            layout.remember(stage);
            stage.close();
        });
    }

    private Scene scene() {
        IntegerBinding count = problems.count();
        Tab problemsTab = new Tab("", problems);
        problemsTab.textProperty().bind(count.map(n -> n.intValue() == 0 ? "Problems" : "Problems (" + n + ")"));
        List<Tab> fixed = List.of(problemsTab, new Tab("Search", search), benchTab);
        benchTab.setOnSelectionChanged(event -> benchTab.setContent(bench.get()));
        runs.bench().transcript.addListener((ListChangeListener<Benchwork.Line>) change -> {
            while (change.next()) {
                if (change.getAddedSubList().stream()
                        .anyMatch(line -> line.offer().isPresent())) {
                    revealBench();
                }
            }
        });
        fixed.forEach(tab -> tab.setClosable(false));
        bottom.getTabs().addAll(0, fixed);
        bottom.getSelectionModel().selectFirst();
        bottom.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        bottom.setId("bottom");
        BorderPane frame = new BorderPane(layout.root());
        frame.setTop(menus.bar);
        frame.setBottom(new StatusLine(workbench, pages, count, this::showProblems));
        StackPane.setAlignment(goTo, Pos.TOP_CENTER);
        StackPane root = new StackPane(frame, goTo);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            // Only in the tree does this key mean a whole attribute.
            if (event.getCode() == KeyCode.DELETE && !tree.isTreeFocused()) {
                event.consume();
            }
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> commands.update());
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
        scene.getStylesheets().add(Theme.styleSheet());
        return scene;
    }

    private void showBottom(int tab) {
        workbench.preferences.showBottom.set(true);
        bottom.getSelectionModel().select(tab);
        layout.root().applyCss();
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
}
