package heirloom.app.files;

import heirloom.app.prompt.Choice;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.document.MergeConflict;
import heirloom.model.document.OpenFile;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The file that needs the user because of what happened to it on disk, if there is one. */
public record NoticeViewModel(SessionModel session, Selection selection, FileActions files) {
    /** What happened, and the ways on. */
    public record Notice(String text, List<Choice> choices) {}

    /** A file that is gone and has nothing unsaved is mentioned only while it is selected. */
    public Optional<Notice> notice() {
        return selection
                .file()
                .filter(this::needsUser)
                .or(() -> session.snapshot().files().stream()
                        .filter(file -> needsUser(file) && session.isUnsaved(file))
                        .findFirst())
                .map(this::describe)
                .or(() -> files.unfinishedMerge(selection).map(this::describeMerge));
    }

    private Notice describeMerge(Path file) {
        int others = session.snapshot().unfinishedMerges().size() - 1;
        return new Notice(
                "Git has left conflict markers in " + file.getFileName()
                        + (others > 0 ? " and " + Words.count(others, "other file") : "") + ".",
                List.of(new Choice("Finish Merge\u2026", () -> files.finishMerge(file))));
    }

    private boolean needsUser(OpenFile<?> file) {
        return (!file.standing().trouble().isEmpty()
                        || !file.document().conflicts().isEmpty())
                && !session.snapshot().unfinishedMerges().containsKey(file.path());
    }

    private Notice describe(OpenFile<?> file) {
        if (!file.standing().trouble().isEmpty()) {
            return new Notice(
                    file.label() + " " + file.standing().trouble() + ".",
                    List.of(
                            new Choice("Write This Version", () -> files.overwrite(file)),
                            new Choice("Save As\u2026", () -> files.saveAs(file))));
        }
        String parts = session.snapshot()
                .kindOf(file)
                .nameParts(file.document().conflicts().stream()
                        .map(MergeConflict::name)
                        .toList());
        return new Notice(
                "You and another program have both changed " + parts + " in " + file.label() + ".",
                List.of(new Choice("Choose\u2026", () -> files.settle(file.key(), () -> {}))));
    }
}
