package heirloom.app.cli;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.outline.Address;
import heirloom.model.storage.IoErrors;
import heirloom.model.support.Chunks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that change one object. */
final class EditCommands {
    private EditCommands() {}

    @Command(name = "set", description = "Create or replace an attribute from standard input.")
    static final class Set implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "NAME", description = "namespace::name, or __DATA__ for the free data.")
        String name;

        @Option(
                names = {"-f", "--force"},
                description = "Override an inherited attribute.")
        boolean force;

        @Override
        public boolean takePlain(List<String> words) {
            if (words.size() != 2) {
                return false;
            }
            file = PathArgument.parse(words.get(0));
            name = words.get(1);
            return true;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            Bytes value;
            try {
                value = Chunks.read(context.terminal().in(), ObjectFiles.LARGEST_FILE + 1);
            } catch (IOException e) {
                throw new RefusedException(file, "cannot read standard input: " + IoErrors.describe(e));
            }
            if (value.length() > ObjectFiles.LARGEST_FILE) {
                throw new RefusedException(file, "the value is larger than the limit of 64 MiB");
            }
            return context.edit(file, id -> EditAttributes.set(new Address(id, name), value, "Edit " + name, force));
        }
    }

    @Command(name = "rm", description = "Remove attributes: all of them, or none.")
    static final class Rm implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", description = "namespace::name")
        List<String> names;

        @Override
        public boolean takePlain(List<String> words) {
            if (words.size() < 2) {
                return false;
            }
            file = PathArgument.parse(words.get(0));
            names = words.subList(1, words.size());
            return true;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            return context.edit(file, id -> EditAttributes.delete(id, names));
        }
    }

    /** What {@code mv} and {@code cp} share. */
    abstract static class Transfer implements Subcommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
        Path file;

        @Parameters(index = "1", paramLabel = "OLD", description = "The attribute.")
        String from;

        @Parameters(index = "2", paramLabel = "NEW", description = "The new name.")
        String to;

        @Option(
                names = {"-f", "--force"},
                description = "Replace NEW if it exists.")
        boolean force;

        abstract boolean keepsOld();

        @Override
        public boolean takePlain(List<String> words) {
            if (words.size() != 3) {
                return false;
            }
            file = PathArgument.parse(words.get(0));
            from = words.get(1);
            to = words.get(2);
            return true;
        }

        @Override
        public int run(CommandContext context) throws RefusedException {
            return context.edit(file, id -> EditAttributes.transfer(new Address(id, from), to, keepsOld(), force));
        }
    }

    @Command(name = "mv", description = "Rename an attribute.")
    static final class Mv extends Transfer {
        @Override
        boolean keepsOld() {
            return false;
        }
    }

    @Command(name = "cp", description = "Copy an attribute.")
    static final class Cp extends Transfer {
        @Override
        boolean keepsOld() {
            return true;
        }
    }
}
