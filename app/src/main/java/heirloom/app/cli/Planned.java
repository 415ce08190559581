package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.family.Plan;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectStore;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Option;

/** A command that plans first, prints the plan, and then carries it out unless told not to. */
abstract class Planned implements Subcommand {
    @Option(
            names = {"-n", "--dry-run"},
            description = "Print the plan, and change nothing.")
    boolean dryRun;

    @Option(names = "--keep-mine", description = "In a conflict, keep the object's value.")
    boolean keepMine;

    @Option(names = "--take-theirs", description = "In a conflict, take the parent's value.")
    boolean takeTheirs;

    private boolean partial;

    interface Planner {
        Plan plan(PerlObject object) throws RefusedException;
    }

    /** Returns whether all went well. */
    abstract boolean execute(CommandContext session, FileRelatives relatives) throws RefusedException;

    @Override
    public final int run(CommandContext session) throws RefusedException {
        if (keepMine && takeTheirs) {
            session.terminal().say("give --keep-mine or --take-theirs, not both");
            return CommandContext.USAGE;
        }
        return execute(session, session.workspace().relatives()) && !partial ? CommandContext.DONE : CommandContext.REFUSED;
    }

    /** Plans and changes one file. Later plans see the result, even in a dry run. */
    final void carryOut(CommandContext session, FileRelatives relatives, Path file, Planner planner) throws RefusedException {
        ObjectStore store = session.workspace().store();
        ObjectStore.Planner printing = object -> {
            Plan plan = planner.plan(object);
            print(session.terminal(), plan);
            partial |= plan.partial();
            return plan.change(
                    keepMine || takeTheirs ? plan.favouring(keepMine ? Difference.Side.MINE : Difference.Side.THEIRS) : Map.of());
        };
        Change.Outcome outcome;
        if (dryRun) {
            PerlObject object = relatives.refresh(store.open(file));
            outcome = printing.plan(object).applyTo(object);
        } else {
            outcome = store.edit(file, printing);
        }
        relatives.assume(outcome.object());
    }

    static void print(Terminal terminal, Plan plan) {
        terminal.line(plan.object().file() + ": " + plan.summary());
        for (Difference entry : plan.entries()) {
            String kind = entry.type().name().toLowerCase(Locale.ROOT);
            terminal.line("  " + kind + " ".repeat(10 - kind.length()) + entry.name() + "  (" + entry.source()
                    + (entry.remark().isEmpty() ? "" : ": " + entry.remark()) + ")");
        }
        plan.notes().forEach(note -> terminal.say(plan.object().file() + ": " + note));
    }
}
