package heirloom.app.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Kind;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.kind.Kinds;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.text.Names;
import heirloom.model.text.SourceEncoding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that find and rename a class, a method or an attribute. */
final class RenameCommands {
    private static final String PATH = "A file, or a folder with everything beneath it.";
    private static final String NAME = "Class::method, a class, or an attribute.";

    private RenameCommands() {}

    @Command(name = "usages", description = "Print each place that names a method, a class or an attribute.")
    static final class Usages implements Subcommand {
        @Parameters(index = "0", paramLabel = "PATH", description = PATH)
        Path path;

        @Parameters(index = "1", paramLabel = "NAME", description = NAME)
        String name;

        @Mixin
        LibraryOption library = new LibraryOption();

        @Override
        public int run(CommandContext context) throws RefusedException {
            Snapshot snapshot = open(context, path, library).snapshot();
            Address subject = resolve(snapshot, path, name);
            for (Usage usage :
                    snapshot.kindOf(subject.definition()).refactorings().usages(snapshot, subject)) {
                context.terminal()
                        .line(usage.file() + ":" + usage.line() + ":" + usage.column() + ": "
                                + (usage.certain() ? "certain" : "possible") + ": " + usage.text());
            }
            return snapshot.failures().isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
        }
    }

    @Command(name = "rename", description = "Rename a method, a class or an attribute, with its uses; or refuse.")
    static final class Rename implements Subcommand {
        @Parameters(index = "0", paramLabel = "PATH", description = PATH)
        Path path;

        @Parameters(index = "1", paramLabel = "OLD", description = NAME)
        String name;

        @Parameters(index = "2", paramLabel = "NEW", description = "The new name; for a method, without its class.")
        String newName;

        @Option(
                names = {"-n", "--dry-run"},
                description = "Print the changes as diffs, and change nothing.")
        boolean dryRun;

        @Option(names = "--force", description = "Go on where the rename may break the program, and list those places.")
        boolean force;

        @Mixin
        LibraryOption library = new LibraryOption();

        @Override
        public int run(CommandContext context) throws RefusedException {
            Session session = open(context, path, library);
            Snapshot snapshot = session.snapshot();
            Address subject = resolve(snapshot, path, name);
            Proposal proposal = session.propose(snapshot.kindOf(subject.definition())
                    .refactorings()
                    .rename(subject, newName, Optional.empty(), force));
            if (dryRun) {
                proposal.tryOut();
            } else {
                session.apply(proposal, true);
            }
            for (FileChange change : proposal.changes()) {
                if (change instanceof FileChange.LeftOut out) {
                    context.terminal().say(out.reason());
                } else if (change instanceof Rewrite<?> rewrite && dryRun) {
                    printDiff(context.terminal(), rewrite);
                } else if (change instanceof Rewrite<?> rewrite && rewrite.changesBytes()) {
                    context.terminal()
                            .line(change.path()
                                    + rewrite.destination()
                                            .map(to -> " -> " + to)
                                            .orElse(""));
                }
            }
            proposal.notes().forEach(context.terminal()::say);
            return proposal.changes().stream().anyMatch(FileChange.LeftOut.class::isInstance)
                    ? CommandContext.REFUSED
                    : CommandContext.DONE;
        }
    }

    private static Session open(CommandContext context, Path path, LibraryOption library) {
        Session session = Kinds.session(context.workspace(), library.folders);
        session.open(List.of(path), Progress.NONE).failures().forEach(context.terminal()::say);
        return session;
    }

    private static Address resolve(Snapshot snapshot, Path path, String name) throws RefusedException {
        List<Address> meanings = new ArrayList<>();
        for (Kind kind : snapshot.kinds()) {
            kind.refactorings().resolve(snapshot, name).ifPresent(meanings::add);
        }
        if (meanings.size() != 1) {
            throw new RefusedException(
                    path,
                    meanings.isEmpty()
                            ? "there is no class, method or attribute " + name
                            : name + " is in both an object and a class; give a narrower PATH");
        }
        return meanings.get(0);
    }

    private static <T> void printDiff(Terminal terminal, Rewrite<T> rewrite) throws RefusedException {
        List<String> before = lines(rewrite.file().editedBytes());
        List<String> after =
                lines(rewrite.file().format().bytes(rewrite.result().current()));
        UnifiedDiffUtils.generateUnifiedDiff(
                        rewrite.path().toString(),
                        rewrite.destination().orElse(rewrite.path()).toString(),
                        before,
                        DiffUtils.diff(before, after),
                        3)
                .forEach(terminal::line);
    }

    private static List<String> lines(Bytes bytes) {
        String text = Names.decode(SourceEncoding.legible(bytes).latin1());
        return List.of((text.endsWith("\n") ? text.substring(0, text.length() - 1) : text).split("\n", -1));
    }
}
