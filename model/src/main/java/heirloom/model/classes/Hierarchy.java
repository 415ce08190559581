package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.methods.MethodIndex;
import heirloom.model.methods.rules.MethodRules;
import heirloom.model.modules.ModuleFile;
import heirloom.model.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of some files, with their ancestors and roles from the library. Immutable once made. */
public final class Hierarchy {
    public static final Hierarchy EMPTY = of(List.of(), Library.NONE, Map.of());

    final LookupOrders orders =
            new LookupOrders(name -> find(name).map(PerlClass::parents).orElse(List.of()));
    final ParentDoubtFinder doubtFinder = new ParentDoubtFinder();

    private final List<ModuleFile> files;
    private final Set<ModuleFile> openedFiles;
    private final Library library;
    private final Map<String, Observation> observed;
    private final List<PerlClass> opened = new ArrayList<>();
    private final Map<String, List<PerlClass>> byName = new ConcurrentHashMap<>();
    private final Map<Path, List<PerlClass>> byFile = new ConcurrentHashMap<>();
    private final List<ModuleFile> fetched = new ArrayList<>();
    private final Set<String> sought = new HashSet<>();
    private final Map<String, Problem> unreadable = new HashMap<>();
    private final ParentResolver resolver = new ParentResolver(this);
    private final Deque<PerlClass> unresolved = new ArrayDeque<>();
    private final Lazy<Map<String, List<PerlClass>>> children = new Lazy<>(this::findChildren);

    private @Nullable HierarchyModules modules;
    private @Nullable MethodIndex methodIndex;
    private @Nullable Hierarchy asker;
    private @Nullable Catalog catalog;

    private Hierarchy(List<ModuleFile> files, Library library, Map<String, Observation> observed) {
        this.files = List.copyOf(files);
        this.openedFiles = new HashSet<>(files);
        this.library = library;
        this.observed = Map.copyOf(observed);
    }

    /**
     * Joins the files' classes to their parents. Interrupting the thread stops it.
     *
     * @param observed what Perl itself has seen of some classes
     */
    public static Hierarchy of(List<ModuleFile> files, Library library, Map<String, Observation> observed) {
        Hierarchy hierarchy = new Hierarchy(files, library, observed);
        files.forEach(file -> hierarchy.opened.addAll(hierarchy.add(file)));
        hierarchy.unresolved.addAll(hierarchy.opened);
        hierarchy.resolveAll();
        return hierarchy;
    }

    /**
     * Returns a hierarchy that gives the whole one's answers about a class and its ancestors, and reads only the files
     * that those need. It lists no classes and no descendants, and is for one thread.
     */
    public static Hierarchy onDemand(Catalog catalog, Library library) {
        Hierarchy hierarchy = new Hierarchy(List.of(), library, Map.of());
        hierarchy.catalog = catalog;
        return hierarchy;
    }

    /** Returns the files that came from the library, in order; or nothing if one that was needed could not be read. */
    public Optional<List<ModuleFile>> fetched() {
        return unreadable.isEmpty() ? Optional.of(Collections.unmodifiableList(fetched)) : Optional.empty();
    }

    /** Returns the hierarchy with another version of one file. */
    public Hierarchy with(ModuleFile changed) {
        return of(
                Stream.concat(files.stream().filter(file -> !file.path().equals(changed.path())), Stream.of(changed))
                        .toList(),
                library,
                observed);
    }

    /** Returns a class for each package of each file that was given. */
    public List<PerlClass> classes() {
        return Collections.unmodifiableList(opened);
    }

    public List<PerlClass> classesIn(Path file) {
        if (catalog != null && !byFile.containsKey(file)) {
            catalog.read(file).ifPresent(this::classesOf);
        }
        return byFile.getOrDefault(file, List.of());
    }

    /** Returns a class as its own file has it. */
    public Optional<PerlClass> find(String name) {
        List<PerlClass> parts = partsOf(name);
        return parts.isEmpty() ? Optional.empty() : Optional.of(parts.get(0));
    }

    /** Returns a class as one file sees it: a script's own package comes before another script's of that name. */
    Optional<PerlClass> find(String name, ModuleFile user) {
        return find(name)
                .map(home -> !user.isScript() || !(home.module().isScript() || name.equals("main"))
                        ? home
                        : classesIn(user.path()).stream()
                                .filter(one -> one.name().equals(name))
                                .findFirst()
                                .orElse(home));
    }

    /** Returns the lookup orders as one file sees them. */
    LookupOrders ordersFor(ModuleFile user) {
        return user.isScript()
                ? new LookupOrders(
                        name -> find(name, user).map(PerlClass::parents).orElse(List.of()))
                : orders;
    }

    /**
     * Returns the file and the cause, if a class was needed and the library has a file for it that cannot be read. Ask
     * this before saying that a class was not found.
     */
    public Optional<Problem> unreadable(String className) {
        Problem refusal = unreadable.get(className);
        return refusal == null
                        || partsOf(className).stream()
                                .anyMatch(part -> part.module().isNamedFor(className))
                ? Optional.empty()
                : Optional.of(refusal);
    }

    /** Returns the opened classes that inherit from this one, nearest first. */
    public List<PerlClass> descendants(String name) {
        Set<PerlClass> found = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(name));
        while (!waiting.isEmpty()) {
            children.get().getOrDefault(waiting.remove(), List.of()).stream()
                    .filter(child -> !child.name().equals(name) && found.add(child))
                    .forEach(child -> waiting.add(child.name()));
        }
        return List.copyOf(found);
    }

    /** Returns a package as each file has it, its own file first. */
    List<PerlClass> partsOf(String name) {
        if (catalog != null && !byName.containsKey(name)) {
            byName.put(name, new ArrayList<>());
            for (Path file : catalog.filesWith(name)) {
                classesIn(file).stream().filter(one -> one.name().equals(name)).forEach(this::addPart);
            }
        }
        return byName.getOrDefault(name, List.of());
    }

    boolean isOpened(PerlClass one) {
        return catalog != null ? catalog.isOpened(one.file()) : openedFiles.contains(one.module());
    }

    /** Returns a class with its parents worked out. A whole hierarchy has done that for all of them. */
    PerlClass resolved(PerlClass one) {
        if (catalog != null) {
            resolver.resolve(one);
        }
        return one;
    }

    Optional<Observation> observed(PerlClass one) {
        return Optional.ofNullable(observed.get(one.name())).filter(seen -> seen.holdsFor(one.module()));
    }

    synchronized MethodIndex methodIndex() {
        if (methodIndex == null) {
            methodIndex = asker != null ? asker.methodIndex() : new MethodIndex(modules(), MethodRules.ALL);
        }
        return methodIndex;
    }

    synchronized HierarchyModules modules() {
        if (modules == null) {
            modules = asker != null ? asker.modules() : new HierarchyModules(this, companion());
        }
        return modules;
    }

    /** Adds a class from the library, with its ancestors. Only for the second hierarchy of {@link HierarchyModules}. */
    Optional<PerlClass> fetch(String name, ModuleFile user) {
        Optional<PerlClass> found = seek(name, user);
        resolveAll();
        return found;
    }

    /** Finds a class, in the library if need be. Only while the hierarchy is being made. */
    Optional<PerlClass> seek(String name, PerlClass user) {
        return seek(name, user.module());
    }

    private Optional<PerlClass> seek(String name, ModuleFile user) {
        boolean known = find(name)
                .filter(found ->
                        found.module().isNamedFor(name) || found.module().equals(user))
                .isPresent();
        if (!known && catalog == null && ModuleFile.isPackageName(name) && sought.add(soughtAs(name, user))) {
            try {
                library.find(name, user)
                        .filter(file -> !byFile.containsKey(file.path()))
                        .ifPresent(file -> {
                            fetched.add(file);
                            unresolved.addAll(add(file));
                        });
            } catch (RefusedException e) {
                unreadable.put(name, e.problem());
            }
        }
        return find(name);
    }

    private void resolveAll() {
        while (!unresolved.isEmpty()) {
            if (Thread.currentThread().isInterrupted() && asker == null) {
                throw new CancellationException();
            }
            resolver.resolve(unresolved.remove());
        }
    }

    /** It shares this one's files, so that no file is followed twice. */
    private Hierarchy companion() {
        Hierarchy extra = new Hierarchy(
                List.of(),
                (name, user) -> {
                    Optional<ModuleFile> known =
                            find(name).map(PerlClass::module).filter(file -> file.isNamedFor(name));
                    return known.isPresent() ? known : library.find(name, user);
                },
                observed);
        extra.asker = this;
        return extra;
    }

    /** A file with folders of its own may find what others could not. */
    private static String soughtAs(String name, ModuleFile user) {
        return user.foldersBefore(name).isEmpty() && user.foldersAfter(name).isEmpty()
                ? name
                : name + " " + user.path();
    }

    private List<PerlClass> add(ModuleFile file) {
        List<PerlClass> added = classesOf(file);
        added.forEach(this::addPart);
        return added;
    }

    private List<PerlClass> classesOf(ModuleFile file) {
        List<PerlClass> classes = file.packages().stream()
                .map(source -> new PerlClass(this, file, source))
                .toList();
        byFile.put(file.path(), classes);
        return classes;
    }

    private void addPart(PerlClass one) {
        List<PerlClass> parts = byName.computeIfAbsent(one.name(), name -> new ArrayList<>());
        parts.add(!parts.isEmpty() && claim(one) > claim(parts.get(0)) ? 0 : parts.size(), one);
    }

    /** How good a file's claim is to be a package's own. */
    private static int claim(PerlClass part) {
        return (part.module().isNamedFor(part.name()) ? 8 : 0)
                + (part.module().isScript() ? 0 : 4)
                + (part.source().heading().isPresent() ? 2 : 0)
                + (part.source().declarations().isEmpty() ? 0 : 1);
    }

    private Map<String, List<PerlClass>> findChildren() {
        Map<String, List<PerlClass>> found = new HashMap<>();
        opened.stream()
                .filter(PerlClass::isPrimary)
                .forEach(one -> one.parents()
                        .forEach(parent -> found.computeIfAbsent(parent, name -> new ArrayList<>())
                                .add(one)));
        return found;
    }
}
