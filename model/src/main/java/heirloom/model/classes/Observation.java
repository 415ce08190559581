package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import java.util.List;

/** The parents that Perl gave for a class. It holds for that version of that file alone. */
public record Observation(ModuleFile module, List<String> parents) {
    boolean holdsFor(ModuleFile other) {
        return module.path().equals(other.path()) && module.bytes().equals(other.bytes());
    }
}
