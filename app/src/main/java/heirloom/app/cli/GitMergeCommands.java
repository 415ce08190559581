package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.engine.Session;
import heirloom.model.kind.Kinds;
import heirloom.model.merging.FinishMerge;
import heirloom.model.merging.GitSetup;
import heirloom.model.merging.Launcher;
import heirloom.model.merging.MergeDriver;
import heirloom.model.proposal.Proposal;
import heirloom.model.text.MarkedText;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that merge objects under git. */
final class GitMergeCommands {
    private GitMergeCommands() {}

    @Command(name = "git-setup", description = "Make a git repository diff and merge its objects through Heirloom.")
    static final class Setup implements Subcommand {
        @Parameters(
                arity = "0..1",
                paramLabel = "DIR",
                description = "Any folder of the repository; by default this one.")
        Path folder = Path.of(".");

        @Option(names = "--undo", description = "Take out what it wrote.")
        boolean undo;

        @Override
        public int run(CommandContext context) throws RefusedException {
            GitSetup setup = GitSetup.of(folder);
            GitSetup.Report report = undo ? setup.undo() : setup.install(Launcher.current());
            report.changes().forEach(context.terminal()::line);
            if (report.changes().isEmpty()) {
                context.terminal()
                        .line(setup.top() + (undo ? ": not set up, so nothing was changed" : ": already set up"));
            }
            report.notes().forEach(context.terminal()::say);
            return CommandContext.DONE;
        }
    }

    @Command(
            name = "git-merge",
            description = "Merge two versions of an object into OURS. Git runs this; see git-setup.")
    static final class Driver implements Subcommand {
        private static final int LONGEST_MARKER = 1000;

        @Parameters(
                index = "0",
                paramLabel = "BASE",
                description = "The version that both started from; empty if there is none.")
        Path base;

        @Parameters(index = "1", paramLabel = "OURS", description = "One version, which the result replaces.")
        Path ours;

        @Parameters(index = "2", paramLabel = "THEIRS", description = "The other.")
        Path theirs;

        @Parameters(
                index = "3",
                paramLabel = "FILE",
                description = "Where the object lives, for finding its parents. It is not read.")
        Path file;

        @Option(names = "--marker-size", paramLabel = "N", description = "The least length of conflict markers.")
        int markerSize = MarkedText.USUAL_SIZE;

        @Override
        public int run(CommandContext context) throws RefusedException {
            MergeDriver.Result result = new MergeDriver(context.workspace())
                    .merge(base, ours, theirs, file, Math.min(markerSize, LONGEST_MARKER));
            result.notes().forEach(note -> context.terminal().say(file + ": " + note));
            if (result.conflicts().isEmpty()) {
                return CommandContext.DONE;
            }
            context.terminal()
                    .say(file + ": conflict in " + String.join(", ", result.conflicts())
                            + "; open the file in Heirloom to settle it");
            return CommandContext.REFUSED;
        }
    }

    @Command(name = "git-resolve", description = "Turn a file with git's conflict markers into a sound object.")
    static final class Resolve implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "An object whose merge has stopped.")
        Path file;

        @Option(
                names = {"-n", "--dry-run"},
                description = "Print the conflicts, and change nothing.")
        boolean dryRun;

        @Option(names = "--keep-mine", description = "In a conflict, keep the first side: git's \"ours\".")
        boolean keepMine;

        @Option(names = "--take-theirs", description = "In a conflict, take the second side.")
        boolean takeTheirs;

        @Override
        public int run(CommandContext context) throws RefusedException {
            if (keepMine && takeTheirs) {
                context.terminal().say("give --keep-mine or --take-theirs, not both");
                return CommandContext.USAGE;
            }
            Session session = Kinds.objectSession(context.workspace());
            Proposal proposal = session.propose(new FinishMerge(file));
            ProposingCommand.print(context.terminal(), proposal);
            boolean chosen = keepMine || takeTheirs;
            if (dryRun) {
                return chosen || proposal.changes().get(0).preview().conflicts().isEmpty()
                        ? CommandContext.DONE
                        : CommandContext.REFUSED;
            }
            session.apply(
                    chosen ? proposal.favouring(keepMine ? Difference.Side.MINE : Difference.Side.THEIRS) : proposal,
                    true);
            return CommandContext.DONE;
        }
    }
}
