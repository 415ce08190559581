package heirloom.app.window;

import com.fasterxml.jackson.databind.JsonNode;
import heirloom.app.classes.ClassPages;
import heirloom.app.classes.NewClassDialog;
import heirloom.app.classes.NewClassViewModel;
import heirloom.app.classes.PodLinkActions;
import heirloom.app.command.CommandRegistry;
import heirloom.app.console.Consoles;
import heirloom.app.dialog.Dialogs;
import heirloom.app.family.Drags;
import heirloom.app.files.NoticeBar;
import heirloom.app.files.NoticeViewModel;
import heirloom.app.files.WelcomePane;
import heirloom.app.graph.GraphExport;
import heirloom.app.graph.GraphPane;
import heirloom.app.history.HistoryActions;
import heirloom.app.history.TimelineDialog;
import heirloom.app.inspector.InspectorPane;
import heirloom.app.objects.ObjectPages;
import heirloom.app.objects.SecretsBar;
import heirloom.app.refactor.PossibleUsesDialog;
import heirloom.app.refactor.PossibleUsesViewModel;
import heirloom.app.review.BatchDialog;
import heirloom.app.review.BatchViewModel;
import heirloom.app.review.ReviewDialog;
import heirloom.app.review.ReviewViewModel;
import heirloom.app.search.GoToBox;
import heirloom.app.search.SearchPane;
import heirloom.app.settings.Preferences;
import heirloom.app.settings.Theme;
import heirloom.app.tabs.AssistCommands;
import heirloom.app.tabs.EditCommands;
import heirloom.app.tabs.Pages;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.app.tree.TreePane;
import heirloom.app.trust.TrustButton;
import heirloom.model.document.OpenFile;
import heirloom.model.outline.Address;
import heirloom.model.storage.ErrorLog;
import heirloom.model.support.Lazy;
import heirloom.model.workspace.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window: it gives each view model its pane, and puts the panes together. */
public final class MainWindow implements ViewModels.Views {
    final ViewModels models;
    final Drags drags;
    final GraphExport export;
    final BottomPane bottom;

    private final Stage stage;
    private final Dialogs dialogs;
    private final CommandRegistry commands;
    private final Pages pages;
    private final PaneArrangement arrangement;
    private final LastSession lastSession;

    /** Opens a web address. Only a running application can. */
    Consumer<String> browser = address -> {};

    public MainWindow(Stage stage, Workspace workspace, Preferences preferences, List<Path> first) {
        this.stage = stage;
        Failures.logTo(new ErrorLog(workspace.dataFolder()));
        dialogs = new Dialogs(stage);
        models = new ViewModels(workspace, preferences, Tasks.JAVAFX, dialogs, this, first);
        commands = models.commands;
        Theme.follow(preferences.dark);

        Menus menus = new Menus(commands, preferences, models.opener);
        drags = new Drags(models.family);
        Lazy<GraphPane> graph = new Lazy<>(() -> new GraphPane(
                models.graph, models.graphActions, drags, commands, menus.contextMenu(MenuLayout.GRAPH_MENU)));
        export = new GraphExport(models.graph, graph::get, models.session, models.status, dialogs);
        pages = new Pages(
                models.session,
                models.selection,
                models.navigator.history,
                models.files,
                graph::get,
                models.graph.showing);
        bottom = new BottomPane(
                preferences,
                models.problems,
                () -> new SearchPane(models.search, models.navigator),
                models.usages,
                models.bench);
        new Consoles(bottom, models.runs, preferences);
        TreePane tree = new TreePane(
                models.tree, models.session, models.selection, models.navigator, preferences, drags, models.status);
        InspectorPane inspector = new InspectorPane(models.inspector, models.navigator);
        GoToBox goTo = new GoToBox(models.goTo, models.navigator);
        arrangement = new PaneArrangement(preferences, tree, centre(), inspector, bottom);
        register(tree, inspector, goTo);
        menus.attachTo(tree.rows());

        stage.setScene(scene(menus.bar(), goTo));
        arrangement.place(stage);
        follow(tree);
        lastSession = new LastSession(models, Tasks.JAVAFX, pages);
        if (first.isEmpty()) {
            lastSession.restore();
        }
    }

    @Override
    public void show(ReviewViewModel review) {
        ReviewDialog.show(dialogs, review);
    }

    @Override
    public void show(BatchViewModel batch) {
        BatchDialog.show(dialogs, batch);
    }

    @Override
    public void show(NewClassViewModel form) {
        NewClassDialog.show(dialogs, form);
    }

    @Override
    public void show(HistoryActions.Timeline timeline) {
        TimelineDialog.show(dialogs, timeline);
    }

    @Override
    public void show(PossibleUsesViewModel uses) {
        PossibleUsesDialog.show(dialogs, uses);
    }

    @Override
    public boolean hasPage(Address address) {
        return pages.find(address).isPresent();
    }

    void quit() {
        JsonNode state = lastSession.capture();
        models.beforeQuitting(() -> {
            lastSession.end(state);
            arrangement.remember(stage);
            stage.close();
        });
    }

    private void register(TreePane tree, InspectorPane inspector, GoToBox goTo) {
        tree.register(commands);
        pages.register(commands);
        bottom.register(commands);
        export.register(commands);
        new EditCommands(pages, models.selection, models.files).register(commands);
        AssistCommands assist = new AssistCommands(pages, models.session, models.problems.problems, dialogs);
        assist.register(commands);
        models.selection.followCaret(assist::subject);
        new ObjectPages(models.session, models.navigator, models.preferences).register(commands, pages);
        PodLinkActions links =
                new PodLinkActions(models.session, models.navigator, dialogs, address -> browser.accept(address));
        new ClassPages(models.session, models.navigator, models.reviewer, links, models.preferences.wrapLines)
                .register(commands, pages);
        commands.add("go.anything", "Go to Anything\u2026", "Shortcut+P")
                .when(() -> !models.session.snapshot().files().isEmpty(), goTo::open);
        commands.add("go.inspector", "Inspector", "Shortcut+5").always(() -> {
            models.preferences.showInspector.set(true);
            inspector.focus();
        });
        commands.add("window.quit", "Quit", "Shortcut+Q").always(this::quit);
        commands.add("help.about", "About Heirloom", "")
                .always(
                        () -> dialogs.ask(
                                "Heirloom "
                                        + Objects.requireNonNullElse(
                                                MainWindow.class.getPackage().getImplementationVersion(), ""),
                                "A workbench for Perl objects and what they inherit, under the MIT licence.\n\n"
                                        + "Self-modifying Perl objects and their file format are the work of Spencer Tipping."));
    }

    private void follow(TreePane tree) {
        models.navigator.onArrival(pages::open);
        models.graphActions.onWanted(pages::showGraph);
        models.opener.onOpened(outcome -> {
            outcome.shown().forEach(info -> tree.expand(info.id()));
            if (outcome.shown().size() <= 1) {
                tree.rows().requestFocus();
            }
            if (outcome.newFailures()) {
                commands.get("go.problems").run();
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> models.stop());
        stage.setOnShown(event -> {
            // Files that opened before the window did could not take the focus then.
            if (!models.session.snapshot().files().isEmpty()) {
                tree.rows().requestFocus();
            }
            Tasks.then(Tasks.JAVAFX.run(Theme::logo), stage.getIcons()::add);
            models.recovery.offer(false);
        });
        models.selection.onChange(this::update);
        models.session.onChange(this::update);
        stage.getScene()
                .addPostLayoutPulseListener(() -> Stream.of(pages, tree.rows()).forEach(MainWindow::resumeLayout));
        stage.getScene().addPostLayoutPulseListener(Tasks.JAVAFX.throttled(Duration.ofMillis(250), commands::update));
        update();
    }

    /**
     * If a cell asks for layout during a pass, JavaFX can leave a pane marked as needing it beneath one that is marked as
     * done. No request from within the part would then get past that pane, and its content would stay as it was.
     */
    private static void resumeLayout(Parent part) {
        Stream.iterate(part, pane -> pane.getParent() != null, Parent::getParent)
                .filter(pane -> pane.isNeedsLayout() && !pane.getParent().isNeedsLayout())
                .findFirst()
                .ifPresent(pane -> pane.getParent().requestLayout());
    }

    private Scene scene(HBox bar, GoToBox goTo) {
        bar.getChildren().add(new TrustButton(models.trust, models.selection));
        StatusLine statusLine = new StatusLine(
                models.status, models.opener::stop, pages, models.problems.count, commands.get("go.problems")::run);
        StackPane.setAlignment(goTo, Pos.TOP_CENTER);
        StackPane root = new StackPane(new BorderPane(arrangement.root(), bar, null, statusLine, null), goTo);
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> commands.update());
        root.addEventFilter(MouseEvent.ANY, this::travel);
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
            models.opener.open(
                    event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
        Scene scene = new Scene(root, arrangement.width(), arrangement.height());
        Theme.dress(scene, models.preferences.textSize);
        return scene;
    }

    /** The mouse's side buttons go back and forward, and do nothing else wherever they are pressed. */
    private void travel(MouseEvent event) {
        if (event.getButton() == MouseButton.BACK || event.getButton() == MouseButton.FORWARD) {
            event.consume();
            if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
                commands.get(event.getButton() == MouseButton.BACK ? "go.back" : "go.forward")
                        .run();
            }
        }
    }

    private Region centre() {
        BorderPane idle = new BorderPane();
        Lazy<WelcomePane> welcome = new Lazy<>(() -> new WelcomePane(commands, models.preferences, models.opener));
        idle.centerProperty()
                .bind(Bindings.isEmpty(pages.getTabs())
                        .and(models.status.progress.isEqualTo(0))
                        .and(stage.showingProperty())
                        .map(empty -> empty ? welcome.get() : null));
        pages.visibleProperty().bind(Bindings.isNotEmpty(pages.getTabs()));
        NoticeBar notices = new NoticeBar(new NoticeViewModel(models.session, models.selection, models.files));
        return new BorderPane(
                new StackPane(idle, pages), new VBox(notices, new SecretsBar(models.secrets)), null, null, null);
    }

    private void update() {
        commands.update();
        Optional<OpenFile<?>> selected = models.selection.file();
        selected.ifPresent(file -> dialogs.startBeside(file.path()));
        stage.setTitle(selected.map(
                        file -> file.label() + (models.session.isUnsaved(file) ? " \u25cf" : "") + " \u2013 Heirloom")
                .orElse("Heirloom"));
    }
}
