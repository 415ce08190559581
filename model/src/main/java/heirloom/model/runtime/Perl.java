package heirloom.model.runtime;

import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.TrustedFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The gate to running an object: it needs Perl, and the user's trust in the object's folder. */
public final class Perl {
    /** What to tell a user who has no Perl. */
    public static final String HOW_TO_INSTALL = "Running needs Perl 5.14 or later on PATH. Install the package"
            + " \"perl\" on Linux, the Command Line Tools on macOS, or Strawberry Perl on Windows";

    /** In UTF-8, which on Windows is not how Perl holds file names. It has no quotes, which Windows would strip. */
    private static final String PRINT_LIBRARY = "for(@_=@INC){if($^O eq q(MSWin32)){require Win32;require Encode;"
            + "Encode::from_to($_,q(cp).Win32::GetACP(),q(UTF-8))}print}";

    private final List<Path> searchPath;
    private final TrustedFolders trust;

    /** How to start Perl on one object. No part of it goes through a shell. The variables are added to ours. */
    record Launch(List<String> command, Path folder, Map<String, String> environment) {
        String perl() {
            return command.get(0);
        }
    }

    public Perl(List<Path> searchPath, TrustedFolders trust) {
        this.searchPath = List.copyOf(searchPath);
        this.trust = trust;
    }

    public TrustedFolders trust() {
        return trust;
    }

    /** Returns the interpreter. */
    public Optional<Path> executable() {
        return Environment.findProgram(searchPath, "perl");
    }

    /** Asks Perl for its own library folders. That runs nothing of the user's, and so needs no trust. */
    public List<Path> libraryFolders() {
        Optional<Path> perl = executable();
        if (perl.isEmpty()) {
            return List.of();
        }
        List<String> command = List.of(perl.get().toString(), "-le", PRINT_LIBRARY);
        try {
            ProcessOutput answer = ProcessOutput.of(
                    new Launch(
                            command,
                            perl.get().resolveSibling(""),
                            Map.of("PERL5OPT", "", Environment.PATH, pathVariable())),
                    Duration.ofSeconds(10));
            return answer.output()
                    .lines()
                    .map(Path::of)
                    .filter(Path::isAbsolute)
                    .filter(Files::isDirectory)
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    /** Returns the search path as a child's {@code PATH}, which may be longer than the one that it would inherit. */
    String pathVariable() {
        return Environment.join(searchPath);
    }

    /** Says whether this object may be run, and can be. */
    public boolean mayRun(PerlObject object) {
        return trust.allows(object.file()) && executable().isPresent();
    }

    /** Plans to run a file that holds this object or a version of it, in the object's folder. */
    Launch launch(PerlObject object, Path file, List<String> arguments) throws RefusedException {
        Path perl = executable().orElseThrow(() -> new RefusedException(object.file(), HOW_TO_INSTALL));
        if (!trust.allows(object.file())) {
            throw new RefusedException(object.file(), "its folder is not trusted, so it was not run");
        }
        List<String> command =
                new ArrayList<>(List.of(perl.toString(), file.toAbsolutePath().toString()));
        command.addAll(arguments);
        // Objects from other roots look for their parents on PATH alone.
        Set<Path> folders = new LinkedHashSet<>();
        addParentFolders(object, folders, new HashSet<>());
        folders.add(TrustedFolders.folderOf(object.file()));
        List<Path> path = new ArrayList<>(searchPath);
        path.addAll(object.isIndirect() ? 0 : path.size(), folders);
        Map<String, String> environment = new HashMap<>(Map.of(Environment.PATH, Environment.join(path)));
        return new Launch(command, TrustedFolders.folderOf(object.file()), environment);
    }

    /** Only trusted folders are added: Perl would not have found a parent elsewhere by itself. */
    private void addParentFolders(PerlObject object, Set<Path> folders, Set<Path> seen) {
        ObjectInternals.loadedParents(object).stream()
                .flatMap(parent -> parent.object().stream())
                .filter(parent -> seen.add(parent.file()) && trust.allows(parent.file()))
                .forEach(parent -> {
                    folders.add(TrustedFolders.folderOf(parent.file()));
                    addParentFolders(parent, folders, seen);
                });
    }
}
