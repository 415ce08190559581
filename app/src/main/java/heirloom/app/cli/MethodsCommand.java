package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.kind.classes.MethodsJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "methods", description = "Print each class's methods as one line of JSON, and whether there may be more.")
final class MethodsCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "PATH", description = "A Perl file or a folder.")
    Path path;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "CLASS", description = "The classes.")
    List<String> classes;

    @Mixin
    LibraryOption library = new LibraryOption();

    @Override
    public int run(CommandContext context) throws RefusedException {
        List<Problem> failures = new ArrayList<>();
        Hierarchy hierarchy = library.read(context, List.of(path), failures);
        failures.forEach(context.terminal()::say);
        int status = CommandContext.DONE;
        for (String name : classes) {
            Optional<PerlClass> found = hierarchy.find(name);
            if (found.isPresent()) {
                MethodsJson.write(found.get().listing(), context.terminal().out());
            } else {
                context.terminal().say(Problem.error(path, 0, "there is no class " + name));
                status = CommandContext.REFUSED;
            }
        }
        return status;
    }
}
