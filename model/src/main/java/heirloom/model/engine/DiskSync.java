package heirloom.model.engine;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Format;
import heirloom.model.document.OpenFile;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Brings an open file and the file on disk together again, when something else has come between them. */
record DiskSync(Workspace workspace, FileTable table) {
    /** Takes in what is on disk now, keeping every unsaved change, and says whether that was anything new. */
    <T> boolean follow(OpenFile<T> file) {
        try {
            Optional<Bytes> present =
                    Files.exists(file.path()) ? Optional.of(ObjectFiles.bytes(file.path())) : Optional.empty();
            if (present.equals(Optional.of(file.savedBytes()))) {
                table.put(file, "");
                return false;
            }
            workspace.noteOutsideChange(file.path(), file.savedBytes(), present);
            if (present.isEmpty()) {
                table.put(file, "was deleted or renamed");
                return false;
            }
            table.put(file.advance(file.edited().rebase(file.format().parse(file.path(), present.get()))), "");
            table.noteDiskChange();
            return true;
        } catch (RefusedException e) {
            table.put(
                    file,
                    "changed on disk, and cannot be followed: " + e.problem().message());
            return false;
        }
    }

    <T> void reload(OpenFile<T> file) throws RefusedException {
        table.put(file.with(Document.of(file.format(), file.format().open(file.path()))), "");
        table.noteDiskChange();
    }

    <T> void overwrite(OpenFile<T> file) throws RefusedException {
        workspace.write(file.path(), file.editedBytes(), SafeFile.Access.like(file.key(), file.isProgram()));
        table.put(file.advance(file.edited().asWritten()), "");
        table.noteDiskChange();
    }

    /** Makes the work of an earlier run again, on top of what was last read. */
    <T> void recover(OpenFile<T> file, DraftStore.Work work) throws RefusedException {
        Format<T> format = file.format();
        if (file.edited().isUnsaved()) {
            throw new RefusedException(
                    file.path(), "it has other unsaved changes; save or undo them, and then use Recover Unsaved Work");
        }
        Map<String, Optional<Bytes>> typed = new HashMap<>();
        work.typed().forEach((name, value) -> typed.put(name, Optional.of(value)));
        Document<T> recovered = Document.of(format, format.parse(file.path(), work.saved()))
                .replace("Recover", work.current())
                .apply(format.setting("Recover typed text", typed));
        table.put(file.advance(
                work.saved().equals(file.savedBytes())
                        ? recovered
                        : recovered.rebase(file.document().saved())));
    }
}
