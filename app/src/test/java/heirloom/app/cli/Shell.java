package heirloom.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.workspace.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands in this process. A word that starts with ~ is a path in the folder. */
record Shell(Path folder, Path config, List<Path> searchPath) {
    record Run(int status, String out, String err) {}

    Run run(String line) {
        return run(line, InputStream.nullInputStream());
    }

    Run run(String line, InputStream in) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(in, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
        int status = new CommandLineTool(terminal, new Workspace(searchPath, config, config))
                .run(Stream.of(line.split(" "))
                        .map(word -> word.startsWith("~")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toList());
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
