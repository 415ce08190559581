package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Word;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Naming a parent in {@code @ISA} does not load it. This looks for the {@code use} or {@code require} that does. */
final class ParentLoading {
    private static final int MOST_FILES = 200;

    private ParentLoading() {}

    /** Returns the names of a class and of those ancestors that loading it loads. */
    static Set<String> loadedWith(PerlClass one) {
        Set<String> loaded = new HashSet<>(Set.of(one.name()));
        Deque<PerlClass> waiting = new ArrayDeque<>(List.of(one));
        while (!waiting.isEmpty()) {
            PerlClass child = waiting.remove();
            for (String parent : child.parents()) {
                boolean there = child.links().stream()
                        .filter(link -> link.parent().equals(parent))
                        .allMatch(link -> isLoaded(child, link) || isLoaded(one, link));
                if (there && loaded.add(parent)) {
                    one.hierarchy().find(parent, one.module()).ifPresent(waiting::add);
                }
            }
        }
        return loaded;
    }

    /** Says whether loading a class's file loads a parent's too: by itself, or through what it loads in turn. */
    static boolean isLoaded(PerlClass child, Link link) {
        Optional<PerlClass> parent = child.hierarchy().find(link.parent(), child.module());
        return loadsByItself(link.declaration())
                || parent.isEmpty()
                || loads(child, parent.get().module());
    }

    /** Says whether a class's file is another, or is seen to load it. */
    static boolean loads(PerlClass one, ModuleFile other) {
        Set<Path> seen = new HashSet<>(Set.of(one.file()));
        Deque<ModuleFile> waiting = new ArrayDeque<>(List.of(one.module()));
        while (!waiting.isEmpty() && seen.size() < MOST_FILES && !seen.contains(other.path())) {
            ModuleFile file = waiting.remove();
            if (namedIn(file).anyMatch(other::isNamedFor)) {
                return true;
            }
            namedIn(file)
                    .flatMap(name -> one.hierarchy().modules().fileOf(name, file).stream())
                    .filter(next -> seen.add(next.path()))
                    .forEach(waiting::add);
        }
        return seen.contains(other.path());
    }

    private static Stream<String> namedIn(ModuleFile file) {
        return Stream.concat(
                file.loaded().stream(),
                file.packages().stream()
                        .flatMap(source -> source.declarations().stream())
                        .filter(ParentLoading::loadsByItself)
                        .flatMap(declaration -> declaration.names().stream().map(Word::text)));
    }

    private static boolean loadsByItself(Declaration declaration) {
        return declaration.style() != Declaration.Style.ISA && declaration.style() != Declaration.Style.PARENT_UNLOADED;
    }
}
