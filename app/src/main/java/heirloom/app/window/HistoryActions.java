package heirloom.app.window;

import heirloom.app.review.TimelinePane;
import heirloom.app.state.Address;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.OpenFile;
import heirloom.app.state.Workbench;
import heirloom.model.Member;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import heirloom.model.workspace.FileVersions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Earlier versions, and work that an earlier run left unsaved. */
record HistoryActions(Workbench workbench, Dialogs dialogs, Navigator navigator, Consumer<List<Path>> open) {
    private static final int MOST_NAMED = 8;

    private record Listed(FileVersions timeline, List<FileVersions.Past> versions) {}

    /** Returns the part that an address stands for in its file's timeline. */
    static Optional<String> partOf(Address address) {
        if (address.subject() instanceof OpenClass one) {
            return address.method()
                    .filter(one.current().source().subs()::containsKey)
                    .map(method -> one.current().name() + "::" + method);
        }
        return address.member().map(Member::name);
    }

    /** Shows the timeline of a part, or with no name of the file. */
    <T> void show(OpenFile<T> file, String part) {
        Consumer<Throwable> failed = failure -> dialogs.failed("The history cannot be shown", failure);
        file.takeDrafts()
                .orElse(failed)
                .then(document -> Job.run(() -> {
                            FileVersions timeline = new FileVersions(
                                    workbench.workspace(),
                                    file.path(),
                                    document.format().bytes(document.current()));
                            return new Listed(
                                    timeline, part.isEmpty() ? timeline.versions() : timeline.versionsOf(part));
                        })
                        .orElse(failed)
                        .then(listed -> show(file, part, listed)));
    }

    void clearAll() {
        dialogs.confirm(
                "Clear the history of every file?",
                "Earlier versions can then no longer be restored. The files themselves do not change.",
                new Dialogs.Choice("Clear", () -> clear(Optional.empty())));
    }

    /** Offers what earlier runs left, if there is any. */
    void offerRecovery(boolean asked) {
        workbench.recovery.find().then(found -> {
            found.interrupted().forEach(this::offerOldVersion);
            List<DraftStore.Left> drafts = found.drafts();
            if (drafts.isEmpty()) {
                if (asked) {
                    workbench.status.set("There is no unsaved work to recover");
                }
                return;
            }
            String names = drafts.stream()
                    .limit(MOST_NAMED)
                    .map(left -> left.work().file().toString())
                    .collect(Collectors.joining("\n"));
            dialogs.ask(
                    "Restore unsaved work?",
                    "These had changes that were not saved when Heirloom last ended. If you cancel, they are kept.\n\n"
                            + names + (drafts.size() > MOST_NAMED ? "\nand others" : ""),
                    new Dialogs.Choice("Restore", () -> drafts.forEach(this::restore)),
                    new Dialogs.Choice("Discard", () -> workbench.recovery.discard(drafts)));
        });
    }

    private void restore(DraftStore.Left left) {
        workbench.recovery.restore(
                left,
                file -> file.subjects().stream().findFirst().ifPresent(subject -> {
                    List<Address> typed = left.work().typed().keySet().stream()
                            .map(name -> new Address(subject, name))
                            .filter(address -> address.member().isPresent())
                            .toList();
                    (typed.isEmpty() ? List.of(Address.of(subject)) : typed).forEach(navigator::show);
                    workbench.status.set("Restored unsaved work in " + file.label() + " \u00b7 not saved yet");
                }),
                failure ->
                        dialogs.failed("The work stays in " + left.store() + ", as it could not be restored", failure));
    }

    private void offerOldVersion(History.Interrupted save) {
        Path file = save.file();
        dialogs.ask(
                "A save of " + file.getFileName() + " was cut short",
                file
                        + "\n\nIt was being written in place, and may be damaged. The version from before that save is safe.",
                new Dialogs.Choice(
                        "Put It Back",
                        () -> Job.run(() -> {
                                    workbench.workspace().restore(save);
                                    return file;
                                })
                                .then(restored -> open.accept(List.of(file)))
                                .orElse(failure -> dialogs.failed("It was not put back", failure))),
                new Dialogs.Choice(
                        "Keep It as It Is",
                        () -> Job.run(() -> {
                            workbench.workspace().history().markWhole(file);
                            return file;
                        })));
    }

    private <T> void show(OpenFile<T> file, String part, Listed listed) {
        String name = part.isEmpty() ? file.label() : part;
        if (listed.versions().isEmpty()) {
            dialogs.ask(
                    name + " has no earlier versions",
                    "Heirloom keeps each version that it replaces, and each outside change that it sees, for "
                            + History.OLDEST.toDays() + " days.");
            return;
        }
        TimelinePane pane = new TimelinePane(listed.timeline(), listed.versions(), part);
        VBox.setVgrow(pane, Priority.ALWAYS);
        Dialog<ButtonType> dialog = dialogs.create("History of " + name, List.of(pane));
        dialog.getDialogPane().getContent().getStyleClass().add("wide");
        ReviewDialogs.add(dialog, "Restore", ButtonBar.ButtonData.OK_DONE, button -> {
                    FileVersions.Past past = pane.selected().get();
                    String step = "Restore " + name + " from " + past.when();
                    file.step(document -> document.replace(
                                    step,
                                    new FileVersions(
                                                    workbench.workspace(),
                                                    file.path(),
                                                    document.format().bytes(document.current()))
                                            .restored(past, part)))
                            .then(document -> {
                                dialog.close();
                                workbench.status.set(step + " \u00b7 not saved yet");
                            })
                            .orElse(failure -> dialogs.failed("Nothing was restored", failure));
                })
                .disableProperty()
                .bind(pane.selected().isNull());
        ReviewDialogs.add(dialog, "Clear This File's History\u2026", ButtonBar.ButtonData.LEFT, button -> {
            dialog.close();
            dialogs.confirm(
                    "Clear the history of " + file.label() + "?",
                    "Its earlier versions can then no longer be restored.",
                    new Dialogs.Choice("Clear", () -> clear(Optional.of(file.path()))));
        });
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
        pane.focus();
    }

    private void clear(Optional<Path> file) {
        Job.run(() -> {
                    workbench.workspace().history().clear(file);
                    return file;
                })
                .then(cleared -> workbench.status.set("Cleared the history"))
                .orElse(failure -> dialogs.failed("The history was not cleared", failure));
    }
}
