package heirloom.model.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.modules.ModuleFile;
import heirloom.model.templates.Templates;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills a Java process whose Perl will not end by itself. Perl's lock on a file shows whether any of it is left. */
class OrphanTest {
    private static final String STUBBORN = "$SIG{HUP} = $SIG{TERM} = 'IGNORE'; alarm 120;"
            + " open my $held, '>', 'held' or die; flock $held, 2;"
            + " if (fork // die) { open my $ready, '>', 'ready' } else { alarm 120 } sleep 1 while 1";

    private static final String TAKE_THE_LOCK =
            "alarm 60; open my $held, '<', shift or die; flock $held, shift or exit 1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"console", "bench"})
    @Tag("thorough")
    void perlAndWhatItStartedEndWhenHeirloomIsKilled(String where) throws Exception {
        Process heirloom = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OrphanTest.class.getName(),
                        folder.toString(),
                        where)
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            while (!Files.exists(folder.resolve("ready")) || !Files.exists(folder.resolve("guarded"))) {
                assertThat(heirloom.waitFor(20, TimeUnit.MILLISECONDS))
                        .as(() -> contentOf(folder.resolve("errors").toFile()))
                        .isFalse();
            }
            assertThat(takesTheLock(false)).isFalse();
        } finally {
            heirloom.destroyForcibly();
        }

        assertThat(takesTheLock(true)).isTrue();
    }

    /** The process that is killed. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Perl perl = new Workspace(Workspace.systemPath(), folder, folder).perl();
        perl.trust().set(folder, true);
        if (arguments[1].equals("console")) {
            Templates.createRoot(folder.resolve("object"));
            TerminalProcess run =
                    TerminalProcess.start(perl, new Fixtures(folder).open("object"), List.of("perl", STUBBORN), 80, 24);
            // On a busy machine Perl can be ready before its guard has been started.
            Files.createFile(folder.resolve("guarded"));
            run.await();
        } else {
            ModuleFile near = ModuleFile.parse(folder.resolve("K.pm"), Bytes.ofUtf8("package K; 1;"));
            try (Bench bench = new Bench(perl, List::of, text -> {})) {
                Files.createFile(folder.resolve("guarded"));
                bench.evaluate(near, STUBBORN);
            }
        }
    }

    private boolean takesTheLock(boolean waiting) throws Exception {
        return new ProcessBuilder(
                                "perl",
                                "-e",
                                TAKE_THE_LOCK,
                                folder.resolve("held").toString(),
                                waiting ? "2" : "6")
                        .start()
                        .waitFor()
                == 0;
    }
}
