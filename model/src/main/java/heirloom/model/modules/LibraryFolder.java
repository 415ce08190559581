package heirloom.model.modules;

import java.util.Optional;

/**
 * A folder that a file adds to {@code @INC}, as far as its source tells. Following links is left to whoever looks there.
 *
 * @param path what follows the base, from its slash on; after {@link Base#WRITTEN}, the whole path
 */
public record LibraryFolder(Base base, String path) {
    /** What a path starts with. */
    public enum Base {
        /** Nothing: the path is written out, and if relative starts at whichever folder Perl is run in. */
        WRITTEN,
        /** {@code __FILE__}. */
        FILE,
        /** The same, with a link to the file followed. */
        REAL_FILE,
        /** FindBin's {@code $Bin}: the folder of the script that is run. */
        BIN,
        REAL_BIN
    }

    static LibraryFolder written(String text) {
        return new LibraryFolder(Base.WRITTEN, text);
    }

    LibraryFolder child(String name) {
        return new LibraryFolder(base, path + "/" + name);
    }

    LibraryFolder parent() {
        return child("..");
    }

    LibraryFolder real() {
        return base == Base.FILE && path.isEmpty() ? new LibraryFolder(Base.REAL_FILE, path) : this;
    }

    /** Joins two strings, unless that puts a base in the middle or makes another name of it. */
    Optional<LibraryFolder> followedBy(LibraryFolder next) {
        if (base == Base.WRITTEN && path.isEmpty()) {
            return Optional.of(next);
        }
        String joined = path + next.path;
        return next.base == Base.WRITTEN && (base == Base.WRITTEN || joined.isEmpty() || joined.startsWith("/"))
                ? Optional.of(new LibraryFolder(base, joined))
                : Optional.empty();
    }
}
