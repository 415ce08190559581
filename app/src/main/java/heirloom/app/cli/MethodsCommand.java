package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.kind.classes.MethodsJson;
import heirloom.model.runtime.Observer;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "methods",
        description = "Print each class's methods as one line of JSON, and whether there may be more.")
final class MethodsCommand implements Subcommand {
    private static final int PROGRESS_STEP = 50;

    /** More classes need so many files that reading all of them side by side is quicker. */
    private static final int MOST_ON_DEMAND = 100;

    @Parameters(index = "0", paramLabel = "PATH", description = "A Perl file or a folder.")
    Path path;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "CLASS", description = "The classes.")
    List<String> classes;

    @Option(
            names = "--perl",
            description = "Load each class in a Perl of its own, and list what that finds. PATH must be trusted.")
    boolean askPerl;

    @Mixin
    LibraryOption library = new LibraryOption();

    @Override
    public boolean takePlain(List<String> words) {
        if (words.size() > 1) {
            path = PathArgument.parse(words.get(0));
            classes = words.subList(1, words.size());
        }
        return words.size() > 1;
    }

    @Override
    public int run(CommandContext context) throws RefusedException {
        ClassQuery query = new ClassQuery(context, List.of(path), library);
        return askPerl
                ? print(query, context)
                : query.answer(
                        List.of("methods", String.join("\0", classes)),
                        terminal -> print(query, new CommandContext(terminal, context.workspace())));
    }

    private int print(ClassQuery query, CommandContext context) throws RefusedException {
        Hierarchy hierarchy = askPerl || classes.size() > MOST_ON_DEMAND
                ? query.readAll()
                : query.readOnDemand(some -> some.find(classes.get(0)).ifPresent(PerlClass::listing));
        query.failures().forEach(context.terminal()::say);
        List<PerlClass> found = new ArrayList<>();
        for (String name : classes) {
            hierarchy
                    .find(name)
                    .ifPresentOrElse(
                            found::add,
                            () -> context.terminal().say(Problem.error(path, 0, "there is no class " + name)));
        }
        boolean loaded = true;
        if (askPerl) {
            loaded = observe(context, hierarchy, found);
        } else {
            found.forEach(
                    one -> MethodsJson.write(one.listing(), context.terminal().out()));
        }
        return loaded && found.size() == classes.size() ? CommandContext.DONE : CommandContext.REFUSED;
    }

    /** Prints each answer as it comes, and says whether every class loaded. */
    private boolean observe(CommandContext context, Hierarchy hierarchy, List<PerlClass> found)
            throws RefusedException {
        Workspace workspace = context.workspace();
        Terminal terminal = context.terminal();
        boolean trusted = workspace.perl().trust().allowsFolder(path);
        List<Observer.Subject> subjects = found.stream()
                .map(one -> trusted ? Observer.Subject.within(path, one) : Observer.Subject.of(one))
                .toList();
        List<Boolean> loaded = new ArrayList<>();
        new Observer(workspace.perl(), () -> workspace.library(library.folders).folders(), Observer.PATIENCE)
                .observe(subjects, outcome -> {
                    outcome.problems().forEach(terminal::say);
                    MethodsJson.write(outcome.listing(hierarchy), terminal.out());
                    terminal.out().flush();
                    loaded.add(outcome.observation().isPresent());
                    if (loaded.size() % PROGRESS_STEP == 0) {
                        terminal.say("asked Perl about " + loaded.size() + " of " + subjects.size() + " classes");
                    }
                });
        return !loaded.contains(false);
    }
}
