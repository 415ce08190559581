package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.family.GraphBuilder;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.Graph;
import heirloom.model.loading.FileRelatives;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        public int run(CommandContext session) throws RefusedException {
            if (Files.exists(file)) {
                throw new RefusedException(file, "it already exists");
            }
            Plan plan = new Inheritance(session.workspace().relatives()).child(session.open(parent), file, indirect);
            PerlObject child = plan.change(Map.of()).applyTo(plan.object()).object();
            if (dryRun) {
                Planned.print(session.terminal(), plan);
            } else {
                session.workspace().create(child, parent);
                plan.notes().forEach(session.terminal()::say);
            }
            return CommandContext.DONE;
        }
    }

    @Command(name = "link", description = "Give an object another parent, or point it at one that has moved.")
    static final class Link extends Planned {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "PARENT", description = "The parent's file.")
        Path parent;

        @Option(names = "--replace", paramLabel = "OLD", description = "The missing parent that this file is.")
        String old = "";

        @Override
        boolean execute(CommandContext session, FileRelatives relatives) throws RefusedException {
            PerlObject found =
                    session.workspace().store().open(session.workspace().program(parent));
            Inheritance inheritance = new Inheritance(relatives);
            carryOut(
                    session,
                    relatives,
                    file,
                    object -> old.isEmpty() ? inheritance.link(object, found) : inheritance.point(object, old, found));
            return true;
        }
    }

    @Command(name = "unlink", description = "Remove a parent, and what only it supplied.")
    static final class Unlink extends Planned {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "PARENT", description = "The parent's file, or its name in the object.")
        String parent;

        @Override
        boolean execute(CommandContext session, FileRelatives relatives) throws RefusedException {
            carryOut(
                    session,
                    relatives,
                    file,
                    object -> new Inheritance(relatives).unlink(object, meant(object, relatives)));
            return true;
        }

        private String meant(PerlObject object, FileRelatives relatives) {
            Path key = ObjectFiles.canonical(Path.of(parent));
            List<String> byName = object.parents().stream()
                    .filter(name -> name.endsWith("/" + parent))
                    .toList();
            return object.parents().contains(parent)
                    ? parent
                    : object.parents().stream()
                            .filter(name -> relatives
                                    .parent(object, name)
                                    .object()
                                    .map(relatives::key)
                                    .filter(key::equals)
                                    .isPresent())
                            .findFirst()
                            .orElse(byName.size() == 1 ? byName.get(0) : parent);
        }
    }

    @Command(name = "update", description = "Take what parents offer now. Parents go before their children.")
    static final class Update extends Planned {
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
        boolean execute(CommandContext session, FileRelatives relatives) {
            CommandContext.Scan<PerlObject> scan = session.scan(paths, object -> object);
            scan.failures().forEach(session.terminal()::say);
            List<PerlObject> objects = new ArrayList<>(scan.results().values());
            if (objects.size() > 1) {
                Graph graph = GraphBuilder.of(objects, session.workspace().relatives());
                objects = graph.parentsFirst().stream()
                        .flatMap(node -> node.definition().stream())
                        .map(PerlObject.class::cast)
                        .filter(object -> object.equals(scan.results().get(object.file())))
                        .toList();
            }
            Inheritance inheritance = new Inheritance(relatives);
            int refused = 0;
            for (PerlObject object : objects) {
                try {
                    if (!object.parents().isEmpty()
                            || object.isIndirect()
                            || ObjectInternals.obstacle(object).isPresent()) {
                        carryOut(
                                session,
                                relatives,
                                object.file(),
                                accept ? inheritance::updateAccepting : inheritance::update);
                    }
                } catch (RefusedException e) {
                    session.terminal().say(e.problem());
                    refused++;
                }
            }
            if (refused > 0 && objects.size() > 1) {
                session.terminal().say(refused + " of " + objects.size() + " objects were refused, and are unchanged");
            }
            return refused == 0 && scan.failures().isEmpty();
        }
    }

    @Command(name = "convert", description = "Make a file self-contained, or with --indirect the opposite.")
    static final class Convert extends Planned {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Option(names = "--indirect", description = "Store only own attributes, and load the rest at each run.")
        boolean indirect;

        @Override
        boolean execute(CommandContext session, FileRelatives relatives) throws RefusedException {
            carryOut(session, relatives, file, object -> new Inheritance(relatives).convert(object, indirect));
            return true;
        }
    }
}
