package heirloom.model.methods;

import heirloom.model.modules.ModuleFile;
import java.util.HashMap;
import java.util.Map;

/** Follows each file's loading when it is first asked about, and keeps the result. Safe for several threads. */
public final class MethodIndex {
    /** Of files that are being followed because another needs them. */
    private static final int DEEPEST = 12;

    final Modules modules;
    final Handlers handlers;

    private final Map<ModuleFile, ModuleLoad> loads = new HashMap<>();
    private int depth;

    public MethodIndex(Modules modules, Handlers handlers) {
        this.modules = modules;
        this.handlers = handlers;
    }

    /** Returns what a file does to one of its packages. */
    public synchronized PackageTable tableOf(ModuleFile file, String packageName) {
        return load(file).table(packageName);
    }

    /** As in Perl, a file that is needed again while it loads is seen as far as it has got. */
    ModuleLoad load(ModuleFile file) {
        ModuleLoad load = loads.get(file);
        if (load == null) {
            load = new ModuleLoad(this, file);
            if (depth >= DEEPEST) {
                load.gapInEveryPackage("it is needed by too long a chain of modules");
                return load;
            }
            loads.put(file, load);
            depth++;
            try {
                load.run();
            } finally {
                depth--;
            }
        }
        return load;
    }
}
