package heirloom.model.methods;

import heirloom.model.modules.ModuleFile;
import java.util.List;
import java.util.Optional;

/** How a file that is loading finds other packages. */
public interface Modules {
    /** Returns the file of a package, as another file would find it. */
    Optional<ModuleFile> fileOf(String packageName, ModuleFile user);

    List<String> parents(String className, ModuleFile user);

    /** Returns a class and its ancestors, in lookup order. */
    List<String> lineage(String className, ModuleFile user);

    boolean hasCertainParents(String className, ModuleFile user);
}
