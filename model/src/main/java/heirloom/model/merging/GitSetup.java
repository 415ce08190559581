package heirloom.model.merging;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.runtime.Git;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes a repository diff and merge its objects through Heirloom, or takes that back. The objects are named twice:
 * in {@code .gitattributes}, to be shared; and in the repository's own {@code info/attributes}, which also holds
 * while an older commit or another work tree is checked out.
 */
public final class GitSetup {
    private final Path top;
    private final Path shared;
    private final Path local;
    private final Path config;

    /**
     * What was done.
     *
     * @param changes a line for each file or setting; none if there was nothing to do
     */
    public record Report(List<String> changes, List<String> notes) {}

    private GitSetup(Path top, Path local, Path config) {
        this.top = top;
        this.shared = top.resolve(".gitattributes");
        this.local = local;
        this.config = config;
    }

    /** Finds the repository whose work tree holds a folder. */
    public static GitSetup of(Path folder) throws RefusedException {
        if (!Files.isDirectory(folder)) {
            throw new RefusedException(folder, "not a folder");
        }
        Git.Result found = Git.run(folder, "rev-parse", "--show-toplevel");
        if (!found.succeeded() || found.output().length() == 0) {
            throw new RefusedException(
                    folder, "it is not in the work tree of a git repository. Git says: " + found.errors());
        }
        Path top = Path.of(line(found.output()));
        return new GitSetup(
                top,
                top.resolve(line(ask(top, "rev-parse", "--git-path", "info/attributes"))),
                top.resolve(line(ask(top, "rev-parse", "--git-path", "config"))));
    }

    /** Returns the top of the work tree. */
    public Path top() {
        return top;
    }

    /** Names every object that git tracks or does not ignore, and points the drivers at this launcher. */
    public Report install(Launcher launcher) throws RefusedException {
        List<String> changes = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Set<String> patterns = objects(notes);
        for (Path file : List.of(shared, local)) {
            SafeFile.requireUnlocked(file);
        }
        for (Map.Entry<String, String> setting : launcher.settings().entrySet()) {
            if (!setting(setting.getKey()).equals(Optional.of(setting.getValue()))) {
                ask(top, "config", "--local", "--replace-all", setting.getKey(), setting.getValue());
                changes.add(config + ": set " + setting.getKey());
            }
        }
        for (Path file : attributeFiles()) {
            AttributesFile before = read(file);
            AttributesFile after = before.with(patterns);
            if (!after.equals(before)) {
                write(file, before, after);
                changes.add(file + ": added "
                        + Words.count(
                                after.patterns().size() - before.patterns().size(), "object"));
                if (file.equals(shared)) {
                    notes.add("commit .gitattributes; each clone that is to use Heirloom needs this setup once");
                }
            }
        }
        notes.add((patterns.isEmpty() ? "there is no object here yet; " : "")
                + "set up again after you add or rename an object");
        return new Report(changes, notes);
    }

    /** Takes out what {@link #install} wrote, and nothing else. */
    public Report undo() throws RefusedException {
        List<String> changes = new ArrayList<>();
        for (Path file : attributeFiles()) {
            AttributesFile before = read(file);
            AttributesFile after = before.without();
            if (!after.equals(before)) {
                write(file, before, after);
                changes.add(file + ": "
                        + (after.text().isEmpty()
                                ? "deleted"
                                : "removed " + Words.count(before.patterns().size(), "object")));
            }
        }
        for (String key : Launcher.current().settings().keySet()) {
            if (setting(key).isPresent()) {
                ask(top, "config", "--local", "--unset-all", key);
                changes.add(config + ": unset " + key);
            }
        }
        return new Report(changes, List.of());
    }

    /** Git does not follow a link in the work tree to its attributes, and it could lead anywhere. */
    private List<Path> attributeFiles() {
        return Files.isSymbolicLink(shared) ? List.of(local) : List.of(shared, local);
    }

    private Set<String> objects(List<String> notes) throws RefusedException {
        Set<String> patterns = new HashSet<>();
        Bytes listed = ask(top, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
        for (String raw : new LinkedHashSet<>(List.of(listed.latin1().split("\0")))) {
            String name = Names.decode(raw);
            try {
                if (isObject(top.resolve(name))) {
                    patterns.add(AttributesFile.patternFor(raw));
                }
            } catch (InvalidPathException e) {
                notes.add(name + " was passed over: its name cannot be written in the locale's encoding");
            }
        }
        return patterns;
    }

    /** A damaged object counts, as it may be in the middle of a merge. */
    private static boolean isObject(Path file) {
        try {
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && !SafeFile.isScratch(file)
                    && new ObjectFiles.Candidate(file, false).read().isPresent();
        } catch (RefusedException e) {
            // Damage has a line; a file that could not be read at all has none.
            return e.problem().line() > 0;
        }
    }

    private Optional<String> setting(String key) throws RefusedException {
        Git.Result value = Git.run(top, "config", "--local", "--get", key);
        return value.succeeded() ? Optional.of(line(value.output())) : Optional.empty();
    }

    private static AttributesFile read(Path file) throws RefusedException {
        return new AttributesFile(Files.exists(file) ? ObjectFiles.bytes(file).latin1() : "");
    }

    private static void write(Path file, AttributesFile before, AttributesFile after) throws RefusedException {
        SafeFile.makeFolderFor(file);
        Bytes old = Bytes.ofLatin1(before.text());
        try (SafeFile safe = SafeFile.lock(file)) {
            if (!Files.exists(file)) {
                safe.create(Bytes.ofLatin1(after.text()), SafeFile.Access.PLAIN);
            } else if (after.text().isEmpty()) {
                safe.delete(old);
            } else {
                safe.replace(old, Bytes.ofLatin1(after.text()));
            }
        }
    }

    private static Bytes ask(Path top, String... arguments) throws RefusedException {
        Git.Result result = Git.run(top, arguments);
        if (!result.succeeded()) {
            throw new RefusedException(top, "git " + arguments[0] + " failed: " + result.errors());
        }
        return result.output();
    }

    private static String line(Bytes output) {
        return output.toString().replaceFirst("\r?\n\\z", "");
    }
}
