package heirloom.model.loading;

import heirloom.model.modules.LibraryFolder;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the folders that a file's {@code use lib} and its kin stand for. */
final class AddedFolders {
    private static final int MOST_LEVELS = 4;
    private static final List<String> PROJECT_MARKS =
            List.of("lib", "Makefile.PL", "Build.PL", "dist.ini", "cpanfile", ".git");

    private AddedFolders() {}

    static List<Path> of(List<LibraryFolder> folders, ModuleFile user) {
        List<Path> found = new ArrayList<>();
        for (LibraryFolder folder : folders) {
            try {
                places(folder, user).map(Path::normalize).forEach(found::add);
            } catch (InvalidPathException e) {
                // Perl would find nothing there either.
            }
        }
        return found;
    }

    /** Returns the files whose presence decides which folder is taken for the top of a file's project. */
    static List<Path> projectMarks(ModuleFile user) {
        return Stream.iterate(user.root(), Objects::nonNull, Path::getParent)
                .limit(MOST_LEVELS)
                .flatMap(folder -> PROJECT_MARKS.stream().map(folder::resolve))
                .toList();
    }

    private static Stream<Path> places(LibraryFolder folder, ModuleFile user) {
        Path file = user.path().toAbsolutePath();
        String rest = "." + folder.path();
        // Which script loads a module is not known. Its folder is taken to be beside the library, as bin and t are.
        Path bin = user.isScript() ? file.resolveSibling("") : user.root();
        return switch (folder.base()) {
            case WRITTEN ->
                workingFolders(user).stream()
                        .map(start -> start.resolve(folder.path()))
                        .distinct();
            case FILE -> Stream.of(file.resolve(rest));
            case REAL_FILE -> Stream.of(ObjectFiles.canonical(file).resolve(rest));
            case BIN -> Stream.of(ObjectFiles.canonical(bin).resolve(rest));
            case REAL_BIN ->
                Stream.of(
                        (user.isScript() ? ObjectFiles.canonical(file).resolveSibling("") : ObjectFiles.canonical(bin))
                                .resolve(rest));
        };
    }

    /**
     * Returns where Perl is likely to be run: the top of the project, and each folder down to the file's library. With no
     * project in sight, it is that library or the folder above.
     */
    private static List<Path> workingFolders(ModuleFile user) {
        List<Path> folders = new ArrayList<>();
        for (Path at = user.root(); at != null && folders.size() < MOST_LEVELS; at = at.getParent()) {
            folders.add(at);
            if (isProject(at)) {
                Collections.reverse(folders);
                return folders;
            }
        }
        return folders.subList(0, Math.min(2, folders.size()));
    }

    /** The folder of tests often has a {@code lib} of its own, but tests are run from above it. */
    private static boolean isProject(Path folder) {
        return !folder.endsWith("t")
                && !folder.endsWith("xt")
                && PROJECT_MARKS.stream().map(folder::resolve).anyMatch(Files::exists);
    }
}
