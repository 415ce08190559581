package heirloom.model.classes;

import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import java.util.Optional;

/** Where classes that were not opened are looked for. */
@FunctionalInterface
public interface Library {
    Library NONE = (name, user) -> Optional.empty();

    /**
     * Returns the file that {@code require} would load for a package, as seen from the file that needs it.
     *
     * @throws RefusedException if {@code require} would stop at a file that cannot be read
     */
    Optional<ModuleFile> find(String name, ModuleFile user) throws RefusedException;
}
