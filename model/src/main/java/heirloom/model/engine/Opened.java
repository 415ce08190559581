package heirloom.model.engine;

import heirloom.model.Problem;
import java.nio.file.Path;
import java.util.List;

/**
 * What an opening gave.
 *
 * @param all every file that was read, by its real path
 * @param named those that were asked for by name, rather than met in a folder
 * @param failures the files that could not be read, sorted
 */
public record Opened(List<Path> all, List<Path> named, List<Problem> failures) {}
