package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.objects.CreateRoot;
import heirloom.model.storage.TrustedFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that get a user started. */
final class SetupCommands {
    private SetupCommands() {}

    @Command(name = "new", description = "Write a fresh root object.")
    static final class New implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "A file that does not exist yet.")
        Path file;

        @Override
        public boolean looksForParents() {
            return false;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            return context.run(Kinds.objectSession(context.workspace()), new CreateRoot(file));
        }
    }

    @Command(name = "trust", description = "Let Heirloom run the objects in folders, or list those folders.")
    static final class Trust implements Subcommand {
        @Parameters(arity = "0..*", paramLabel = "DIR", description = "Only that folder, not those beneath it.")
        List<Path> folders = List.of();

        @Option(names = "--revoke", description = "Take the trust back.")
        boolean revoke;

        @Override
        public boolean looksForParents() {
            return false;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            TrustedFolders trust = context.workspace().perl().trust();
            if (folders.isEmpty()) {
                trust.list().forEach(folder -> context.terminal().line(folder.toString()));
            }
            for (Path folder : folders) {
                if (!revoke && !Files.isDirectory(folder)) {
                    throw new RefusedException(folder, "not a folder");
                }
                trust.set(folder, !revoke);
            }
            return CommandContext.DONE;
        }
    }
}
