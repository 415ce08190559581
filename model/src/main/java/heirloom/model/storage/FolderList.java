package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A setting that is a list of folders: a version line, and then a URI a line. Short commands read these, and a JSON
 * library would double their time.
 */
public final class FolderList {
    private final Path file;
    private final String head;

    public FolderList(Path file, String title) {
        this.file = file;
        this.head = "heirloom " + title + ", version 1";
    }

    /** Returns nothing if none is set, or the file cannot be read. */
    public Optional<List<Path>> read() {
        try {
            return Optional.of(parse()).filter(folders -> !folders.isEmpty());
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    /** Changes the list, with no other change in between. */
    public void change(UnaryOperator<List<Path>> change) throws RefusedException {
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException e) {
            throw new RefusedException(file, "not saved: " + IoErrors.describe(e));
        }
        try (SafeFile safe = SafeFile.lock(file)) {
            String lines = change.apply(parse()).stream()
                    .map(path -> path.toUri() + "\n")
                    .collect(Collectors.joining());
            safe.put(Bytes.ofUtf8(head + "\n" + lines), SafeFile.Access.PRIVATE);
        }
    }

    private List<Path> parse() throws RefusedException {
        try {
            List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of(head);
            if (lines.indexOf(head) != 0) {
                throw new RefusedException(file, "it is not of version 1; a newer Heirloom may read it");
            }
            return lines.stream()
                    .skip(1)
                    .filter(line -> !line.isBlank())
                    .map(line -> Path.of(URI.create(line)))
                    .toList();
        } catch (IOException | IllegalArgumentException e) {
            throw new RefusedException(file, "it cannot be read; delete it to start afresh");
        }
    }
}
