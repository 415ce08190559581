package heirloom.app.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command that needs no argument but an object's file. */
abstract class OneFileCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The object.")
    Path file;

    @Override
    public final boolean takePlain(List<String> words) {
        if (words.size() == 1) {
            file = PathArgument.parse(words.get(0));
        }
        return words.size() == 1;
    }
}
