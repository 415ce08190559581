package heirloom.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class CommandLineTest {
    @TempDir
    Path config;

    private Fixtures files;

    /** Output is one byte to a char. */
    private record Run(int status, String out, String err) {}

    @BeforeEach
    void copyFixtures(@TempDir Path folder) throws IOException {
        files = Fixtures.in(folder);
    }

    @Test
    void lsAndStateGiveWhatTheObjectGives() throws Exception {
        assertThat(run("ls", "~ward")).isEqualTo(new Run(0, files.perl("ward", "ls"), ""));
        assertThat(run("ls", "~ward", "-u").out()).isEqualTo(files.perl("ward", "ls", "-u"));
        assertThat(run("ls", "-d", "~ward").out()).isEqualTo("function::greet\n");
        assertThat(run("ls", "~ward", "greet|::cat$", "-l").out())
                .matches("function::cat +\\d+  inherited  elder\nfunction::greet +\\d+  divergent  elder\n");
        assertThat(run("state", "~ward").out()).isEqualTo(files.perl("ward", "state") + "\n");
    }

    @Test
    void classesAndWhichReadAModule() throws Exception {
        files.write(
                "Boss.pm",
                "package Person { sub name {} } package Boss; use parent -norequire, 'Person'; use parent 'Exporter'; sub new { bless {} }");
        assertThat(run("classes", "~Boss.pm").out().lines())
                .last()
                .isEqualTo(
                        "{\"class\":\"Boss\",\"file\":\"" + files.path("Boss.pm")
                                + "\",\"isa\":[\"Person\",\"Exporter\"],\"mro\":\"dfs\",\"linear\":[\"Boss\",\"Person\",\"Exporter\"],\"subs\":[\"new\"],\"uncertain\":false}");
        assertThat(run("which", "~Boss.pm", "Boss", "name")).isEqualTo(new Run(0, "Person::name\nBoss\nPerson\n", ""));
        assertThat(run("which", "~Boss.pm", "Boss", "fly").status()).isEqualTo(1);
        assertThat(run("graph", "~Boss.pm", "--format", "json").out())
                .contains("{\"child\":\"class:Boss\",\"parent\":\"class:Person\"");
        assertThat(run("check", "~Boss.pm").out()).contains("Boss.pm:1: warning: `bless` with one argument");
    }

    @Test
    void historyListsEarlierVersionsAndRestorePutsThemBack() throws Exception {
        String original = files.read("heir");
        runWith("second", "set", "~heir", "data::notes");
        runWith("Someone", "set", "~heir", "data::author");
        assertThat(run("history", "~heir").out()).matches("1\t.*\tbefore a save\t.*\n2\t.*\n");
        assertThat(run("history", "~heir", "data::notes").out()).matches("2\t.*\n");
        assertThat(run("history", "~heir", "data::notes", "--diff", "2").out()).contains("\n-First line", "\n+second");

        assertThat(run("restore", "~heir", "2", "data::notes").status()).isZero();
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("First line");
        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("Someone");

        Files.delete(files.path("heir"));
        assertThat(run("restore", "~heir", "9").err()).contains("1 to 3");
        run("restore", "~heir", "3");
        assertThat(files.read("heir")).isEqualTo(original);
        run("history", "--clear");
        assertThat(run("history", "~heir")).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void anObjectsOwnStatesAreInItsHistory() throws Exception {
        run("new", "~root");
        files.perl("root", "create", "data::note", "early");
        files.perl("root", "save-state", "mark");
        files.perl("root", "mv", "data::note", "data::later");

        assertThat(run("history", "~root").out()).isEqualTo("1\tstate::mark\tkept by the object\n");
        assertThat(run("restore", "~root", "1")).isEqualTo(new Run(0, "", ""));
        assertThat(files.perl("root", "ls", "^(data::(note|later)|state::.*)$"))
                .isEqualToIgnoringWhitespace("data::note state::mark");
    }

    @Test
    void newClassWritesAClassOnceAndPerlRunsIt() throws Exception {
        assertThat(run("new-class", "~lib", "Zoo::Animal", "--shape", "array", "--field", "name"))
                .isEqualTo(new Run(0, "", ""));
        assertThat(run("new-class", "~lib", "Dog", "--parent", "Zoo::Animal", "--field", "breed")
                        .status())
                .isZero();
        assertThat(run("new-class", "~lib", "Dog").err()).contains("already exists");
        files.write("try", "use lib 'lib'; use Dog; print @{Dog->new(name => 'a', breed => 'b')}");
        assertThat(files.perl("try")).isEqualTo("ab");
    }

    @Test
    void setAndCatKeepEveryByte() throws Exception {
        String value = "\0\u00ff'\\\n__\n";

        assertThat(runWith(value, "set", "~heir", "data::@odd name")).isEqualTo(new Run(0, "", ""));

        assertThat(run("cat", "~heir", "data::@odd name").out()).isEqualTo(value);
        assertThat(files.perl("heir", "cat", "data::@odd name")).isEqualTo(value);
    }

    @Test
    void anInheritedAttributeNeedsForce() throws Exception {
        String before = files.read("heir");

        Run refused = runWith("'mine'", "set", "~heir", "function::free");

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("inherited from elder", "--force");
        assertThat(files.read("heir")).isEqualTo(before);
        assertThat(runWith("'mine'", "set", "~heir", "function::free", "--force")
                        .status())
                .isZero();
        assertThat(files.perl("heir", "free")).isEqualTo("mine");
    }

    @Test
    void cpMvAndRmLoseNothingUnasked() throws Exception {
        assertThat(run("cp", "~heir", "data::notes", "data::copy").status()).isZero();
        assertThat(run("mv", "~heir", "data::copy", "data::author").err()).contains("already exists");
        assertThat(run("mv", "~heir", "data::copy", "data::copy", "--force").status())
                .isEqualTo(1);
        assertThat(run("mv", "~heir", "data::copy", "data::author", "--force").status())
                .isZero();
        assertThat(run("rm", "~heir", "data::notes", "data::absent").status()).isEqualTo(1);
        assertThat(run("rm", "~heir", "data::notes").status()).isZero();

        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("First line\nSecond line");
        assertThat(files.perl("heir", "ls")).doesNotContain("data::notes", "data::copy");
    }

    @Test
    void folderCommandsGoOnPastABadFile() throws Exception {
        files.write("cut", files.read("heir").substring(0, 3000));
        files.write("readme", "no object");

        Run grep = run("grep", "^Second", "~");
        Run check = run("check", "~");
        Run export = run("export", "~");

        assertThat(grep.out().lines())
                .containsExactly(
                        files.path("heir") + ":data::notes:2:Second line",
                        files.path("ward") + ":data::notes:2:Second line");
        assertThat(check.out()).matches("\\S+/cut:\\d+: error: .*truncated.*\n");
        assertThat(export.out().lines()).hasSize(4);
        assertThat(List.of(grep, check, export)).allMatch(result -> result.status() == 1);
        assertThat(run("check", "~heir")).isEqualTo(new Run(0, "", ""));
        assertThat(run("export", "~readme").err()).contains("readme:1: error: not a self-modifying Perl object");
    }

    @Test
    void exportGivesStoredValuesAsTextOrBase64() throws Exception {
        files.set("ward", "data::binary", "\u00ff\0");
        files.set("ward", "data::text", "\"\u00c3\u00a9\"\n");

        JsonNode json = new ObjectMapper()
                .readTree(Bytes.ofLatin1(run("export", "~ward").out()).toArray());

        assertThat(json.get("file").asText()).isEqualTo(files.path("ward").toString());
        assertThat(json.findValuesAsText("name")).contains("function::motto").doesNotContain("function::cat");
        assertThat(json.findValuesAsText("base64")).containsExactly("/wA=");
        assertThat(json.findValuesAsText("text")).contains("\"\u00e9\"\n");
    }

    @Test
    void aNewRootRunsAndInATrustedFolderPerlChecksEachSave() throws Exception {
        assertThat(run("new", "~root")).isEqualTo(new Run(0, "", ""));
        assertThat(run("new", "~root").err()).contains("already exists");
        assertThat(run("trust", "~").status()).isZero();

        assertThat(runWith("if (", "set", "~root", "function::bad").err()).contains("at function::bad line 1");
        assertThat(run("trust", "--revoke", "~").status()).isZero();
        assertThat(run("trust").out()).isEmpty();
        assertThat(files.perl("root", "state")).isEqualTo(run("state", "~root").out());
    }

    @Test
    void aConflictChangesNothingUntilASideIsChosen() throws Exception {
        files.set("elder", "function::greet", "'newer'");
        files.set("elder", "function::added", "'added'");
        String before = files.read("heir");

        Run refused = run("update", "~heir");
        Run planned = run("update", "~heir", "--take-theirs", "--dry-run");

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out()).contains("conflict  function::greet");
        assertThat(planned.status()).isZero();
        assertThat(planned.out()).contains("added     function::added");
        assertThat(files.read("heir")).isEqualTo(before);
        assertThat(run("update", "~heir", "--keep-mine", "--take-theirs").status())
                .isEqualTo(2);
        assertThat(run("update", "~heir", "--keep-mine").status()).isZero();
        assertThat(files.perl("heir", "greet", "you") + files.perl("heir", "added"))
                .isEqualTo("Good day, youadded");
    }

    @Test
    void oneUpdateOfAFolderReachesEveryGeneration() throws Exception {
        run("new", "~z-root");
        run("child", "~z-root", "~m-kid", "--indirect");
        run("child", "~m-kid", "~a-grandchild");
        run("child", "~z-root", "~friend");
        runWith("'from the friend'", "set", "~friend", "function::hi");
        assertThat(run("link", "~m-kid", "~friend").status()).isZero();

        assertThat(run("update", "~", "--dry-run").out()).contains("a-grandchild: 1 added");
        assertThat(run("update", "~").status()).isZero();

        assertThat(files.perl("a-grandchild", "hi")).isEqualTo("from the friend\n");
        assertThat(run("link", "~z-root", "~a-grandchild").err()).contains("cycle: z-root \u2192 a-grandchild");
        assertThat(run("unlink", "~m-kid", "friend").status()).isZero();
        assertThat(files.perl("m-kid", "parents")).isEqualTo("./z-root\n");
    }

    @Test
    void graphsKeepNamesAsText() throws Exception {
        String name = "<script>&\"a\\\"";
        Files.move(files.path("heir"), files.path(name));

        JsonNode json = new ObjectMapper()
                .readTree(run("graph", "~", "--format", "json").out());
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        Bytes.ofLatin1(run("graph", "~", "--format", "svg").out())
                                .toArray()));

        assertThat(json.get("nodes").findValuesAsText("name")).containsExactly(name, "antique", "elder", "ward");
        assertThat(json.get("edges")).hasSize(2);
        assertThat(svg.getDocumentElement().getTextContent()).contains(name);
        assertThat(run("graph", "~", "--format", "dot").out()).contains("label=\"<script>&amp;\\\"a\\\\\\\"");
    }

    @Test
    void aClassesOddParentStaysTextInEveryFormat() throws Exception {
        files.write("K.pm", "package K; our @ISA = ('<script>\"$x`\n&');");
        assertThat(run("graph", "~K.pm", "--format", "svg").out())
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
        assertThat(run("graph", "~K.pm").out()).contains("<script>\\\"$x` &amp;");
        assertThat(new ObjectMapper()
                        .readTree(run("classes", "~K.pm").out())
                        .at("/isa/0")
                        .asText())
                .isEqualTo("<script>\"$x`\n&");
    }

    @Test
    void unpackAndPackRoundTrip() throws Exception {
        assertThat(run("unpack", "~heir", "~out").status()).isZero();
        assertThat(run("pack", "~out", "~again").status()).isZero();

        assertThat(files.read("again")).isEqualTo(files.read("heir"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls", "cat", "set", "rm", "mv", "cp", "grep", "state", "check", "export", "unpack", "pack", "new",
                "child", "link", "unlink", "update", "convert", "graph"
            })
    void everyCommandHasHelpAndReportsMisuse(String command) {
        assertThat(run(command, "--help").out()).startsWith("Usage: heirloom " + command);
        assertThat(run("--help").out()).contains("  " + command + " ");
        assertThat(run(command).status()).isEqualTo(2);
        assertThat(run(command).out()).isEmpty();
    }

    @Test
    void mistakesGetAMessageAndAStatus() {
        assertThat(run("grep", "(", "~").status()).isEqualTo(2);
        assertThat(run("--nonsense").status()).isEqualTo(2);
        assertThat(run("cat", "~heir", "data::absent").status()).isEqualTo(1);
        assertThat(run("ls", "~absent").err()).contains("absent: error: cannot read it: no such file");
    }

    @Test
    void withoutADisplayTheProgramPrintsAnOverview() throws Exception {
        ProcessBuilder builder = heirloom(files.path("ward").toString());
        builder.environment().remove("DISPLAY");
        builder.command().add(1, "-Dos.name=Linux");
        Process process = builder.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("ward-0003", "The Heirloom tests", "elder", "function::motto", "function::greet (divergent)");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void setsInSeveralProcessesAtOnceAllArrive() throws Exception {
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            processes.add(heirloom("set", files.path("heir").toString(), "data::run" + i)
                    .start());
        }
        for (Process process : processes) {
            process.getOutputStream().close();
        }
        for (Process process : processes) {
            assertThat(process.waitFor()).isZero();
        }

        assertThat(files.perl("heir", "ls").lines().filter(name -> name.startsWith("data::run")))
                .hasSize(6);
        assertThat(files.folder().toFile().list()).hasSize(4);
    }

    /** The shell makes the name, as Java could not pass on bytes that its own locale cannot hold. */
    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource(delimiter = '|', textBlock = """
            xx_XX.UTF-8 | caf\\303\\251 | "$@" ls "$name"
            xx_XX.UTF-8 | caf\\303\\251 | "$@" ls -l "$name"
            xx_XX.UTF-8 | caf\\303\\251 | "$@" "$name"
            C.UTF-8     | caf\\351       | "$@" new "$name"
            C.UTF-8     | caf\\351       | mkdir "$name" && cd "$name" && "$@" new object
            """)
    void aNameThatTheLocaleCannotHoldIsRefusedPlainly(String locale, String name, String script, @TempDir Path folder)
            throws Exception {
        ProcessBuilder builder = heirloom().directory(folder.toFile()).redirectErrorStream(true);
        builder.command().addAll(0, List.of("sh", "-c", "name=$(printf '" + name + "'); " + script, "sh"));
        builder.environment().put("LC_ALL", locale);
        Process process = builder.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("the locale's encoding")
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isNotZero();
        try (Stream<Path> made = Files.walk(folder)) {
            assertThat(made.filter(Files::isRegularFile)).isEmpty();
        }
    }

    private ProcessBuilder heirloom(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "heirloom.app.Main"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(Map.of("XDG_CONFIG_HOME", config.toString(), "XDG_DATA_HOME", config.toString()));
        return builder;
    }

    private Run run(String... arguments) {
        return runWith("", arguments);
    }

    /** An argument that starts with ~ is a path in the fixtures' folder. */
    private Run runWith(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(Bytes.ofLatin1(input).toArray()),
                new PrintStream(out, false, UTF_8),
                new PrintStream(err, true, UTF_8),
                false);
        int status = new CommandLineTool(terminal, new Workspace(Workspace.systemPath(), config, config))
                .run(Stream.of(arguments)
                        .map(word -> word.startsWith("~")
                                ? files.path(word.substring(1)).toString()
                                : word)
                        .toList());
        return new Run(status, Bytes.of(out.toByteArray()).latin1(), err.toString(UTF_8));
    }
}
