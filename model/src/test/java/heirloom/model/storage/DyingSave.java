package heirloom.model.storage;

import heirloom.model.Bytes;
import java.nio.file.Path;
import java.util.Optional;

/** A process that replaces a file, and dies on the spot at a stage of the save. Its arguments: file, data folder, stage. */
final class DyingSave {
    static final String NEW = "new ".repeat(10_000);

    private DyingSave() {}

    public static void main(String[] arguments) throws Exception {
        HistoryRecorder recorder = new HistoryRecorder(Optional.of(new History(Path.of(arguments[1]))), warning -> {});
        try (SafeFile safe = SafeFile.lock(Path.of(arguments[0]), recorder, (stage, copy) -> {
            if (stage.name().equals(arguments[2])) {
                Runtime.getRuntime().halt(9);
            }
        })) {
            safe.put(Bytes.ofUtf8(NEW), SafeFile.Access.PLAIN);
        }
    }
}
