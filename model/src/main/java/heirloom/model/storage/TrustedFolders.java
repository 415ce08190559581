package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The folders whose objects the user lets Heirloom run. Trust is for one folder, not for those beneath it. The file is
 * read at each question, so a revocation reaches every process at once. It is a version line and then a URI a line:
 * every command that saves must read it, and a JSON library would double the time of such a command.
 */
public final class TrustedFolders {
    private static final String HEAD = "heirloom trusted folders, version 1";

    private final Path file;

    public TrustedFolders(Path configFolder) {
        this.file = configFolder.resolve("trusted-folders");
    }

    /** Returns the folder whose trust decides for this file: where it really is, whatever links lead there. */
    public static Path folderOf(Path object) {
        return real(object).resolveSibling("");
    }

    /** Returns the trusted folders. A file that cannot be read trusts nothing. */
    public List<Path> list() {
        try {
            return read();
        } catch (RefusedException e) {
            return List.of();
        }
    }

    public boolean allows(Path object) {
        return list().contains(folderOf(object));
    }

    public void set(Path folder, boolean trusted) throws RefusedException {
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException e) {
            throw new RefusedException(file, "not saved: " + IoErrors.describe(e));
        }
        try (SafeFile safe = SafeFile.lock(file)) {
            List<Path> folders = new ArrayList<>(read());
            folders.remove(real(folder));
            if (trusted) {
                folders.add(real(folder));
            }
            String lines = folders.stream().map(path -> path.toUri() + "\n").collect(Collectors.joining());
            safe.put(Bytes.ofUtf8(HEAD + "\n" + lines), SafeFile.Access.PRIVATE);
        }
    }

    private List<Path> read() throws RefusedException {
        try {
            List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of(HEAD);
            if (lines.indexOf(HEAD) != 0) {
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

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
