package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.unpacked.AttributeFolder;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that turn an object into a folder and back. */
final class PackCommands {
    private PackCommands() {}

    @Command(name = "unpack", description = "Write an object as a folder with a file for each attribute.")
    static final class Unpack implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
        Path folder;

        @Override
        public int run(CommandContext context) throws RefusedException {
            new AttributeFolder(context.workspace(), folder).unpack(context.open(file));
            return CommandContext.DONE;
        }
    }

    @Command(name = "pack", description = "Write an unpacked folder as an object.")
    static final class Pack implements Subcommand {
        @Parameters(index = "0", paramLabel = "DIR", description = "A folder that unpack made.")
        Path folder;

        @Parameters(index = "1", paramLabel = "FILE", description = "A new file, or the one that was unpacked.")
        Path file;

        @Option(
                names = {"-f", "--force"},
                description = "Replace FILE whatever it holds.")
        boolean force;

        @Override
        public int run(CommandContext context) throws RefusedException {
            new AttributeFolder(context.workspace(), folder).pack(file, force).forEach(context.terminal()::say);
            return CommandContext.DONE;
        }
    }
}
