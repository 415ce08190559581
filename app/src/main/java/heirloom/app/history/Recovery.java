package heirloom.app.history;

import heirloom.app.command.CommandRegistry;
import heirloom.app.files.FileActions;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Problem;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.history.RestoreInterrupted;
import heirloom.model.outline.Address;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps unsaved work past the end of a run, and offers what earlier runs left. */
public record Recovery(
        SessionModel session,
        Status status,
        Prompts prompts,
        Navigator navigator,
        FileActions files,
        DraftAutosave autosave) {
    private static final int MOST_NAMED = 8;

    public void register(CommandRegistry commands) {
        commands.add("history.recover", "Recover Unsaved Work\u2026", "").always(() -> offer(true));
    }

    /** Goes on once everything is saved, given up, or safely kept for the next start. */
    public void beforeQuitting(Runnable quit) {
        Runnable keep = () -> Tasks.then(
                autosave.flush(),
                kept -> quit.run(),
                failure -> prompts.confirm(
                        "Your unsaved work could not be kept",
                        Words.sentence(Failures.explain(failure)),
                        new Choice("Quit Anyway", quit)));
        Runnable discard = () -> {
            if (session.unsavedFiles().isEmpty()) {
                keep.run();
            } else {
                files.close(session.unsavedFiles(), keep);
            }
        };
        files.whenSettled(session.snapshot().files(), discard, new Choice("Keep for Later", keep));
    }

    /** Offers what earlier runs left. Unless the user has asked, it is silent when there is nothing. */
    public void offer(boolean asked) {
        Tasks.then(session.call(present -> present.workspace().recoverTransactions()), news -> {
            if (!news.isEmpty()) {
                prompts.ask(
                        "A change was cut short",
                        news.stream().map(Words::sentence).collect(Collectors.joining("\n\n")));
            }
        });
        Tasks.then(
                session.call(present -> present.workspace().history().interrupted()),
                saves -> saves.forEach(this::offerOldVersion));
        List<Problem> unreadable = new ArrayList<>();
        Tasks.then(autosave.left(unreadable::add), drafts -> {
            Tasks.then(session.change(present -> present.noteFailures(unreadable)), snapshot -> {});
            if (!drafts.isEmpty()) {
                offerDrafts(drafts);
            } else if (asked) {
                status.say("There is no unsaved work to recover");
            }
        });
    }

    private void offerDrafts(List<DraftStore.Left> drafts) {
        String names = drafts.stream()
                .limit(MOST_NAMED)
                .map(left -> left.work().file().toString())
                .collect(Collectors.joining("\n"));
        prompts.ask(
                "Restore unsaved work?",
                "These had changes that were not saved when Heirloom last ended. If you cancel, they are kept.\n\n"
                        + names + (drafts.size() > MOST_NAMED ? "\nand others" : ""),
                new Choice("Restore", () -> drafts.forEach(this::restore)),
                new Choice(
                        "Discard",
                        () -> prompts.report("The work was not discarded", autosave.discard(drafts), gone -> {})));
    }

    /** The old draft goes once the new one is written. */
    private void restore(DraftStore.Left left) {
        prompts.report(
                "The work stays in " + left.store() + ", as it could not be restored",
                session.call(present -> present.recover(left.work())),
                key -> {
                    prompts.report(
                            "The restored work is still in " + left.store(),
                            autosave.flush().thenCompose(kept -> autosave.discard(List.of(left))),
                            gone -> {});
                    Tasks.then(
                            files.follow(List.of(key)),
                            snapshot -> snapshot.file(key)
                                    .ifPresent(file -> show(
                                            snapshot, file, left.work().typed().keySet())));
                });
    }

    private void show(Snapshot snapshot, OpenFile<?> file, Set<String> typed) {
        snapshot.definitionsIn(file).stream().limit(1).forEach(info -> {
            List<String> names = typed.stream()
                    .filter(name -> info.definition().member(name).isPresent())
                    .toList();
            (names.isEmpty() ? List.of("") : names).forEach(name -> navigator.show(new Address(info.id(), name)));
        });
        status.say("Restored unsaved work in " + file.label(), List.of("not saved yet"));
    }

    private void offerOldVersion(History.Interrupted save) {
        Path file = save.file();
        prompts.ask(
                "A save of " + file.getFileName() + " was cut short",
                file
                        + "\n\nIt was being written in place, and may be damaged. The version from before that save is safe.",
                new Choice(
                        "Put It Back",
                        () -> prompts.report(
                                "It was not put back",
                                session.call(present -> present.run(new RestoreInterrupted(save), true)),
                                applied -> files.opener().open(List.of(file)))),
                new Choice(
                        "Keep It as It Is",
                        () -> prompts.report(
                                "That was not noted",
                                session.change(
                                        present -> present.workspace().history().markWhole(file)),
                                snapshot -> {})));
    }
}
