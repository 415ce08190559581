package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.support.Parallel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Option;

/** Where a command looks for the parents of objects and classes. */
final class LibraryOption {
    @Option(
            names = {"-I", "--lib"},
            paramLabel = "DIR",
            description = "Look for parents here, before the library folders.")
    List<Path> folders = List.of();

    /** Reads the modules at and beneath these paths. A file that is named is one, whatever its name ends in. */
    Hierarchy read(CommandContext context, List<Path> paths, List<Problem> failures) {
        // Perl is asked for its folders while the files are read.
        CompletableFuture<ClassLibrary> library =
                CompletableFuture.supplyAsync(() -> context.workspace().library(folders));
        List<Problem> shared = Collections.synchronizedList(failures);
        List<ModuleFile> modules = Parallel.map(ObjectFiles.list(paths, shared::add), candidate -> {
                    try {
                        return candidate.readIfModule();
                    } catch (RefusedException e) {
                        shared.add(e.problem());
                        return Optional.<ModuleFile>empty();
                    }
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return modules.isEmpty() ? Hierarchy.EMPTY : Hierarchy.of(modules, library.join(), Map.of());
    }

    Hierarchy join(CommandContext context, List<ModuleFile> modules) {
        return modules.isEmpty()
                ? Hierarchy.EMPTY
                : Hierarchy.of(modules, context.workspace().library(folders), Map.of());
    }
}
