package heirloom.app.state;

import heirloom.model.Problem;
import java.util.Comparator;
import java.util.List;

/**
 * What an opening gave.
 *
 * @param named the files that were asked for by name, rather than met in a folder
 * @param refused the files that were asked for by name and could not be read
 */
public record Opened(List<OpenFile<?>> named, List<Problem> refused) {
    /** Returns the main definition of each named file. */
    public List<Subject> subjects() {
        return named.stream()
                .flatMap(file -> file.subjects().stream()
                        .max(Comparator.comparing(subject -> subject instanceof OpenClass one
                                && one.current()
                                        .module()
                                        .isNamedFor(one.current().name())))
                        .stream())
                .toList();
    }
}
