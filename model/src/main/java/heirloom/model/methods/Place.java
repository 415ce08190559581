package heirloom.model.methods;

import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Range;

/** Some bytes of a file, and the package that they are in. */
public record Place(ModuleFile file, String packageName, Range range) {
    public int line() {
        return file.lineAt(range.start());
    }
}
