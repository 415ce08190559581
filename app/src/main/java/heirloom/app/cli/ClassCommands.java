package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Lookup;
import heirloom.model.classes.MethodListing;
import heirloom.model.classes.PerlClass;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.classes.ClassJson;
import heirloom.model.kind.classes.CreateClass;
import heirloom.model.modules.UnreadableModule;
import heirloom.model.scaffold.NewClass;
import heirloom.model.scaffold.Shape;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that read and make Perl classes. */
final class ClassCommands {
    private ClassCommands() {}

    @Command(name = "classes", description = "Print each Perl package as one line of JSON.")
    static final class Classes implements Subcommand {
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Perl modules or folders.")
        List<Path> paths;

        @Mixin
        LibraryOption library = new LibraryOption();

        @Override
        public boolean takePlain(List<String> words) {
            paths = words.stream().map(PathArgument::parse).toList();
            return !words.isEmpty();
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            ClassQuery query = new ClassQuery(context, paths, library);
            return query.answer(List.of("classes"), terminal -> {
                Hierarchy hierarchy = query.readAll();
                ClassJson.write(hierarchy, terminal.out());
                hierarchy.classes().stream()
                        .flatMap(one -> one.module().stop().stream())
                        .distinct()
                        .forEach(terminal::say);
                query.failures().forEach(terminal::say);
                return query.failures().isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
            });
        }
    }

    @Command(name = "new-class", description = "Write a new Perl class as DIR/NAME.pm.")
    static final class New implements Subcommand {
        @Parameters(index = "0", paramLabel = "DIR", description = "The library's folder.")
        Path folder;

        @Parameters(index = "1", paramLabel = "NAME", description = "The class, such as Zoo::Keeper.")
        String name;

        @Option(
                names = "--shape",
                paramLabel = "S",
                description = "hash, array, closure, struct, autoload or alias. By default the parent's, or hash.")
        Optional<Shape> shape = Optional.empty();

        @Option(names = "--field", paramLabel = "F", description = "A field, with its accessor.")
        List<String> fields = List.of();

        @Option(names = "--parent", paramLabel = "P", description = "A parent class.")
        List<String> parents = List.of();

        @Option(names = "--count", description = "Keep the number of live instances.")
        boolean counted;

        @Mixin
        LibraryOption library = new LibraryOption();

        @Override
        public boolean looksForParents() {
            return false;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            return context.run(
                    Kinds.session(context.workspace(), library.folders),
                    new CreateClass(new NewClass(name, fields, parents, shape, counted), folder));
        }
    }

    @Command(name = "which", description = "Print the sub that Perl would call, and then the classes searched.")
    static final class Which implements Subcommand {
        @Parameters(index = "0", paramLabel = "PATH", description = "A Perl module or a folder.")
        Path path;

        @Parameters(index = "1", paramLabel = "CLASS", description = "The class that the method is called on.")
        String className;

        @Parameters(index = "2", paramLabel = "METHOD", description = "Its name, or SUPER::name.")
        String method;

        @Mixin
        LibraryOption library = new LibraryOption();

        @Override
        public boolean takePlain(List<String> words) {
            if (words.size() == 3) {
                path = PathArgument.parse(words.get(0));
                className = words.get(1);
                method = words.get(2);
            }
            return words.size() == 3;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            ClassQuery query = new ClassQuery(context, List.of(path), library);
            return query.answer(List.of("which", className, method), terminal -> print(query, terminal));
        }

        private int print(ClassQuery query, Terminal terminal) throws RefusedException {
            Hierarchy hierarchy =
                    query.readOnDemand(some -> some.find(className).ifPresent(this::lookUp));
            query.failures().forEach(terminal::say);
            PerlClass one = hierarchy
                    .find(className)
                    .orElseThrow(() -> new RefusedException(path, "there is no class " + className));
            Lookup lookup = lookUp(one);
            for (String name : lookup.searched()) {
                Optional<PerlClass> found = hierarchy.find(name);
                if (found.isEmpty() && !name.equals("UNIVERSAL")) {
                    terminal.say(hierarchy
                                    .unreadable(name)
                                    .map(cause -> UnreadableModule.describe(name, cause))
                                    .orElse(name + " was not found")
                            + ", and may have " + method);
                }
                found.stream()
                        .flatMap(ancestor -> ancestor.doubts().stream().limit(1))
                        .forEach(doubt -> terminal.say(doubt.file() + ":" + doubt.line() + ": the parents of " + name
                                + " are uncertain: " + doubt.reason()));
            }
            // A gap in a class that is searched later cannot change what was found before it.
            List<MethodListing.Gap> gaps = lookup.searched().stream()
                    .flatMap(name -> hierarchy.find(name).stream())
                    .flatMap(found -> found.ownGaps(lookup.result().isEmpty()).stream())
                    .distinct()
                    .toList();
            gaps.forEach(gap ->
                    terminal.say(gap.file() + ":" + gap.line() + ": there may be more methods: " + gap.reason()));
            if (lookup.result().isEmpty()) {
                boolean sure = one.gapsWithFunctions().isEmpty();
                terminal.say(className
                        + (sure
                                ? " has no method " + method
                                : " has no method " + method + " that reading can find, and may have it all the same")
                        + "; searched " + String.join(", ", lookup.searched()));
                return CommandContext.REFUSED;
            }
            terminal.line(lookup.result().get());
            lookup.searched().forEach(terminal::line);
            return CommandContext.DONE;
        }

        private Lookup lookUp(PerlClass one) {
            return method.startsWith("SUPER::") ? one.lookUpSuper(Names.local(method)) : one.lookUp(method);
        }
    }
}
