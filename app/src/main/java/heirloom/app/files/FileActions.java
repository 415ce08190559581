package heirloom.app.files;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Complaints;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.operation.SaveCopy;
import heirloom.model.operation.SettleConflicts;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.runtime.PerlRefusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Saving, undoing, reloading and closing. Nothing unsaved is dropped without a question. */
public record FileActions(
        SessionModel session,
        Status status,
        Prompts prompts,
        Navigator navigator,
        FileOpener opener,
        Reviewer reviewer) {
    private static final int MOST_NAMED = 8;

    public void register(CommandRegistry commands, Selection selection) {
        commands.add("file.save", "Save", "Shortcut+S")
                .on(() -> selection.file().filter(session::isUnsaved), file -> save(List.of(file), () -> {}));
        commands.add("file.save-all", "Save All", "Shortcut+Shift+S")
                .when(() -> !session.unsavedFiles().isEmpty(), () -> save(session.unsavedFiles(), () -> {}));
        commands.add("file.save-as", "Save As\u2026", "").on(selection::file, this::saveAs);
        commands.add("file.save-copy", "Save a Copy\u2026", "")
                .on(selection::file, file -> copy(file, "Save a Copy", copy -> status.say("Saved a copy as " + copy)));
        commands.add("file.reload", "Reload from Disk", "F5").on(selection::file, this::reload);
        commands.add("file.finish-merge", "Finish Merge\u2026", "")
                .on(() -> unfinishedMerge(selection), this::finishMerge);
        opener.onUnfinishedMerge(this::finishMerge);
        commands.add("file.close", "Close File", "Shortcut+Shift+W")
                .on(selection::file, file -> whenSettled(List.of(file), () -> close(List.of(file), () -> {})));
        commands.add("file.close-all", "Close All", "")
                .when(
                        () -> !session.snapshot().files().isEmpty()
                                || !session.snapshot().failures().isEmpty(),
                        this::closeAll);
    }

    /** Saves files in turn, each on top of any outside change, and goes on only if all were saved. */
    public void save(List<OpenFile<?>> files, Runnable then) {
        if (files.isEmpty()) {
            then.run();
            return;
        }
        OpenFile<?> file = files.get(0);
        Tasks.then(
                follow(List.of(file.key())),
                snapshot -> settle(file.key(), () -> write(files, then)),
                failure -> notSaved(file, failure));
    }

    /**
     * Saves the first file, and those after it up to one that conflicts with an outside change. They are one change,
     * as the window would otherwise work out all its answers again after each.
     */
    private void write(List<OpenFile<?>> files, Runnable then) {
        List<Path> saved = new ArrayList<>();
        Runnable report = () -> {
            saved.forEach(session.complaints()::clear);
            reviewer.reportSaved(saved);
        };
        Tasks.then(
                session.change(present -> {
                    for (OpenFile<?> file : files) {
                        if (!saved.isEmpty() && conflictsWithDisk(present, file.key())) {
                            return;
                        }
                        present.save(file.key());
                        saved.add(file.key());
                    }
                }),
                snapshot -> {
                    report.run();
                    save(files.subList(saved.size(), files.size()), then);
                },
                failure -> {
                    report.run();
                    notSaved(files.get(Math.min(saved.size(), files.size() - 1)), failure);
                });
    }

    private static boolean conflictsWithDisk(Session present, Path key) throws RefusedException {
        present.follow(key);
        return hasConflicts(present.snapshot(), key);
    }

    private static boolean hasConflicts(Snapshot snapshot, Path key) {
        return snapshot.file(key)
                .filter(file -> !file.document().conflicts().isEmpty())
                .isPresent();
    }

    /** Has files take in what other programs have written to them. */
    public CompletableFuture<Snapshot> follow(List<Path> keys) {
        List<Path> changed = new ArrayList<>();
        return session.change(present -> {
                    for (Path key : keys) {
                        if (present.follow(key)) {
                            changed.add(key);
                        }
                    }
                })
                .thenApply(snapshot -> {
                    changed.forEach(key -> snapshot.file(key)
                            .ifPresent(file -> status.say(
                                    file.label() + " changed on disk"
                                            + (session.isUnsaved(file) ? "; your unsaved changes are kept" : ""),
                                    snapshot.workspace().takeWarnings())));
                    return snapshot;
                });
    }

    /** Asks about each part that changed both here and on disk, if there is any, and then goes on. */
    public void settle(Path key, Runnable then) {
        if (hasConflicts(session.snapshot(), key)) {
            reviewer.review(new SettleConflicts(key), then);
        } else {
            then.run();
        }
    }

    /** Returns a file in which git has stopped a merge: the selected one, or else the first. */
    Optional<Path> unfinishedMerge(Selection selection) {
        Set<Path> unfinished = session.snapshot().unfinishedMerges().keySet();
        return selection
                .file()
                .map(OpenFile::path)
                .filter(unfinished::contains)
                .or(() -> unfinished.stream().findFirst());
    }

    /** Shows such a file in the merge view, and once that is saved, the object. */
    void finishMerge(Path file) {
        Optional.ofNullable(session.snapshot().unfinishedMerges().get(file))
                .ifPresent(merge -> reviewer.review(merge, () -> {
                    Snapshot snapshot = session.snapshot();
                    snapshot.file(file).stream()
                            .flatMap(merged -> snapshot.definitionsIn(merged).stream())
                            .forEach(info -> navigator.show(Address.of(info.id())));
                }));
    }

    /** Writes a file that is gone, or that now holds something unreadable. */
    public void overwrite(OpenFile<?> file) {
        Tasks.then(
                session.change(present -> present.overwrite(file.key())),
                snapshot -> {
                    session.complaints().clear(file.key());
                    status.say("Saved " + file.label());
                },
                failure -> notSaved(file, failure));
    }

    /** Goes on in the new file, and leaves the old one on disk as it is. */
    public void saveAs(OpenFile<?> file) {
        copy(
                file,
                "Save As",
                copy -> opener.load(
                        List.of(copy),
                        named -> close(session.snapshot().file(copy).isPresent() ? List.of(file) : List.of(), () -> {
                            named.forEach(info -> navigator.show(Address.of(info.id())));
                            status.say("Saved as " + copy);
                        })));
    }

    public boolean canUndo(OpenFile<?> file) {
        return !session.drafts(file).isEmpty() || file.document().undoable().isPresent();
    }

    /** Taking a draft in would start a new line of history, with nothing to redo. */
    public boolean canRedo(OpenFile<?> file) {
        return session.drafts(file).isEmpty() && file.document().redoable().isPresent();
    }

    public void undo(OpenFile<?> file) {
        prompts.report(
                "Nothing was undone",
                session.call(present -> present.undo(file.key())),
                step -> step.ifPresent(text -> status.say("Undid: " + text)));
    }

    public void redo(OpenFile<?> file) {
        prompts.report(
                "Nothing was redone",
                session.call(present -> present.redo(file.key())),
                step -> step.ifPresent(text -> status.say("Redid: " + text)));
    }

    /** Goes on once each of these files is saved, or the user has given up its changes. */
    public void whenSettled(Collection<OpenFile<?>> files, Runnable then, Choice... others) {
        List<OpenFile<?>> unsaved = files.stream().filter(session::isUnsaved).toList();
        if (unsaved.isEmpty()) {
            then.run();
            return;
        }
        String names = unsaved.stream().limit(MOST_NAMED).map(OpenFile::label).collect(Collectors.joining(", "));
        List<Choice> choices = new ArrayList<>(List.of(
                new Choice(unsaved.size() == 1 ? "Save" : "Save All", () -> save(unsaved, then)),
                new Choice("Discard", then)));
        choices.addAll(List.of(others));
        prompts.ask(
                "Save before closing?",
                "There are unsaved changes in " + names + (unsaved.size() > MOST_NAMED ? " and others." : "."),
                choices.toArray(Choice[]::new));
    }

    /** Goes on once a draft of this name is saved, or the user has given it up. */
    public void closeDraft(OpenFile<?> file, String name, Runnable then) {
        prompts.ask(
                "Save " + name + "?",
                "It has changes that are not saved.",
                new Choice("Save", () -> save(List.of(file), then)),
                new Choice("Discard", then));
    }

    /** Closes files, dropping whatever is unsaved in them, and then goes on. */
    public void close(Collection<OpenFile<?>> files, Runnable then) {
        Tasks.then(
                session.change(present ->
                        present.close(files.stream().map(OpenFile::key).toList())),
                snapshot -> then.run());
    }

    private void closeAll() {
        whenSettled(session.snapshot().files(), () -> {
            opener.stop();
            close(
                    session.snapshot().files(),
                    () -> Tasks.then(session.change(Session::forgetFailures), snapshot -> {}));
        });
    }

    private void reload(OpenFile<?> file) {
        Runnable reload = () -> prompts.report(
                file.label() + " was not reloaded",
                session.change(present -> present.reload(file.key())),
                snapshot -> status.say("Reloaded " + file.label()));
        if (file.isChanged()) {
            prompts.confirm(
                    "Reload " + file.label() + "?",
                    "Text that you are still editing stays in its tab. Every other unsaved change is dropped.",
                    new Choice("Reload", reload));
        } else {
            reload.run();
        }
    }

    private void copy(OpenFile<?> file, String title, Consumer<Path> then) {
        prompts.chooseTarget(
                        title,
                        String.valueOf(file.path().getFileName()).replaceFirst("(\\.(?:pm|pl|PL|t|psgi))?$", "-copy$1"))
                .ifPresent(target -> prompts.report(
                        target.getFileName() + " was not saved",
                        session.call(present -> present.run(new SaveCopy(file.key(), target), true)),
                        applied -> then.accept(target)));
    }

    private void listComplaint(Path key, PerlRefusal refusal) {
        Problem problem = refusal.problem();
        Optional<Complaints.Heard> heard = problem.member()
                .flatMap(name -> session.snapshot()
                        .file(key)
                        .flatMap(file -> Complaints.textOf(file, name))
                        .map(text -> new Complaints.Heard(
                                key,
                                name,
                                text,
                                refusal.lineInValue(),
                                problem.severity(),
                                Failures.causeOf(problem.message()))));
        session.complaints()
                .replace(Complaints.Occasion.SAVE, key, heard.stream().toList());
    }

    private void notSaved(OpenFile<?> file, Throwable failure) {
        status.say(file.label() + " was not saved; your changes are still here");
        List<Choice> choices = new ArrayList<>();
        if (failure instanceof PerlRefusal refusal) {
            int line = refusal.lineInValue();
            listComplaint(file.key(), refusal);
            refusal.problem()
                    .member()
                    .ifPresent(name -> session.snapshot()
                            .definitionsIn(file)
                            .forEach(info -> choices.add(new Choice(
                                    "Go to Line " + line,
                                    () -> navigator.go(new Destination.Location(
                                            new Address(info.id(), name), line, 0, Integer.MAX_VALUE))))));
        }
        choices.add(new Choice("Save As\u2026", () -> saveAs(file)));
        prompts.failed(file.label() + " was not saved", failure, choices.toArray(Choice[]::new));
    }
}
