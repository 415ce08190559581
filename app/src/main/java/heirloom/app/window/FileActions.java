package heirloom.app.window;

import heirloom.app.review.Review;
import heirloom.app.state.Address;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenFile;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.EditorPage;
import heirloom.app.tabs.Page;
import heirloom.app.tabs.Pages;
import heirloom.app.window.Dialogs.Choice;
import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import heirloom.model.document.MergeConflict;
import heirloom.model.runtime.PerlRefusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;

/** Saving, reloading and closing. Nothing unsaved is dropped without a question. */
record FileActions(Workbench workbench, Dialogs dialogs, Navigator navigator, Pages pages) {
    private static final int MOST_NAMED = 8;

    /** Saves files in turn, each on top of any outside change, and goes on only if all were saved. */
    void save(List<? extends OpenFile<?>> files, Runnable then) {
        if (files.isEmpty()) {
            then.run();
            return;
        }
        OpenFile<?> file = files.get(0);
        workbench.follow(
                file,
                () -> settle(
                        file,
                        () -> workbench
                                .save(file)
                                .then(saved -> save(files.subList(1, files.size()), then))
                                .orElse(failure -> notSaved(file, failure))));
    }

    /** Asks about each part that changed both here and on disk, if there is any, and then goes on. */
    <T> void settle(OpenFile<T> file, Runnable then) {
        if (file.document().get().conflicts().isEmpty()) {
            then.run();
            return;
        }
        file.takeDrafts().orElse(failure -> notSaved(file, failure)).then(document -> {
            Map<String, Optional<Bytes>> originals =
                    document.conflicts().stream().collect(Collectors.toMap(MergeConflict::name, MergeConflict::original));
            List<Difference> entries = document.conflicts().stream()
                    .map(conflict -> new Difference(
                            Difference.Type.CONFLICT,
                            conflict.name(),
                            "On disk",
                            file.value(conflict.name()),
                            conflict.theirs(),
                            "",
                            "changed here and on disk"))
                    .toList();
            new ReviewDialogs(dialogs)
                    .review(
                            new Review(
                                    file.label() + " changed on disk too",
                                    "Here",
                                    entries,
                                    List.of("every other change from both sides has been merged"),
                                    entry -> originals.getOrDefault(entry.name(), Optional.empty())),
                            file,
                            new ReviewDialogs.Action(
                                    "Apply",
                                    choices -> file.step(present -> present.settle(choices))
                                            .then(settled -> Platform.runLater(then))));
        });
    }

    /** Writes a file that is gone, or that now holds something unreadable. */
    void overwrite(OpenFile<?> file) {
        file.overwrite()
                .then(document -> workbench.status.set("Saved " + file.label()))
                .orElse(failure -> notSaved(file, failure));
    }

    void saveCopy(OpenFile<?> file) {
        copy(file, "Save a Copy", written -> workbench.status.set("Saved a copy as " + written));
    }

    /** Goes on in the new file, and leaves the old one on disk as it is. */
    void saveAs(OpenFile<?> file) {
        copy(
                file,
                "Save As",
                written -> workbench.open(List.of(written), opened -> {
                    if (!opened.named().isEmpty()) {
                        workbench.close(List.of(file));
                    }
                    opened.subjects().forEach(subject -> navigator.show(Address.of(subject)));
                    workbench.status.set("Saved as " + written);
                }));
    }

    void reload(OpenFile<?> file) {
        Runnable reload = () ->
                workbench.reload(file).orElse(failure -> dialogs.failed(file.label() + " was not reloaded", failure));
        if (file.document().get().isUnsaved()) {
            dialogs.confirm(
                    "Reload " + file.label() + "?",
                    "Text that you are still editing stays in its tab. Every other unsaved change is dropped.",
                    new Choice("Reload", reload));
        } else {
            reload.run();
        }
    }

    void closePage(Page page) {
        if (page instanceof EditorPage editor && editor.hasDraft()) {
            OpenFile<?> file = page.address().subject().file();
            dialogs.ask(
                    "Save " + (page.address().isInObject() ? page.address().name() : file.label()) + "?",
                    "It has changes that are not saved.",
                    new Choice("Save", () -> save(List.of(file), () -> pages.close(page))),
                    new Choice("Discard", () -> pages.close(page)));
        } else {
            pages.close(page);
        }
    }

    void closeFile(OpenFile<?> file) {
        whenSettled(List.of(file), () -> workbench.close(List.of(file)));
    }

    void closeAll() {
        whenSettled(workbench.files, () -> {
            workbench.stopLoading();
            workbench.close(List.copyOf(workbench.files));
            workbench.failures.clear();
        });
    }

    /** Goes on once everything is saved, given up, or safely kept for the next start. */
    void quit(Runnable close) {
        Runnable keep = () -> workbench
                .recovery
                .flush()
                .then(written -> close.run())
                .orElse(failure -> dialogs.confirm(
                        "Your unsaved work could not be kept",
                        Dialogs.sentence(Job.explain(failure)),
                        new Choice("Quit Anyway", close)));
        whenSettled(
                workbench.files,
                () -> {
                    workbench.close(workbench.unsavedFiles());
                    keep.run();
                },
                new Choice("Keep for Later", keep));
    }

    /** Goes on once each of these files is saved, or the user has given up its changes. */
    private void whenSettled(List<? extends OpenFile<?>> files, Runnable then, Choice... others) {
        List<? extends OpenFile<?>> unsaved =
                files.stream().filter(file -> file.unsaved().get()).toList();
        if (unsaved.isEmpty()) {
            then.run();
            return;
        }
        String names = unsaved.stream().limit(MOST_NAMED).map(OpenFile::label).collect(Collectors.joining(", "));
        dialogs.ask(
                "Save before closing?",
                "There are unsaved changes in " + names + (unsaved.size() > MOST_NAMED ? " and others." : "."),
                Stream.concat(
                                Stream.of(
                                        new Choice(
                                                unsaved.size() == 1 ? "Save" : "Save All", () -> save(unsaved, then)),
                                        new Choice("Discard", then)),
                                Stream.of(others))
                        .toArray(Choice[]::new));
    }

    private void copy(OpenFile<?> file, String title, Consumer<Path> then) {
        dialogs.chooseTarget(title, String.valueOf(file.path().getFileName()).replaceFirst("(\\.pm)?$", "-copy$1"))
                .ifPresent(target -> file.saveCopy(target)
                        .then(then)
                        .orElse(failure -> dialogs.failed(target.getFileName() + " was not saved", failure)));
    }

    private void notSaved(OpenFile<?> file, Throwable failure) {
        workbench.status.set(file.label() + " was not saved; your changes are still here");
        List<Choice> choices = new ArrayList<>();
        if (failure instanceof PerlRefusal refusal && file instanceof OpenObject object) {
            refusal.problem()
                    .member()
                    .ifPresent(name -> choices.add(new Choice(
                            "Go to Line " + refusal.lineInValue(),
                            () -> navigator.show(
                                    new Address(object, name), refusal.lineInValue(), 0, Integer.MAX_VALUE))));
        }
        choices.add(new Choice("Save As\u2026", () -> saveAs(file)));
        dialogs.failed(file.label() + " was not saved", failure, choices.toArray(Choice[]::new));
    }
}
