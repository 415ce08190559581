package heirloom.model.support;

import java.nio.file.Path;
import java.util.Objects;

/** Paths as text with {@code /} between the names, which Perl and Java read on every system. */
public final class SlashPaths {
    private SlashPaths() {}

    public static String of(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** Returns the way from a folder to a file. To another drive or share there is none but the file's whole path. */
    public static String from(Path folder, Path file) {
        return of(Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file);
    }
}
