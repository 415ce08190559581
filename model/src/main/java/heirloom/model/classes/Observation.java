package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a Perl that had loaded nothing else saw of one class. It says nothing of the ancestors by themselves, which the
 * class may have changed.
 *
 * @param module the file that was loaded
 * @param linear the lookup order, from the class itself
 * @param subs what each class of that order has, hidden or not
 * @param stamps each file that Perl loaded, by its real path, with something that changes whenever the file does
 */
public record Observation(
        String className,
        ModuleFile module,
        List<String> parents,
        List<String> linear,
        Map<String, List<Seen>> subs,
        Map<Path, String> stamps) {
    /** The kind of a function that was imported. */
    static final String IMPORT = "import";

    /**
     * One sub.
     *
     * @param home the package that Perl names it after
     * @param file where its code is, unless that is compiled, or was generated where Perl cannot say
     * @param kind {@code method}, {@code constant}, {@code compiled}, {@code declared} or {@code import}
     */
    public record Seen(String name, String home, Optional<Path> file, int line, String kind) {
        boolean isImport() {
            return kind.equals(IMPORT);
        }
    }

    /** Returns every name that the class answers to. The hierarchy only helps to say where each was made. */
    public MethodListing listing(Hierarchy hierarchy) {
        return new ObservedMethods(this, hierarchy).listing();
    }

    List<Seen> subsOf(String owner) {
        return subs.getOrDefault(owner, List.of());
    }

    boolean holdsFor(ModuleFile other) {
        return module.path().equals(other.path()) && module.bytes().equals(other.bytes());
    }
}
