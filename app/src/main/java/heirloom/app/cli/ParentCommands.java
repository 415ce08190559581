package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.engine.Session;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.objects.MergeParents;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.kind.objects.ParentInfo;
import heirloom.model.proposal.Proposal;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands about what an object calls its parents, and which files those are. */
final class ParentCommands {
    private ParentCommands() {}

    @Command(
            name = "parents",
            description = "Print each parent, the file taken for it, and why. Exits 1 if one is missing.")
    static final class ListParents implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Override
        public int run(CommandContext context) throws RefusedException {
            Session session = Kinds.objectSession(context.workspace());
            DefinitionId object = ObjectKind.open(session, file);
            List<ParentInfo> parents = session.snapshot().kind(ObjectKind.class).parentsOf(object);
            for (ParentInfo parent : parents) {
                context.terminal().line(parent.name() + ": " + parent.account());
                parent.otherNames().forEach(name -> context.terminal().line("  also called " + name));
            }
            if (parents.stream().anyMatch(parent -> !parent.otherNames().isEmpty())) {
                context.terminal().say("`heirloom merge-parents` leaves each parent one name");
            }
            return parents.stream().anyMatch(ParentInfo::isMissing) ? CommandContext.REFUSED : CommandContext.DONE;
        }
    }

    @Command(name = "merge-parents", description = "Merge the manifests of each parent that has several names.")
    static final class Merge implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Option(
                names = {"-n", "--dry-run"},
                description = "Print the plan, and change nothing.")
        boolean dryRun;

        @Override
        public int run(CommandContext context) throws RefusedException {
            Session session = Kinds.objectSession(context.workspace());
            Workspace.Work<Integer> work = () -> {
                Proposal proposal = session.propose(new MergeParents(ObjectKind.open(session, file)));
                if (proposal.notes().isEmpty()) {
                    context.terminal().line(file + ": no parent has several names");
                    return CommandContext.DONE;
                }
                proposal.tryOut();
                if (!dryRun) {
                    session.apply(proposal, true);
                }
                proposal.notes().forEach(note -> context.terminal().line(file + ": " + note));
                return CommandContext.DONE;
            };
            return dryRun ? work.run() : context.exclusively(file, work);
        }
    }
}
