package heirloom.model.runtime;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables that Heirloom reads and passes on. Windows ignores the case of their names, and Java's maps do not. */
public final class Environment {
    static final String PATH = "PATH";

    /** All that macOS gives an app that is started from Finder or the Dock. */
    private static final Set<String> BARE = Set.of("/usr/bin", "/bin", "/usr/sbin", "/sbin");

    private static final Duration SHELL_PATIENCE = Duration.ofSeconds(5);

    private static @Nullable List<Path> searchPath;

    private Environment() {}

    /** Returns the folders of the user's {@code PATH}. The first call may have to wait for their login shell. */
    public static synchronized List<Path> searchPath() {
        if (searchPath == null) {
            searchPath = searchPath(System.getProperty("os.name", ""), System.getenv(), SHELL_PATIENCE);
        }
        return searchPath;
    }

    static List<Path> searchPath(String system, Map<String, String> variables, Duration patience) {
        Set<String> entries = new LinkedHashSet<>();
        if (system.startsWith("Windows")) {
            new TreeMap<>(variables).forEach((name, value) -> {
                if (name.equalsIgnoreCase(PATH)) {
                    entries.addAll(splitQuoted(value));
                }
            });
        } else {
            List<String> given = split(variables.getOrDefault(PATH, ""));
            if (system.startsWith("Mac") && BARE.containsAll(given) && !variables.containsKey("TERM")) {
                entries.addAll(split(LoginShell.path(variables.getOrDefault("SHELL", "/bin/zsh"), patience)));
            }
            entries.addAll(given);
        }
        return entries.stream().flatMap(Environment::folder).toList();
    }

    /** Finds a program. A relative entry of the search path could be the user's folder, and is passed over. */
    static Optional<Path> findProgram(List<Path> folders, String name) {
        return folders.stream()
                .filter(Path::isAbsolute)
                .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe")))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Returns a value for {@code PATH}. Only Windows can quote a folder with the separator in its name. */
    static String join(List<Path> folders) {
        return folders.stream()
                .map(Path::toString)
                .filter(folder -> isWindows() || !folder.contains(File.pathSeparator))
                .map(folder -> folder.contains(File.pathSeparator) ? '"' + folder + '"' : folder)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Sets some variables for a child, each in place of any other spelling of its name. */
    static void set(Map<String, String> variables, Map<String, String> changes) {
        changes.keySet().forEach(name -> remove(variables, name));
        variables.putAll(changes);
    }

    static void remove(Map<String, String> variables, String name) {
        if (isWindows()) {
            List.copyOf(variables.keySet()).stream()
                    .filter(name::equalsIgnoreCase)
                    .forEach(variables::remove);
        } else {
            variables.remove(name);
        }
    }

    static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    private static List<String> split(String path) {
        return Stream.of(path.split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static List<String> splitQuoted(String path) {
        return Pattern.compile("(?:\"[^\"]*+\"|[^" + File.pathSeparator + "])++")
                .matcher(path)
                .results()
                .map(entry -> entry.group().replace("\"", ""))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static Stream<Path> folder(String entry) {
        try {
            return Stream.of(Path.of(entry));
        } catch (InvalidPathException e) {
            // Nothing can be found there by any other program either.
            return Stream.empty();
        }
    }
}
