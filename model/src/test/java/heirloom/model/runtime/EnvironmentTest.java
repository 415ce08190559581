package heirloom.model.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.templates.Templates;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts Java with a system's name and environment, and asks each kind of Perl that it runs for its {@code PATH}. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EnvironmentTest {
    private static final String BARE = "/usr/bin:/bin:/usr/sbin:/sbin";
    private static final String SHOW = "join q( ), map { qq($_=$ENV{$_}) } grep { /^path$/i } sort keys %ENV";

    @TempDir
    Path folder;

    @Test
    void onWindowsPerlGetsOnePathWithTheFoldersOfBoth() throws Exception {
        assertThat(seen("Windows 11", Map.of("PATH", "/usr/bin", "Path", "/tools")))
                .hasSize(3)
                .allMatch(line -> line.matches("PATH=/usr/bin:/tools[^=]*"));
    }

    @Test
    @Tag("thorough")
    void elsewhereTheCaseOfANameMatters() throws Exception {
        assertThat(seen("Linux", Map.of("PATH", "/usr/bin", "Path", "/tools")))
                .hasSize(3)
                .allMatch(line -> line.matches("PATH=/usr/bin.* Path=/tools"));
    }

    @Test
    void fromFinderTheLoginShellIsAskedOnceThroughItsNoise() throws Exception {
        Path shell = shell("""
                [ "$1 $2 $3" = '-l -i -c' ] || exit 2
                echo asked >> "$0.log"
                yes 'PATH=/noise' | head -n 20000; yes warning | head -n 20000 >&2
                printf '\\033]0;title\\007\\377no newline'
                read -r answer
                PATH='/my tools:/usr/bin' /bin/sh -c "$4"
                echo goodbye""");

        assertThat(seen("Mac OS X", Map.of("PATH", BARE, "SHELL", shell.toString())))
                .hasSize(3)
                .allMatch(line -> line.startsWith("PATH=/my tools:" + BARE));
        assertThat(folder.resolve("shell.log")).hasContent("asked");
    }

    @ParameterizedTest
    @CsvSource({"Linux, /usr/bin, LANG", "Mac OS X, /usr/bin:/tools, LANG", "Mac OS X, /usr/bin, TERM"})
    @Tag("thorough")
    void otherwiseNoShellIsStarted(String system, String path, String variable) throws Exception {
        Path shell = shell("echo asked > \"$0.log\"");
        assertThat(seen(system, Map.of("PATH", path, "SHELL", shell.toString(), variable, "C")))
                .hasSize(3);
        assertThat(folder.resolve("shell.log")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit 1", "echo $$ > \"$0.pid\"; exec tail -f /dev/null"})
    void aShellThatFailsOrHangsLeavesTheGivenPath(String script) throws Exception {
        Map<String, String> variables =
                Map.of("PATH", "/bin", "SHELL", shell(script).toString());
        assertThat(Environment.searchPath("Mac OS X", variables, Duration.ofSeconds(1)))
                .containsExactly(Path.of("/bin"));
        if (Files.exists(folder.resolve("shell.pid"))) {
            ProcessHandle.of(Long.parseLong(
                            Files.readString(folder.resolve("shell.pid")).strip()))
                    .ifPresent(shell -> assertThat(shell.onExit()).succeedsWithin(Duration.ofSeconds(30)));
        }
    }

    @Test
    void windowsQuotesAFolderWithTheSeparatorInItsName() {
        assertThat(Environment.searchPath("Windows 11", Map.of("Path", "\"/a:b\"::/c"), Duration.ZERO))
                .containsExactly(Path.of("/a:b"), Path.of("/c"));
    }

    /** Prints what a check, a console run and the bench see, a line each. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Templates.createRoot(folder.resolve("object"));
        PerlObject object = new Fixtures(folder).open("object");
        Perl plain = new Workspace(List.of(Path.of("/usr/bin")), folder, folder).perl();
        plain.trust().set(folder, true);
        // Java and pty4j choose their native code by the system's name, and must have done so.
        TerminalProcess.start(plain, object, List.of("state"), 80, 24).await();
        plain.libraryFolders();
        System.setProperty("os.name", arguments[1]);

        Workspace.systemPath();
        Perl perl = new Workspace(Workspace.systemPath(), folder, folder).perl();
        Path script = Files.writeString(folder.resolve("show"), "print " + SHOW);
        System.out.println(ProcessOutput.of(perl.launch(object, script, List.of()), Duration.ofSeconds(60))
                .output());
        TerminalProcess run = TerminalProcess.start(perl, object, List.of("perl", SHOW), 80, 24);
        System.out.println(new String(run.screen().readAllBytes(), UTF_8).strip());
        try (Bench bench = new Bench(perl, List::of, System.out::print)) {
            bench.evaluate(ModuleFile.parse(folder.resolve("K.pm"), Bytes.ofUtf8("package K; 1;")), "say " + SHOW);
        }
    }

    private List<String> seen(String system, Map<String, String> environment) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EnvironmentTest.class.getName(),
                        folder.toString(),
                        system)
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        List<String> lines = process.inputReader(UTF_8).lines().toList();
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isZero();
        return lines;
    }

    private Path shell(String script) throws IOException {
        Path shell = Files.writeString(folder.resolve("shell"), "#!/bin/sh\n" + script + "\n");
        assertThat(shell.toFile().setExecutable(true)).isTrue();
        Fixtures.awaitRunnable(folder);
        return shell;
    }
}
