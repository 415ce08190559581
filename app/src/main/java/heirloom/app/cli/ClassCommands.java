package heirloom.app.cli;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.Lookup;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.Sub;
import heirloom.model.scaffold.NewClass;
import heirloom.model.scaffold.Shape;
import heirloom.model.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
        public int run(CommandContext session) {
            List<Problem> failures = new ArrayList<>();
            Hierarchy hierarchy = library.read(session, paths, failures);
            try (JsonGenerator json = new JsonFactoryBuilder()
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .rootValueSeparator("")
                    .build()
                    .createGenerator(session.terminal().out())) {
                for (PerlClass one : hierarchy.classes()) {
                    if (!one.name().equals("main")
                            || !one.source().subs().isEmpty()
                            || !one.parents().isEmpty()) {
                        print(json, one);
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            hierarchy.classes().stream()
                    .flatMap(one -> one.module().stop().stream())
                    .distinct()
                    .forEach(session.terminal()::say);
            failures.forEach(session.terminal()::say);
            return failures.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
        }

        private static void print(JsonGenerator json, PerlClass one) throws IOException {
            json.writeStartObject();
            json.writeStringField("class", one.name());
            json.writeStringField("file", one.file().toString());
            list(json, "isa", one.parents());
            json.writeStringField("mro", one.usesC3() ? "c3" : "dfs");
            list(json, "linear", one.linear());
            list(
                    json,
                    "subs",
                    one.source().subs().values().stream()
                            .filter(sub -> !sub.isGenerated())
                            .map(Sub::name)
                            .toList());
            json.writeBooleanField("uncertain", one.isUncertain());
            json.writeEndObject();
            json.writeRaw('\n');
        }

        private static void list(JsonGenerator json, String field, List<String> items) throws IOException {
            json.writeFieldName(field);
            json.writeArray(items.toArray(String[]::new), 0, items.size());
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
        public int run(CommandContext session) throws RefusedException {
            Library modules = session.workspace().library(library.folders);
            NewClass.caveat(
                            session.workspace()
                                    .create(new NewClass(name, fields, parents, shape, counted).write(folder, modules)),
                            modules)
                    .ifPresent(session.terminal()::say);
            return CommandContext.DONE;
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
        public int run(CommandContext session) throws RefusedException {
            List<Problem> failures = new ArrayList<>();
            Terminal terminal = session.terminal();
            Hierarchy hierarchy = library.read(session, List.of(path), failures);
            failures.forEach(terminal::say);
            PerlClass one = hierarchy
                    .find(className)
                    .orElseThrow(() -> new RefusedException(path, "there is no class " + className));
            Lookup lookup = method.startsWith("SUPER::") ? one.lookUpSuper(Names.local(method)) : one.lookUp(method);
            for (String name : lookup.searched()) {
                Optional<PerlClass> found = hierarchy.find(name);
                if (found.isEmpty() && !name.equals("UNIVERSAL")) {
                    terminal.say(name + " was not found, and may have " + method);
                }
                found.stream()
                        .flatMap(ancestor -> ancestor.doubts().stream().limit(1))
                        .forEach(doubt -> terminal.say(doubt.file() + ":" + doubt.line() + ": the parents of " + name
                                + " are uncertain: " + doubt.reason()));
            }
            if (lookup.result().isEmpty()) {
                terminal.say(
                        className + " has no method " + method + "; searched " + String.join(", ", lookup.searched()));
                return CommandContext.REFUSED;
            }
            terminal.line(lookup.result().get());
            lookup.searched().forEach(terminal::line);
            return CommandContext.DONE;
        }
    }
}
