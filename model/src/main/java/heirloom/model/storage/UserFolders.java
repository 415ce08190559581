package heirloom.model.storage;

import java.nio.file.Path;
import java.util.Optional;

/** Where this platform keeps a program's files for one user. */
public final class UserFolders {
    private UserFolders() {}

    public static Path config() {
        String system = System.getProperty("os.name", "");
        return variable("XDG_CONFIG_HOME")
                .or(() -> system.startsWith("Windows") ? variable("APPDATA") : Optional.empty())
                .orElseGet(() -> home().resolve(system.startsWith("Mac") ? "Library/Application Support" : ".config"))
                .resolve("heirloom");
    }

    /** Returns the folder for what the user would miss: their samples, for one. */
    public static Path data() {
        boolean linux = System.getProperty("os.name", "").equals("Linux");
        return variable("XDG_DATA_HOME")
                .or(() -> linux ? Optional.of(home().resolve(".local/share")) : Optional.empty())
                .map(folder -> folder.resolve("heirloom"))
                .orElseGet(UserFolders::config);
    }

    /** Returns the folder for what can be deleted at any time. */
    public static Path cache() {
        boolean linux = System.getProperty("os.name", "").equals("Linux");
        return variable("XDG_CACHE_HOME")
                .or(() -> linux ? Optional.of(home().resolve(".cache")) : Optional.empty())
                .map(folder -> folder.resolve("heirloom"))
                .orElseGet(() -> data().resolve("cache"));
    }

    /** Returns the folder for sockets, whose paths must be short. */
    public static Path runtime() {
        return variable("XDG_RUNTIME_DIR")
                .map(folder -> folder.resolve("heirloom"))
                .orElseGet(() ->
                        Path.of(System.getProperty("java.io.tmpdir"), "heirloom-" + System.getProperty("user.name")));
    }

    /** Returns a path that the user typed, in which a leading {@code ~} is their home folder, as in a shell. */
    public static Path typed(String text) {
        return text.equals("~") || text.startsWith("~/")
                ? Path.of(home().toString(), text.substring(1))
                : Path.of(text);
    }

    private static Path home() {
        return variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
