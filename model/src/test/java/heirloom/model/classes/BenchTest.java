package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.Bench;
import heirloom.model.runtime.BenchReply;
import heirloom.model.runtime.Perl;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    private static final String NODE = """
            sub new { my $class = shift; bless {@_}, $class }
            sub set { $_[0]{$_[1]} = $_[2]; $_[0] }
            sub fail { die "broken" }
            sub leave { exit 3 }
            sub spin { print "spinning"; 1 while 1 }
            sub cling { print "spinning"; eval { 1 while 1 } while 1 }
            sub DESTROY { print "gone\\n" }
            END { print "the end\\n" }""";

    private final StringBuffer printed = new StringBuffer();
    private Lib lib;
    private Perl perl;
    private Bench bench;
    private ModuleFile near;

    @BeforeEach
    void start(@TempDir Path folder, @TempDir Path config) throws Exception {
        lib = new Lib(folder).define("Node", NODE);
        perl = new Workspace(Workspace.systemPath(), config, config).perl();
        perl.trust().set(folder, true);
        bench = new Bench(perl, List::of, printed::append);
        near = lib.get("Node").module();
        bench.construct(lib.get("Node"), "new", "list => [1, {deep => 'x'}]", "node");
    }

    @AfterEach
    void stop() {
        bench.close();
    }

    @Test
    void printsAndReadsCannotConfuseTheChannel() throws Exception {
        BenchReply reply = run(
                "print qq({\"error\":1}\\n); system 'echo child'; $\\ = $, = '!'; $/ = undef; close STDOUT; (scalar <STDIN> // '', 'caf\u00e9')");
        assertThat(reply.values()).extracting(BenchReply.Value::text).containsExactly("''", "'caf\u00e9'");
        assertThat(printed).contains("{\"error\":1}\nchild\n");
        assertThat(run("1 + 1").values()).extracting(BenchReply.Value::text).containsExactly("2");
    }

    @Test
    void theFirstElementOfAnEmptyListIsAChange() throws Exception {
        run("$node->{list} = []");
        run("push @{ $node->{list} }, 1");

        assertThat(bench.inspect(near, "node", List.of()).slots())
                .contains(new BenchReply.Slot("list", "array", true, true));
    }

    @Test
    void theInspectorOpensLazilyAndMarksCyclesAndChanges() throws Exception {
        run("$node->{list}[1]{deep} = 'y'; $node->set(me => $node); my $n = 5; $node->set(code => sub { $n + 1 })");
        run("$node->{list}[1]{deep} = 'z'");

        assertThat(bench.inspect(near, "node", List.of()).slots())
                .containsExactly(
                        new BenchReply.Slot("code", "code", true, false),
                        new BenchReply.Slot("list", "array", true, true),
                        new BenchReply.Slot("me", "Node (hash) = $node, a cycle", false, true));
        assertThat(bench.inspect(near, "node", List.of("list")).slots())
                .extracting(BenchReply.Slot::changed)
                .containsExactly(false, true);
        BenchReply closure = bench.inspect(near, "node", List.of("code"));
        assertThat(closure.code().orElseThrow()).contains("$n + 1");
        assertThat(closure.slots()).containsExactly(new BenchReply.Slot("$n", "5", false, false));
    }

    @Test
    void releasingShowsDestroyOrWhatKeepsItAlive() throws Exception {
        assertThat(run("Node->new(held => $node)").values())
                .extracting(BenchReply.Value::className)
                .containsExactly("Node");
        bench.keep(near, 0, "holder");
        assertThat(bench.release(near, "node").note().orElseThrow()).contains("$holder still holds it");
        assertThat(bench.release(near, "holder").note().orElseThrow()).contains("Node::DESTROY ran");
        assertThat(printed).hasToString("gone\ngone\n");

        bench.construct(lib.get("Node"), "new", "", "loop");
        run("$loop->set(me => $loop)");
        assertThat(bench.release(near, "loop").note().orElseThrow()).contains("a cycle");
        assertThat(bench.reset().orElseThrow().ends()).containsExactly(new BenchReply.Place(near.path(), 9));
        assertThat(printed.toString()).endsWith("the end\ngone\n");
    }

    @ParameterizedTest
    @CsvSource({"fail, broken, 4", "leave, exit(3), 5"})
    void dieAndExitNameTheirLineAndKeepTheBench(String method, String message, int line) throws Exception {
        BenchReply reply = run("$node->" + method);
        assertThat(reply.error().orElseThrow()).contains(message);
        assertThat(reply.place()).contains(new BenchReply.Place(near.path(), line));
        assertThat(reply.bench()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"spin, 6, 1", "cling, 7, 0"})
    void stopAlwaysWorksAndNamesTheLine(String method, int line, int left) throws Exception {
        FutureTask<BenchReply> call = new FutureTask<>(() -> run("$node->" + method));
        new Thread(call).start();
        while (printed.indexOf("spinning") < 0) {
            Thread.sleep(10);
        }
        bench.stop();

        assertThat(call.get().error().orElseThrow()).startsWith("Stopped");
        assertThat(call.get().place()).contains(new BenchReply.Place(near.path(), line));
        assertThat(run("1").bench()).hasSize(left);
    }

    @Test
    void aCrashIsReportedAndTheBenchStartsAgain() throws Exception {
        assertThat(run("kill 'KILL', $$").error().orElseThrow()).contains("signal 9");
        assertThat(run("ref Node->new").values())
                .extracting(BenchReply.Value::text)
                .containsExactly("'Node'");
    }

    @Test
    void aReloadReachesLiveInstancesAndABrokenOneChangesNothing() throws Exception {
        lib.define("Node", "sub fresh { 'new' }\nsub oops { 1 2 }");
        assertThat(bench.reload(lib.get("Node").module()).place()).contains(new BenchReply.Place(near.path(), 3));
        assertThat(run("$node->set(a => 1)->{a}").values())
                .extracting(BenchReply.Value::text)
                .containsExactly("1");

        lib.define("Node", "use parent 'Exporter'; sub fresh { 'new' }");
        assertThat(bench.reload(lib.get("Node").module()).error()).isEmpty();
        assertThat(bench.methods(near, "node").methods())
                .containsEntry("Node", List.of("fresh"))
                .containsKey("Exporter");
    }

    @Test
    void nothingRunsWithoutTrust() throws Exception {
        perl.trust().set(lib.folder(), false);
        assertThatThrownBy(() -> run("print 'ran'")).hasMessageContaining("not trusted");
    }

    @Test
    void itWorksOnARealLibrary() throws Exception {
        assumeTrue(Lib.has("URI"));
        run("URI->new('http://localhost/a?b=1')");
        bench.keep(near, 0, "uri");
        assertThat(bench.methods(near, "uri").methods().get("URI::_server")).contains("host");
        assertThat(run("$uri->host").values())
                .extracting(BenchReply.Value::text)
                .containsExactly("'localhost'");
    }

    private BenchReply run(String code) throws RefusedException {
        return bench.evaluate(near, code);
    }
}
