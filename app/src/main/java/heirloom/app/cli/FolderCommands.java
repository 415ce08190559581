package heirloom.app.cli;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.kind.objects.CorrectHeader;
import heirloom.model.kind.objects.ObjectJson;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.loading.ParentSurvey;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.LineSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
        public int run(CommandContext context) {
            Pattern wanted = Pattern.compile(
                    pattern.pattern(), ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
            CommandContext.Scan<List<String>> scan = context.scan(paths, object -> {
                context.warnIfIncomplete(object);
                return lines(object, wanted);
            });
            scan.results().values().forEach(lines -> lines.forEach(context.terminal()::line));
            scan.failures().forEach(context.terminal()::say);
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
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects, Perl modules, scripts or folders.")
        List<Path> paths;

        @Mixin
        LibraryOption library = new LibraryOption();

        @Option(names = "--fix", description = "First correct each object's header that is stale.")
        boolean fix;

        @Override
        public boolean takePlain(List<String> words) {
            paths = words.stream().map(PathArgument::parse).toList();
            return !words.isEmpty();
        }

        @Override
        public int run(CommandContext context) {
            List<Problem> problems = new ArrayList<>(fix ? correctHeaders(context) : List.of());
            ParentSurvey parents = context.workspace().parentSurvey();
            CommandContext.Scan<List<Problem>> scan = context.scan(
                    paths,
                    object -> {
                        parents.add(object);
                        return object.problems();
                    },
                    true);
            problems.addAll(scan.failures());
            scan.results().values().forEach(problems::addAll);
            problems.addAll(parents.problems());
            library.join(context, scan.modules()).classes().forEach(one -> problems.addAll(one.problems()));
            problems.sort(Comparator.comparing(Problem::file));
            problems.forEach(problem -> context.terminal().line(problem.toString()));
            boolean errors = problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
            return errors ? CommandContext.REFUSED : CommandContext.DONE;
        }

        /** Returns why any could not be corrected. */
        private List<Problem> correctHeaders(CommandContext context) {
            List<Problem> refusals = new ArrayList<>();
            context.scan(paths, CorrectHeader::isNeededBy).results().forEach((file, stale) -> {
                try {
                    if (stale) {
                        context.edit(file, CorrectHeader::new);
                        context.terminal().say(file + ": corrected its header");
                    }
                } catch (RefusedException e) {
                    refusals.add(e.problem());
                }
            });
            return refusals;
        }
    }

    @Command(name = "export", description = "Print each object's stored attributes as one line of JSON.")
    static final class Export implements Subcommand {
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects or folders.")
        List<Path> paths;

        @Override
        public boolean looksForParents() {
            return false;
        }

        @Override
        public int run(CommandContext context) {
            List<Problem> failures = new ArrayList<>();
            for (ObjectFiles.Candidate candidate : ObjectFiles.list(paths, failures::add)) {
                try {
                    candidate
                            .read()
                            .ifPresent(file ->
                                    ObjectJson.write(file, context.terminal().out()));
                } catch (RefusedException e) {
                    failures.add(e.problem());
                }
            }
            failures.forEach(context.terminal()::say);
            return failures.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
        }
    }
}
