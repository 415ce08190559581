package heirloom.model.usages;

import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The source that a search can see.
 *
 * @param files those that the user opened, which alone may change
 */
public record Sight(Hierarchy hierarchy, List<ModuleFile> files, Library library) {
    boolean isInside(ModuleFile file) {
        return files.contains(file);
    }

    /** Finds a class as one file sees it: a script's own package comes before another script's of that name. */
    Optional<PerlClass> find(String name, ModuleFile user) {
        return hierarchy.classesIn(user.path()).stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .or(() -> hierarchy.find(name));
    }

    Optional<PerlClass> classAt(ModuleFile file, int offset) {
        String name = file.packageAt(offset).name();
        return hierarchy.classesIn(file.path()).stream()
                .filter(one -> one.name().equals(name))
                .findFirst();
    }

    /** Returns a class with its ancestors, and the roles of them all. */
    Set<PerlClass> givers(PerlClass one) {
        Set<PerlClass> found = new LinkedHashSet<>(one.lineage());
        Deque<PerlClass> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            PerlClass next = waiting.remove();
            next.roles().stream()
                    .flatMap(role -> find(role, next.module()).stream())
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }

    /** Returns the classes of the library that the files load, and that of file handles, with their ancestors. */
    List<PerlClass> loadedClasses(Function<ModuleFile, CodeTokens> tokens) {
        Map<String, ModuleFile> users = new TreeMap<>();
        for (ModuleFile file : files) {
            file.loaded().forEach(name -> users.putIfAbsent(name, file));
            CodeTokens code = tokens.apply(file);
            IntStream.range(0, code.size())
                    .filter(i -> code.is(i, Token.Kind.WORD) && code.is(i - 1, "require"))
                    .forEach(i -> users.putIfAbsent(code.text(i), file));
            users.putIfAbsent("IO::File", file);
        }
        List<ModuleFile> loaded = users.entrySet().stream()
                .flatMap(
                        use -> hierarchy
                                .find(use.getKey())
                                .map(PerlClass::module)
                                .or(() -> inLibrary(use.getKey(), use.getValue()))
                                .stream())
                .filter(file -> !isInside(file))
                .distinct()
                .toList();
        return Hierarchy.of(loaded, library, Map.of()).classes().stream()
                .flatMap(one -> one.lineage().stream())
                .distinct()
                .toList();
    }

    Optional<ModuleFile> inLibrary(String name, ModuleFile user) {
        try {
            return ModuleFile.isPackageName(name) ? library.find(name, user) : Optional.empty();
        } catch (RefusedException e) {
            // A module that cannot be read is as far out of sight as one that is not installed.
            return Optional.empty();
        }
    }
}
