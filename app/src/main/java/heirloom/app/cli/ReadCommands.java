package heirloom.app.cli;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.objects.PerlObject;
import heirloom.model.sdoc.DerivedText;
import heirloom.model.secrets.Secrets;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that read one object. */
final class ReadCommands {
    private ReadCommands() {}

    @Command(name = "ls", description = "List attribute names, sorted.")
    static final class Ls extends OneFileCommand {
        @Parameters(index = "1", arity = "0..1", paramLabel = "REGEX", description = "Only names that match.")
        Pattern pattern = Pattern.compile("");

        @Option(names = "-u", description = "Only own attributes.")
        boolean own;

        @Option(names = "-d", description = "Only divergent attributes. With -u, both kinds.")
        boolean divergent;

        @Option(names = "-l", description = "With size in bytes, status and the parent of origin.")
        boolean detailed;

        @Override
        public int run(CommandContext context) throws RefusedException {
            PerlObject object = context.open(file);
            if (!own && !divergent && !detailed) {
                // Names alone need no manifest to be read, and no value to be hashed.
                for (String name : object.attributes().keySet()) {
                    if (pattern.matcher(name).find()) {
                        context.terminal().line(name);
                    }
                }
                return CommandContext.DONE;
            }
            List<Member> members = new ArrayList<>();
            int width = 1;
            for (Member member : object.members()) {
                if (!member.name().equals(PerlObject.FREE_DATA)
                        && pattern.matcher(member.name()).find()
                        && wanted(member.status())) {
                    members.add(member);
                    width = Math.max(width, member.name().length());
                }
            }
            for (Member member : members) {
                context.terminal().line(detailed ? details(member, width) : member.name());
            }
            return CommandContext.DONE;
        }

        private boolean wanted(Member.Status status) {
            return (!own && !divergent)
                    || (own && status == Member.Status.OWN)
                    || (divergent && status == Member.Status.DIVERGENT);
        }

        private static String details(Member member, int width) {
            return String.format(
                    Locale.ROOT,
                    "%-" + width + "s %8d  %-9s  %s",
                    member.name(),
                    member.value().length(),
                    member.status().name().toLowerCase(Locale.ROOT),
                    member.origin().orElse("-"));
        }
    }

    @Command(name = "cat", description = "Print an attribute's exact bytes, or the text derived from sdoc::NAME.")
    static final class Cat implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "NAME", description = "namespace::name, or __DATA__ for the free data.")
        String name;

        @Override
        public boolean takePlain(List<String> words) {
            if (words.size() == 2) {
                file = PathArgument.parse(words.get(0));
                name = words.get(1);
            }
            return words.size() == 2;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            PerlObject object = context.open(file);
            Optional<Bytes> found = name.equals(PerlObject.FREE_DATA)
                    ? object.freeData()
                    : Optional.ofNullable(object.attributes().get(name));
            Bytes value = found.isPresent() ? found.get() : unstored(context, object);
            context.terminal().out().writeBytes(value.toArray());
            if (context.terminal().interactive() && !value.latin1().endsWith("\n")) {
                context.terminal().line("");
            }
            return CommandContext.DONE;
        }

        private Bytes unstored(CommandContext context, PerlObject object) throws RefusedException {
            if (DerivedText.isDerived(object, name)) {
                if (new File(name).isFile()) {
                    context.terminal()
                            .say("this is derived from " + DerivedText.PREFIX + name
                                    + "; run in this folder, the object itself may give the file " + name + " instead");
                }
                return DerivedText.of(object, name);
            }
            for (String hidden : List.of(name, DerivedText.PREFIX + name)) {
                if (Secrets.isEncrypted(object, hidden)) {
                    SecretCommands.remind(context, file);
                    throw new RefusedException(
                            file,
                            hidden + " is locked: it is stored as " + Secrets.PREFIX + hidden + ". "
                                    + Secrets.howToRead(object, hidden));
                }
            }
            throw new RefusedException(
                    file,
                    "there is no attribute " + name
                            + DerivedText.retrieverFor(object, name)
                                    .map(retriever -> "; what " + retriever
                                            + " gives for it is unknown without running the object")
                                    .orElse(""));
        }
    }

    @Command(name = "state", description = "Print the state hash, as the object itself would.")
    static final class State extends OneFileCommand {
        @Override
        public int run(CommandContext context) throws RefusedException {
            context.terminal().line(context.open(file).state());
            return CommandContext.DONE;
        }
    }
}
