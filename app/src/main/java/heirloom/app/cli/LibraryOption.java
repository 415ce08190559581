package heirloom.app.cli;

import heirloom.model.classes.Hierarchy;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** Where a command looks for the parents of objects and classes. */
final class LibraryOption {

    @Option(
            names = {"-I", "--lib"},
            paramLabel = "DIR",
            description = "Look for parents here, before the library folders.")
    List<Path> folders = List.of();

    Hierarchy join(CommandContext context, List<ModuleFile> modules) {
        return modules.isEmpty()
                ? Hierarchy.EMPTY
                : Hierarchy.of(modules, context.workspace().library(folders), Map.of());
    }
}
