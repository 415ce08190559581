package heirloom.model.classes;

import java.nio.file.Path;
import java.util.List;

/**
 * Every name that a class answers to, each once, as Perl would find it.
 *
 * @param observed whether Perl itself gave it, on loading the class
 * @param why the places that may make or remove methods, and that were not followed
 * @param imports the functions that were imported, which Perl would call as methods too
 * @param unloaded the further methods that it has once something else loads the ancestors that it only names, and other files that add to it
 */
public record MethodListing(
        String className, boolean observed, List<Gap> why, List<Row> methods, List<Row> imports, List<Row> unloaded) {
    /** Something that was not followed, and where to look. */
    public record Gap(Path file, int line, String reason) {}

    /**
     * One name.
     *
     * @param foundIn the class of the lookup order that has it
     * @param home the package that wrote it, such as a role
     * @param line counted from 1, or 0 if unknown
     * @param kind such as {@code method}, {@code accessor} or {@code modifier}
     */
    public record Row(String name, String foundIn, String home, Path file, int line, String kind) {}

    public boolean isComplete() {
        return why.isEmpty();
    }
}
