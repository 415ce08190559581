package heirloom.app.cli;

import heirloom.model.workspace.Workspace;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Goes through the common commands in an empty folder, so that the JVM can archive the classes that they load. */
public final class Rehearsal {
    private static final String SCRIPT = """
            new ~a;child ~a ~b;child ~a ~c --indirect;set ~b function::f;link ~c ~b;cp ~b function::f function::g
            update ~c;update ~;ls ~c -l;cat ~c function::f;state ~c;grep x ~;check ~;export ~;unlink ~c b;rm ~b function::g
            """;

    private Rehearsal() {}

    public static void main(String[] args) {
        rehearse(Path.of(args[0]));
    }

    public static void rehearse(Path folder) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), nowhere, Terminal.system().err(), false);
        CommandLineTool tool = new CommandLineTool(terminal, new Workspace(Workspace.systemPath(), folder));
        for (String line : List.of(SCRIPT.split("[;\n]"))) {
            tool.run(Stream.of(line.split(" "))
                    .map(word -> word.startsWith("~")
                            ? folder.resolve(word.substring(1)).toString()
                            : word)
                    .toList());
        }
    }
}
