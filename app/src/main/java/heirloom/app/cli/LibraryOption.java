package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where a command looks for the parents of classes. */
final class LibraryOption {
    @Option(
            names = {"-I", "--lib"},
            paramLabel = "DIR",
            description = "Look for parent classes here, before the library folders.")
    List<Path> folders = List.of();

    /** Reads the modules at and beneath these paths. A file that is named is one, whatever its name ends in. */
    Hierarchy read(CommandContext context, List<Path> paths, List<Problem> failures) {
        List<Problem> shared = Collections.synchronizedList(failures);
        List<ModuleFile> modules = ObjectFiles.list(paths, shared::add).parallelStream()
                .flatMap(candidate -> {
                    try {
                        if (candidate.named() || candidate.isModule()) {
                            return Stream.of(candidate.readModule());
                        }
                        // An object holds no class, but no walk passes a damaged one in silence.
                        candidate.read();
                    } catch (RefusedException e) {
                        shared.add(e.problem());
                    }
                    return Stream.<ModuleFile>empty();
                })
                .toList();
        return join(context, modules);
    }

    Hierarchy join(CommandContext context, List<ModuleFile> modules) {
        return modules.isEmpty()
                ? Hierarchy.EMPTY
                : Hierarchy.of(modules, context.workspace().library(folders), Map.of());
    }
}
