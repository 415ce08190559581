package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Session;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A command that prints what an operation proposes, and then carries that out unless told not to. */
abstract class ProposingCommand implements Subcommand {
    @Option(
            names = {"-n", "--dry-run"},
            description = "Print the plan, and change nothing.")
    boolean dryRun;

    @Option(names = "--keep-mine", description = "In a conflict, keep the object's value.")
    boolean keepMine;

    @Option(names = "--take-theirs", description = "In a conflict, take the parent's value.")
    boolean takeTheirs;

    /** Returns whether all went well. */
    abstract boolean execute(CommandContext context) throws RefusedException;

    @Override
    public final int run(CommandContext context) throws RefusedException {
        Optional<String> misuse = misuse();
        if (misuse.isPresent()) {
            context.terminal().say(misuse.get());
            return CommandContext.USAGE;
        }
        return execute(context) ? CommandContext.DONE : CommandContext.REFUSED;
    }

    /** Returns what is wrong with the options, taken together. */
    Optional<String> misuse() {
        return keepMine && takeTheirs ? Optional.of("give --keep-mine or --take-theirs, not both") : Optional.empty();
    }

    final Optional<Difference.Side> side() {
        return keepMine || takeTheirs
                ? Optional.of(keepMine ? Difference.Side.MINE : Difference.Side.THEIRS)
                : Optional.empty();
    }

    /** Runs an operation on one object, and returns whether nothing had to be left out. */
    final boolean carryOut(CommandContext context, Path file, Function<DefinitionId, Operation> operation)
            throws RefusedException {
        Session session = Kinds.objectSession(context.workspace());
        Workspace.Work<Boolean> work = () -> {
            Proposal proposal = session.propose(operation.apply(ObjectKind.open(session, file)));
            boolean whole = print(context.terminal(), proposal);
            Proposal settled = side().map(proposal::favouring).orElse(proposal);
            if (dryRun) {
                settled.tryOut();
            } else {
                session.apply(settled, true);
            }
            return whole;
        };
        return dryRun ? work.run() : context.exclusively(file, work);
    }

    /** Prints a proposal, and returns whether it leaves nothing out. */
    static boolean print(Terminal terminal, Proposal proposal) {
        boolean whole = true;
        for (FileChange change : proposal.changes()) {
            Preview preview = change.preview();
            if (!preview.equals(Preview.NONE)) {
                terminal.line(change.path() + ": " + preview.summary());
            }
            for (Difference difference : preview.differences()) {
                String type = Words.of(difference.type());
                terminal.line(
                        "  " + type + " ".repeat(10 - type.length()) + difference.name() + "  (" + difference.source()
                                + (difference.remark().isEmpty() ? "" : ": " + difference.remark()) + ")");
            }
            preview.notes().forEach(note -> terminal.say(change.path() + ": " + note));
            if (change instanceof FileChange.LeftOut out) {
                terminal.say(out.reason());
            }
            whole &= !preview.partial() && !(change instanceof FileChange.LeftOut);
        }
        return whole;
    }
}
