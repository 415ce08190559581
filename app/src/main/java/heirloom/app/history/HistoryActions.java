package heirloom.app.history;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.history.FileVersions;
import heirloom.model.history.RestoreVersion;
import heirloom.model.storage.History;
import heirloom.model.text.Merge;
import heirloom.model.text.TextForm;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Earlier versions of the open files.
 *
 * @param view shows a timeline
 */
public record HistoryActions(
        SessionModel session, Status status, Prompts prompts, Reviewer reviewer, Consumer<Timeline> view) {
    private static final Comparator<FileVersions.Past> NEWEST_FIRST = Comparator.comparing(
                    (FileVersions.Past past) -> past.time().orElse(Instant.MIN))
            .reversed();

    /**
     * The earlier versions of a file, or of one part of it.
     *
     * @param restore puts one back, as a step that can be undone
     * @param clear asks, and then forgets the file's versions
     */
    public record Timeline(
            String name,
            FileVersions all,
            String part,
            String extension,
            List<FileVersions.Past> versions,
            Function<FileVersions.Past, CompletableFuture<?>> restore,
            Runnable clear) {
        /** Compares a version with what there is now, unless either is binary. It may be slow. */
        public Optional<Merge> compare(FileVersions.Past past) throws RefusedException {
            Optional<TextForm> then = textOf(all.past(past, part));
            return textOf(all.present(part))
                    .flatMap(now -> then.map(form -> Merge.of(Optional.empty(), now.text(), form.text())));
        }

        private Optional<TextForm> textOf(Bytes value) {
            return TextForm.of(all.legible(value, part));
        }
    }

    public void register(CommandRegistry commands, Selection selection) {
        commands.add("history.file", "History of This File\u2026", "Shortcut+H")
                .on(selection::file, file -> show(file, ""));
        commands.add("history.member", "History of This Member\u2026", "Shortcut+Shift+H")
                .on(
                        () -> selection
                                .definition()
                                .flatMap(info -> info.historyPart(
                                        selection.address().orElseThrow().name())),
                        part -> show(selection.file().orElseThrow(), part));
        commands.add("history.clear", "Clear All History\u2026", "")
                .always(() -> clear(
                        "Clear the history of every file?",
                        "Earlier versions can then no longer be restored. The files themselves do not change.",
                        Optional.empty()));
    }

    private void show(OpenFile<?> file, String part) {
        String name = part.isEmpty() ? file.label() : part;
        SessionModel.Call<Timeline> list = present -> {
            FileVersions all = new FileVersions(
                    present.workspace(),
                    file.path(),
                    present.snapshot().require(file.key()).editedBytes());
            return new Timeline(
                    name,
                    all,
                    part,
                    part.isEmpty() ? ".pl" : file.extensionOf(part),
                    all.versionsOf(part).stream().sorted(NEWEST_FIRST).toList(),
                    past -> reviewer.run(new RestoreVersion(file.key(), past, part)),
                    () -> clear(
                            "Clear the history of " + file.label() + "?",
                            "Its earlier versions can then no longer be restored.",
                            Optional.of(file.path())));
        };
        prompts.report("The history cannot be shown", session.call(list), timeline -> {
            if (timeline.versions().isEmpty()) {
                prompts.ask(
                        name + " has no earlier versions",
                        "Heirloom keeps each version that it replaces, and each outside change that it sees, for "
                                + History.OLDEST.toDays() + " days.");
            } else {
                view.accept(timeline);
            }
        });
    }

    private void clear(String heading, String message, Optional<Path> file) {
        prompts.confirm(
                heading,
                message,
                new Choice(
                        "Clear",
                        () -> prompts.report(
                                "The history was not cleared",
                                session.change(
                                        present -> present.workspace().history().clear(file)),
                                snapshot -> status.say("Cleared the history"))));
    }
}
