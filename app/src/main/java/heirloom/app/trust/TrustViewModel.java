package heirloom.app.trust;

import heirloom.app.command.CommandRegistry;
import heirloom.app.files.FileActions;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Tasks;
import heirloom.model.document.OpenFile;
import heirloom.model.runtime.Perl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The trusted folders, and the questions before anything is run. */
public final class TrustViewModel {
    public final ObservableList<Path> folders = FXCollections.observableArrayList();

    private final Perl perl;
    private final SessionModel session;
    private final Tasks tasks;
    private final Prompts prompts;
    private final FileActions files;
    private final List<Consumer<Path>> revocationListeners = new ArrayList<>();

    public TrustViewModel(SessionModel session, Tasks tasks, Prompts prompts, FileActions files) {
        this.perl = session.snapshot().workspace().perl();
        this.session = session;
        this.tasks = tasks;
        this.prompts = prompts;
        this.files = files;
        Tasks.then(tasks.run(perl.trust()::list), folders::setAll);
    }

    public void register(CommandRegistry commands, Selection selection) {
        commands.add("trust.review", "Trust in This Folder\u2026", "").on(selection::file, this::review);
    }

    /** Names who must stop what is running in a folder when its trust is revoked. */
    public void onRevoked(Consumer<Path> listener) {
        revocationListeners.add(listener);
    }

    public boolean isTrusted(OpenFile<?> file) {
        return folders.contains(file.standing().trustFolder());
    }

    /** Goes on once there is Perl, trust, and a saved file. Another process may have changed the trust. */
    public void whenRunnable(OpenFile<?> file, Runnable run) {
        prompts.report(
                "Nothing was run",
                tasks.run(() ->
                        Map.entry(perl.executable().isPresent(), perl.trust().list())),
                found -> {
                    folders.setAll(found.getValue());
                    if (!found.getKey()) {
                        prompts.ask(
                                "Perl was not found", Perl.HOW_TO_INSTALL + ". Browsing and editing work without it.");
                    } else if (isTrusted(file)) {
                        whenSaved(file.key(), run);
                    } else {
                        askForTrust(file.standing().trustFolder(), "Trust and Run", () -> whenSaved(file.key(), run));
                    }
                });
    }

    /** Offers to trust a file's folder, or to stop trusting it. */
    void review(OpenFile<?> file) {
        Path folder = file.standing().trustFolder();
        if (!isTrusted(file)) {
            askForTrust(folder, "Trust", () -> {});
            return;
        }
        prompts.confirm(
                "This folder is trusted",
                folder
                        + "\n\nIts objects and classes can be run, and Perl checks each version of an object before it is saved."
                        + " Revoking trust stops whatever is running there, without saving.",
                new Choice("Revoke Trust", () -> {
                    revocationListeners.forEach(listener -> listener.accept(folder));
                    set(folder, false, () -> {});
                }));
    }

    private void whenSaved(Path key, Runnable run) {
        session.snapshot()
                .file(key)
                .filter(session::isUnsaved)
                .ifPresentOrElse(
                        file -> prompts.ask(
                                "Save " + file.label() + " first?",
                                "Perl runs the file, which does not have your latest changes.",
                                new Choice("Save and Run", () -> files.save(List.of(file), run)),
                                new Choice("Run as Saved", run)),
                        run);
    }

    private void askForTrust(Path folder, String verb, Runnable then) {
        prompts.confirm(
                "Trust this folder?",
                folder
                        + "\n\nObjects and classes are programs, and can do anything that you can. In a trusted folder, Heirloom runs them and their parents when you ask, and objects at each save to check them."
                        + " This covers the classes that Perl loads from here, but no objects in folders beneath it.",
                new Choice(verb, () -> set(folder, true, then)));
    }

    private void set(Path folder, boolean trusted, Runnable then) {
        prompts.report(
                "Trust was not changed",
                tasks.run(() -> {
                    perl.trust().set(folder, trusted);
                    return perl.trust().list();
                }),
                all -> {
                    folders.setAll(all);
                    then.run();
                });
    }
}
