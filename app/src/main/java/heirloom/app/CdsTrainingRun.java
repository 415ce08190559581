package heirloom.app;

import heirloom.app.cli.Terminal;
import heirloom.app.window.HeirloomApplication;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.kind.Kinds;
import heirloom.model.operation.Export;
import heirloom.model.workspace.Workspace;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes through the common commands in an empty folder, so that the JVM can archive the classes that they load. */
public final class CdsTrainingRun {
    private static final String SCRIPT = """
            new ~a;child ~a ~b;child ~a ~c --indirect;set ~b function::f;link ~c ~b;cp ~b function::f function::g
            update ~c;update ~;ls ~c -l;ls ~a;cat ~c function::f;state ~c;grep x ~;check ~;export ~;rm ~b function::g
            classes ~;check ~ -I ~;graph ~ --format json
            """;

    private static final String MODULE = """
        package K; use strict; use base 'Exporter'; use FindBin; use lib "$FindBin::Bin/../lib"; use constant {A => 1};
        use if $] > 5, parent => 'Tie::Hash'; our @EXPORT_OK = qw(new); our $x; sub new { bless {}, shift }
        package L; use Class::Struct; struct(L => {a => '$'}); our @ISA = ('K'); push @ISA, $x; sub f { shift->SUPER::new }
        """;

    private CdsTrainingRun() {}

    /** Takes the folder, and then any word to go through the window as well. */
    public static void main(String[] args) throws RefusedException {
        Path folder = Path.of(args[0]);
        Bytes module = Bytes.ofUtf8(MODULE);
        Kinds.objectSession(Workspace.ofUser()).run(new Export(folder.resolve("K.pm"), module, Optional.empty()), true);
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), nowhere, Terminal.system().err(), false);
        for (String line : List.of(SCRIPT.split("[;\n]"))) {
            Main.run(
                    Stream.of(line.split(" "))
                            .map(word -> word.startsWith("~")
                                    ? folder.resolve(word.substring(1)).toString()
                                    : word)
                            .toList(),
                    terminal);
        }
        if (args.length > 1) {
            System.setProperty(HeirloomApplication.TRAINING, "true");
            Main.run(List.of(folder.resolve("c").toString()), terminal);
        }
        System.exit(0);
    }
}
