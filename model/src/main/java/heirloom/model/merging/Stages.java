package heirloom.model.merging;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.runtime.Git;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The versions of a file that git's index holds while its merge is unfinished. There are none at any other time. */
record Stages(Optional<Bytes> base, Optional<Bytes> ours, Optional<Bytes> theirs) {
    static Stages of(Path file) {
        Path real = ObjectFiles.canonical(file);
        return new Stages(blob(":1", real), blob(":2", real), blob(":3", real));
    }

    /** Returns the version that both sides started from, which has no bytes if both added the file. */
    Optional<Bytes> original() {
        return ours.isPresent() && theirs.isPresent() ? base.or(() -> Optional.of(Bytes.EMPTY)) : Optional.empty();
    }

    /** Says whether a file is still just as git's merge left it. An older git keeps no record of that. */
    static boolean isUntouched(Path file, Bytes present) {
        return blob("AUTO_MERGE", ObjectFiles.canonical(file)).equals(Optional.of(present));
    }

    /** Says whether some text was in the file before the merge. */
    boolean hold(String text) {
        return Stream.of(base, ours, theirs)
                .flatMap(Optional::stream)
                .anyMatch(bytes -> bytes.latin1().contains(text));
    }

    /** Returns a file as a commit or a stage has it, if git can tell. */
    static Optional<Bytes> blob(String revision, Path file) {
        Path folder = file.resolveSibling("");
        try {
            return Git.mayBeInRepository(folder)
                    ? Optional.of(Git.run(folder, "cat-file", "blob", revision + ":./" + file.getFileName()))
                            .filter(Git.Result::succeeded)
                            .map(Git.Result::output)
                    : Optional.empty();
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }
}
