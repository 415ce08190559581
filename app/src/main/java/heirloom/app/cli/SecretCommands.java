package heirloom.app.cli;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.PerlObject;
import heirloom.model.secrets.ClearText;
import heirloom.model.secrets.Secrets;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the command line says and does about encrypted attributes. */
final class SecretCommands {
    private SecretCommands() {}

    @Command(name = "forget", description = "Remove an encrypted attribute's clear text from the history and drafts.")
    static final class Forget implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(
                index = "1..*",
                paramLabel = "NAME",
                description = "An attribute that is now stored as encrypted::NAME. By default, all of them.")
        List<String> names = new ArrayList<>();

        @Option(
                names = {"-n", "--dry-run"},
                description = "Say where the clear text is, and change nothing.")
        boolean dryRun;

        @Override
        public int run(CommandContext context) throws RefusedException {
            PerlObject object = context.open(file);
            List<String> wanted = names.isEmpty()
                    ? object.attributes().keySet().stream()
                            .filter(Secrets::isLocked)
                            .toList()
                    : names;
            if (wanted.isEmpty()) {
                throw new RefusedException(file, "it has no encrypted attribute");
            }
            List<String> hidden = wanted.stream()
                    .map(name -> Secrets.isLocked(name) ? Names.local(name) : name)
                    .toList();
            ClearText.Finding finding = dryRun
                    ? ClearText.find(context.workspace(), object, hidden)
                    : ClearText.forget(context.workspace(), object, hidden);
            String what = String.join(", ", finding.attributes());
            context.terminal()
                    .line(
                            finding.isEmpty()
                                    ? "no clear text of " + what + " is in the history or the drafts"
                                    : (dryRun ? "would remove " : "removed ") + what + " from " + finding.places());
            finding.remarks().forEach(context.terminal()::say);
            return finding.unreadable().isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
        }
    }

    /** Says which of a file's secrets Heirloom still has in clear, if it is an object and has any. */
    static void remind(CommandContext context, Path file) {
        try {
            remind(context, file, ObjectFiles.bytes(file));
        } catch (RefusedException e) {
            // The command itself has said what is wrong with the file, if that matters to it.
        }
    }

    /** Does the same for a file whose bytes are at hand. */
    static void remind(CommandContext context, Path file, Bytes bytes) {
        try {
            if (bytes.latin1().contains("meta::encrypted(")) {
                for (String name : ClearText.remembered(
                        context.workspace(), context.workspace().store().open(file))) {
                    context.terminal()
                            .say(file + ": " + name
                                    + " is encrypted, but the history or drafts still hold its clear text; "
                                    + "'heirloom forget FILE' removes that");
                }
            }
        } catch (RefusedException e) {
            // The command itself has said what is wrong with the file, if that matters to it.
        }
    }
}
