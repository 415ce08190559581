package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.modules.ModuleFile;
import heirloom.model.workspace.ObjectFiles;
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
    Hierarchy read(Session session, List<Path> paths, List<Problem> failures) {
        List<Problem> shared = Collections.synchronizedList(failures);
        List<ModuleFile> modules = ObjectFiles.list(paths, shared::add).parallelStream()
                .filter(candidate -> candidate.named() || candidate.isModule())
                .flatMap(candidate -> {
                    try {
                        return Stream.of(candidate.readModule());
                    } catch (RefusedException e) {
                        shared.add(e.problem());
                        return Stream.empty();
                    }
                })
                .toList();
        return join(session, modules);
    }

    Hierarchy join(Session session, List<ModuleFile> modules) {
        return modules.isEmpty()
                ? Hierarchy.EMPTY
                : Hierarchy.of(modules, session.workspace().library(folders), Map.of());
    }
}
