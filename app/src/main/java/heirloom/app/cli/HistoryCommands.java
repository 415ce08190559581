package heirloom.app.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Session;
import heirloom.model.history.FileVersions;
import heirloom.model.history.RestoreFile;
import heirloom.model.kind.Kinds;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that look at earlier versions, and put one back. */
final class HistoryCommands {
    private static final String PART = "One attribute, or a module's sub as Package::name.";

    private HistoryCommands() {}

    @Command(name = "history", description = "List a file's earlier versions, newest first, and then its commits.")
    static final class ListVersions implements Subcommand {
        @Parameters(
                index = "0",
                arity = "0..1",
                paramLabel = "FILE",
                description = "An object or a module, which may have been deleted.")
        Optional<Path> file = Optional.empty();

        @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = PART)
        String part = "";

        @Option(names = "--diff", paramLabel = "N", description = "Print what has changed since version N.")
        Optional<Integer> since = Optional.empty();

        @Option(names = "--clear", description = "Forget the file's versions, or with no FILE every file's.")
        boolean clear;

        @Override
        public int run(CommandContext context) throws RefusedException {
            Terminal terminal = context.terminal();
            if (clear && part.isEmpty() && since.isEmpty()) {
                context.workspace().history().clear(file);
                return CommandContext.DONE;
            } else if (file.isEmpty() || clear) {
                terminal.say(
                        (clear ? "--clear takes at most a FILE" : "name a FILE") + "\nTry 'heirloom history --help'.");
                return CommandContext.USAGE;
            }
            SecretCommands.remind(context, file.get());
            FileVersions timeline = FileVersions.onDisk(context.workspace(), file.get());
            if (since.isPresent()) {
                List<String> before = lines(timeline.legible(timeline.past(timeline.get(since.get()), part), part));
                UnifiedDiffUtils.generateUnifiedDiff(
                                "version " + since.get(),
                                "now",
                                before,
                                DiffUtils.diff(before, lines(timeline.legible(timeline.present(part), part))),
                                3)
                        .forEach(terminal::line);
                return CommandContext.DONE;
            } else if (timeline.versions().isEmpty() && !Files.exists(file.get())) {
                throw new RefusedException(file.get(), "there is no such file, and no history of one");
            }
            for (FileVersions.Past past : timeline.versionsOf(part)) {
                terminal.line(past.number() + "\t" + past.when() + "\t" + past.reason()
                        + past.version()
                                .map(version -> "\t" + Words.size(version.size()))
                                .orElse(""));
            }
            return CommandContext.DONE;
        }

        private static List<String> lines(Bytes bytes) {
            return List.of(Names.decode(bytes.latin1()).split("\n", -1));
        }
    }

    @Command(name = "restore", description = "Put an earlier version back. What it replaces goes into the history.")
    static final class Restore implements Subcommand {
        @Parameters(
                index = "0",
                paramLabel = "FILE",
                description = "An object or a module, which may have been deleted.")
        Path file;

        @Parameters(index = "1", paramLabel = "N", description = "The version's number in 'heirloom history FILE'.")
        int number;

        @Parameters(index = "2", arity = "0..1", paramLabel = "NAME", description = PART)
        String part = "";

        @Override
        public int run(CommandContext context) throws RefusedException {
            Session session = Kinds.objectSession(context.workspace());
            return context.workspace()
                    .exclusively(file, () -> context.run(session, new RestoreFile(file, number, part)));
        }
    }
}
