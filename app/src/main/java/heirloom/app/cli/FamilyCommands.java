package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.engine.Opened;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.objects.ConvertObject;
import heirloom.model.kind.objects.CreateChild;
import heirloom.model.kind.objects.LinkObject;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.kind.objects.PointParent;
import heirloom.model.kind.objects.UnlinkObject;
import heirloom.model.kind.objects.UpdateFamily;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Proposal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that change who inherits what. */
final class FamilyCommands {
    private FamilyCommands() {}

    @Command(name = "child", description = "Make a new object that inherits from another.")
    static final class Child implements Subcommand {
        @Parameters(index = "0", paramLabel = "PARENT", description = "The object to inherit from.")
        Path parent;

        @Parameters(index = "1", paramLabel = "FILE", description = "A file that does not exist yet.")
        Path file;

        @Option(names = "--indirect", description = "Store only own attributes, and load the rest at each run.")
        boolean indirect;

        @Option(
                names = {"-n", "--dry-run"},
                description = "Print the plan, and change nothing.")
        boolean dryRun;

        @Override
        public boolean takePlain(List<String> words) {
            if (words.size() == 2) {
                parent = PathArgument.parse(words.get(0));
                file = PathArgument.parse(words.get(1));
            }
            return words.size() == 2;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            Session session = Kinds.objectSession(context.workspace());
            Operation child = new CreateChild(ObjectKind.open(session, parent), file, indirect);
            if (!dryRun) {
                return context.run(session, child);
            }
            ProposingCommand.print(context.terminal(), session.propose(child));
            return CommandContext.DONE;
        }
    }

    @Command(name = "link", description = "Give an object another parent, or point it at one that has moved.")
    static final class Link extends ProposingCommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "PARENT", description = "The parent's file.")
        Path parent;

        @Option(names = "--replace", paramLabel = "OLD", description = "The missing parent that this file is.")
        String old = "";

        @Option(
                names = "--with-others",
                description = "With --replace, also point at the other missing parents in that folder.")
        boolean withOthers;

        @Override
        Optional<String> misuse() {
            return withOthers && old.isEmpty() ? Optional.of("--with-others needs --replace") : super.misuse();
        }

        @Override
        boolean execute(CommandContext context) throws RefusedException {
            Path found = context.workspace().program(parent);
            if (old.isEmpty()) {
                return carryOut(context, file, id -> new LinkObject(id, found, false));
            }
            Session session = Kinds.objectSession(context.workspace());
            List<String> others = withOthers
                    ? List.of()
                    : new PointParent(ObjectKind.open(session, file), old, found).others(session.snapshot());
            boolean whole = carryOut(context, file, id -> new PointParent(id, old, found, withOthers));
            if (!others.isEmpty()) {
                context.terminal()
                        .say("that folder also has " + String.join(", ", others)
                                + "; --with-others points at them too");
            }
            return whole;
        }
    }

    @Command(name = "unlink", description = "Remove a parent, and what only it supplied.")
    static final class Unlink extends ProposingCommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "PARENT", description = "The parent's file, or its name in the object.")
        String parent;

        @Override
        boolean execute(CommandContext context) throws RefusedException {
            return carryOut(context, file, id -> new UnlinkObject(id, parent));
        }
    }

    @Command(name = "update", description = "Take what parents offer now. Parents go before their children.")
    static final class Update extends ProposingCommand {
        @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects or folders.")
        List<Path> paths;

        @Option(
                names = "--accept-new-parents",
                description = "Where another object is in a parent's place, take it as that parent.")
        boolean accept;

        @Override
        public boolean takePlain(List<String> words) {
            paths = words.stream().map(PathArgument::parse).toList();
            return !words.isEmpty();
        }

        @Override
        boolean execute(CommandContext context) throws RefusedException {
            Session session = Kinds.objectSession(context.workspace());
            Opened opened = session.open(paths, Progress.NONE);
            opened.failures().forEach(context.terminal()::say);
            List<DefinitionId> objects = opened.all().stream()
                    .<DefinitionId>map(DefinitionId.OfObject::new)
                    .toList();
            UpdateFamily update = new UpdateFamily(objects, accept, side());
            Proposal proposal = dryRun
                    ? session.propose(update)
                    : session.runBatch(update, Progress.NONE).proposal();
            boolean whole = print(context.terminal(), proposal);
            long refused = proposal.changes().stream()
                    .filter(FileChange.LeftOut.class::isInstance)
                    .count();
            if (refused > 0 && objects.size() > 1) {
                context.terminal().say(refused + " of " + objects.size() + " objects were refused, and are unchanged");
            }
            return whole && opened.failures().isEmpty();
        }
    }

    @Command(name = "convert", description = "Make a file self-contained, or with --indirect the opposite.")
    static final class Convert extends ProposingCommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Option(names = "--indirect", description = "Store only own attributes, and load the rest at each run.")
        boolean indirect;

        @Override
        boolean execute(CommandContext context) throws RefusedException {
            return carryOut(context, file, id -> new ConvertObject(id, indirect));
        }
    }
}
