package heirloom.app.cli;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.Listing;
import heirloom.model.objects.ObjectFile;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands that compare objects by attribute. */
final class DiffCommands {
    private DiffCommands() {}

    @Command(name = "diff", description = "Print how two objects differ, attribute by attribute.")
    static final class Diff implements Subcommand {
        @Parameters(index = "0", paramLabel = "OLD", description = "An object.")
        Path older;

        @Parameters(index = "1", paramLabel = "NEW", description = "Another, or a later version of it.")
        Path newer;

        @Override
        public int run(CommandContext context) throws RefusedException {
            ObjectFile before = ObjectFile.parse(older, ObjectFiles.bytes(older), false);
            ObjectFile after = ObjectFile.parse(newer, ObjectFiles.bytes(newer), false);
            Bytes changes = new Listing(before).changesTo(new Listing(after));
            context.terminal().out().writeBytes(changes.toArray());
            if (changes.length() == 0 && !before.bytes().equals(after.bytes())) {
                context.terminal().say("they differ only in hashes, manifests or layout");
            }
            return CommandContext.DONE;
        }
    }

    @Command(
            name = "git-textconv",
            description = {
                "Print an object in the form that git compares. Git runs this.",
                "Anything but a sound object is printed as it is."
            })
    static final class TextConversion extends OneFileCommand {
        @Override
        public int run(CommandContext context) throws RefusedException {
            Bytes bytes = ObjectFiles.bytes(file);
            try {
                bytes = new Listing(ObjectFile.parse(file, bytes, false)).text();
            } catch (RefusedException e) {
                // A failure would end all of git's log at this version.
            }
            context.terminal().out().writeBytes(bytes.toArray());
            return CommandContext.DONE;
        }
    }
}
