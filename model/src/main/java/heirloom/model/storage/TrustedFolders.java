package heirloom.model.storage;

import heirloom.model.RefusedException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folders whose objects the user lets Heirloom run. Trust is for one folder, not for those beneath it. The file is
 * read at each question, so a revocation reaches every process at once.
 */
public final class TrustedFolders {
    private final FolderList file;

    public TrustedFolders(Path configFolder) {
        this.file = new FolderList(configFolder.resolve("trusted-folders"), "trusted folders");
    }

    /** Returns the folder whose trust decides for this file: where it really is, whatever links lead there. */
    public static Path folderOf(Path object) {
        return PrivateFiles.real(object).resolveSibling("");
    }

    /** Returns the trusted folders. A file that cannot be read trusts nothing. */
    public List<Path> list() {
        return file.read().orElse(List.of());
    }

    public boolean allowsFolder(Path folder) {
        return list().contains(PrivateFiles.real(folder));
    }

    public boolean allows(Path object) {
        return list().contains(folderOf(object));
    }

    public void set(Path folder, boolean trusted) throws RefusedException {
        file.change(folders -> Stream.concat(
                        folders.stream().filter(other -> !other.equals(PrivateFiles.real(folder))),
                        trusted ? Stream.of(PrivateFiles.real(folder)) : Stream.empty())
                .toList());
    }
}
