package heirloom.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.LineSearch;
import heirloom.model.text.Names;
import heirloom.model.text.TextForm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that read every object at and beneath some paths. One bad file stops none of them. */
final class FolderCommands {
    private FolderCommands() {}

    @Command(name = "grep", description = "Print the lines of values that match, as file:name:line:text.")
    static final class Grep implements Subcommand {
        @Parameters(index = "0", paramLabel = "REGEX", description = "A Java regular expression.")
        Pattern pattern;

        @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Objects or folders.")
        List<Path> paths;

        @Option(names = "-i", description = "Ignore case.")
        boolean ignoreCase;

        @Override
        public int run(CommandContext session) {
            Pattern wanted = Pattern.compile(
                    pattern.pattern(), ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
            CommandContext.Scan<List<String>> scan = session.scan(paths, object -> {
                session.warnIfIncomplete(object);
                return lines(object, wanted);
            });
            scan.results().values().forEach(lines -> lines.forEach(session.terminal()::line));
            scan.failures().forEach(session.terminal()::say);
            return scan.failures().isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
        }

        private static List<String> lines(PerlObject object, Pattern pattern) {
            List<String> lines = new ArrayList<>();
            BiConsumer<String, Bytes> search = (name, value) -> LineSearch.in(value, pattern)
                    .forEach(hit -> lines.add(object.file() + ":" + name + ":" + hit.line() + ":" + hit.text()));
            object.attributes().forEach(search);
            object.freeData().ifPresent(data -> search.accept(PerlObject.FREE_DATA, data));
            return lines;
        }
    }

    @Command(name = "check", description = "Print problems, one a line. Exits 1 if any is an error.")
    static final class Check implements Subcommand {
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects, Perl modules or folders.")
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
            CommandContext.Scan<List<Problem>> scan = session.scan(paths, PerlObject::problems, true);
            List<Problem> problems = new ArrayList<>(scan.failures());
            scan.results().values().forEach(problems::addAll);
            library.join(session, scan.modules()).classes().forEach(one -> problems.addAll(one.problems()));
            problems.sort(Comparator.comparing(Problem::file));
            problems.forEach(problem -> session.terminal().line(problem.toString()));
            boolean errors = problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
            return errors ? CommandContext.REFUSED : CommandContext.DONE;
        }
    }

    @Command(name = "export", description = "Print each object's stored attributes as one line of JSON.")
    static final class Export implements Subcommand {
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects or folders.")
        List<Path> paths;

        @Override
        public int run(CommandContext session) {
            JsonFactory factory = JsonFactory.builder()
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .build();
            List<Problem> failures = new ArrayList<>();
            for (ObjectFiles.Candidate candidate : ObjectFiles.list(paths, failures::add)) {
                try {
                    candidate.read().ifPresent(file -> print(factory, file, session.terminal()));
                } catch (RefusedException e) {
                    failures.add(e.problem());
                }
            }
            failures.forEach(session.terminal()::say);
            return failures.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
        }

        private static void print(JsonFactory factory, ObjectFile file, Terminal terminal) {
            try (JsonGenerator json = factory.createGenerator(terminal.out())) {
                json.writeStartObject();
                json.writeStringField("file", file.path().toString());
                json.writeArrayFieldStart("attributes");
                for (Map.Entry<String, Bytes> attribute : file.stored().entrySet()) {
                    json.writeStartObject();
                    Bytes name = Bytes.ofLatin1(Names.encode(attribute.getKey()));
                    json.writeStringField("name", name.toString());
                    if (TextForm.strictUtf8(name).isEmpty()) {
                        json.writeBinaryField("nameBase64", name.toArray());
                    }
                    Optional<String> text = TextForm.strictUtf8(attribute.getValue());
                    if (text.isPresent()) {
                        json.writeStringField("text", text.get());
                    } else {
                        json.writeBinaryField("base64", attribute.getValue().toArray());
                    }
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
                json.writeRaw('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
