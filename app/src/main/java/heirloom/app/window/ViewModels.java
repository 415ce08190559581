package heirloom.app.window;

import heirloom.app.bench.BenchActions;
import heirloom.app.bench.BenchViewModel;
import heirloom.app.classes.ClassActions;
import heirloom.app.classes.NewClassViewModel;
import heirloom.app.command.CommandRegistry;
import heirloom.app.command.Palette;
import heirloom.app.console.ConsoleViewModel;
import heirloom.app.console.RunActions;
import heirloom.app.family.FamilyActions;
import heirloom.app.files.FileActions;
import heirloom.app.files.FileOpener;
import heirloom.app.files.FileWatcher;
import heirloom.app.graph.GraphActions;
import heirloom.app.graph.GraphViewModel;
import heirloom.app.history.DraftAutosave;
import heirloom.app.history.HistoryActions;
import heirloom.app.history.Recovery;
import heirloom.app.inspector.InspectorViewModel;
import heirloom.app.objects.AttributeActions;
import heirloom.app.objects.GitSetupActions;
import heirloom.app.objects.InheritanceActions;
import heirloom.app.objects.ParentActions;
import heirloom.app.objects.SecretsViewModel;
import heirloom.app.problems.ProblemsViewModel;
import heirloom.app.prompt.Prompts;
import heirloom.app.refactor.RenameActions;
import heirloom.app.refactor.UsagesViewModel;
import heirloom.app.review.Reviewer;
import heirloom.app.search.GoToViewModel;
import heirloom.app.search.SearchViewModel;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.settings.Preferences;
import heirloom.app.task.Tasks;
import heirloom.app.tree.TreeViewModel;
import heirloom.app.trust.TrustViewModel;
import heirloom.model.engine.DraftKeeper;
import heirloom.model.engine.Session;
import heirloom.model.kind.Kinds;
import heirloom.model.outline.Address;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Makes every part of the window that has no controls, and registers their commands. Only the main window and the tests
 * hold this: each part is handed just those that it needs.
 */
public final class ViewModels {
    public final CommandRegistry commands = new CommandRegistry();
    public final Status status = new Status();
    public final Preferences preferences;
    public final SessionModel session;
    public final Selection selection;
    public final Navigator navigator;
    public final FileOpener opener;
    public final Reviewer reviewer;
    public final FileActions files;
    public final FamilyActions family;
    public final Recovery recovery;
    public final SecretsViewModel secrets;
    public final TrustViewModel trust;
    public final RunActions runs;
    public final BenchActions bench;
    public final TreeViewModel tree;
    public final GraphViewModel graph;
    public final GraphActions graphActions;
    public final InspectorViewModel inspector;
    public final ProblemsViewModel problems;
    public final SearchViewModel search;
    public final GoToViewModel goTo;
    public final UsagesViewModel usages;

    private final FileWatcher watcher;

    /** What the view models need of the window, beyond questions. */
    public interface Views extends Reviewer.Views, RenameActions.Views {
        void show(NewClassViewModel form);

        void show(HistoryActions.Timeline timeline);
    }

    /** The first files load on another core while the rest is put together. */
    public ViewModels(
            Workspace workspace, Preferences preferences, Tasks tasks, Prompts prompts, Views views, List<Path> first) {
        Session engine = Kinds.session(workspace, List.of());
        this.preferences = preferences;
        preferences.onFailure(status::say);
        session = new SessionModel(engine, tasks);
        selection = new Selection(session);
        navigator = new Navigator(session, selection, status, prompts);
        opener = new FileOpener(session, status, preferences, prompts, navigator);
        opener.open(first);

        reviewer = new Reviewer(session, tasks, status, prompts, navigator, views);
        files = new FileActions(session, status, prompts, navigator, opener, reviewer);
        watcher = new FileWatcher(session, tasks, engine::wasTouched, files);
        recovery = new Recovery(
                session,
                status,
                prompts,
                navigator,
                files,
                new DraftAutosave(session, new DraftKeeper(workspace), tasks, status));
        ClassActions classes =
                new ClassActions(session, selection, tasks, prompts, navigator, reviewer, opener, views::show);
        family = new FamilyActions(session, selection, prompts, reviewer, classes::editLibraryFolders);
        secrets = new SecretsViewModel(session, selection, tasks, status, prompts);
        trust = new TrustViewModel(session, tasks, prompts, files);
        runs = new RunActions(selection, status, prompts, trust, new ConsoleViewModel(session, tasks, status, prompts));
        bench = new BenchActions(session, selection, prompts, navigator, trust, new BenchViewModel(session, tasks));
        trust.onRevoked(runs.console()::stopIn);
        trust.onRevoked(
                folder -> bench.bench().near().ifPresent(module -> bench.bench().reset()));
        trust.onRevoked(folder -> bench.bench().cancelConfirming());
        tree = new TreeViewModel(session, preferences, tasks);
        graph = new GraphViewModel(session, preferences, tasks);
        graphActions = new GraphActions(graph, session, selection, navigator, family);
        inspector = new InspectorViewModel(session, selection, tasks);
        problems = new ProblemsViewModel(session, navigator);
        search = new SearchViewModel(session, tasks);
        goTo = new GoToViewModel(session, selection, tasks);
        usages = new UsagesViewModel(session, navigator, tasks);
        register(tasks, prompts, views, classes);
    }

    private void register(Tasks tasks, Prompts prompts, Views views, ClassActions classes) {
        usages.register(commands, selection);
        new RenameActions(session, selection, tasks, prompts, reviewer, usages, views).register(commands);

        preferences.register(commands);
        opener.register(commands, tasks);
        files.register(commands, selection);
        recovery.register(commands);
        secrets.register(commands);
        family.register(commands);
        graphActions.register(commands);
        navigator.history.register(commands);
        classes.register(commands);
        problems.register(commands, selection, reviewer);
        trust.register(commands, selection);
        runs.register(commands);
        bench.register(commands);
        new HistoryActions(session, status, prompts, reviewer, views::show).register(commands, selection);
        new InheritanceActions(session, selection, prompts, reviewer, opener, files).register(commands);
        new ParentActions(session, selection, prompts, reviewer).register(commands, navigator);
        new AttributeActions(session, selection, tasks, status, prompts, navigator, reviewer, views::hasPage)
                .register(commands);
        new GitSetupActions(selection, tasks, prompts).register(commands);
        new Palette(commands, prompts).register();
        commands.add("go.overview", "Overview", "Shortcut+U")
                .on(selection::definition, info -> navigator.show(Address.of(info.id())));
        commands.add("run.stop", "Stop", "Shortcut+Shift+X")
                .on(
                        () -> bench.bench().busy.get()
                                ? Optional.<Runnable>of(bench.bench()::stop)
                                : runs.console().stopper(),
                        Runnable::run);
    }

    /** Goes on once the user has given up what is running, and has saved, kept or given up what is unsaved. */
    public void beforeQuitting(Runnable quit) {
        runs.console().whenExpendable(runs.console().runs, "Stop and Quit", () -> recovery.beforeQuitting(quit));
    }

    /** Ends the work that goes on in the background: nothing more is written but what is under way. */
    public void stop() {
        opener.stop();
        preferences.stop();
        watcher.stop();
        recovery.autosave().stop();
        bench.bench().close();
        runs.console().closeAll();
    }
}
