package heirloom.model.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.storage.TrustedFolders;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The bench where a file has several names, and on a real Perl that {@code windows/Win32.pm} disguises. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BenchPortabilityTest {
    private static final String NODE = """
            package Node;
            sub new { bless {}, shift }
            sub spin { print "spinning"; 1 while 1 }
            sub DESTROY { print "gone\\n" }
            END { print "the end\\n" }
            1;""";

    @TempDir
    Path folder;

    private final StringBuffer printed = new StringBuffer();
    private final CountDownLatch spinning = new CountDownLatch(1);
    private final List<Path> library = new ArrayList<>();
    private Perl perl;
    private Bench bench;

    @BeforeEach
    void usePlainPerl() {
        use(Workspace.systemPath());
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void aFileLoadedUnderAnotherNameIsTheSameFile() throws Exception {
        ModuleFile node = module("lib/Node.pm", NODE);
        Files.createSymbolicLink(folder.resolve("alias"), node.root());

        BenchReply reply = bench.evaluate(node, "local @INC = '../alias'; require Node; 1");
        assertThat(reply.hasLoaded(node.path())).isTrue();
        assertThat(bench.reset().orElseThrow().ends()).hasSize(1);

        bench.evaluate(node, "local @INC = '../alias'; require Node; 1");
        bench.reload(node);
        assertThat(bench.evaluate(node, "grep { /Node/ } keys %INC").values()).hasSize(1);
    }

    @Test
    void aFolderWhoseNameOnlyStartsTheSameIsAnother() throws Exception {
        library.add(module("lib2/Node.pm", NODE).root());
        bench.evaluate(module("lib/Other.pm", "package Other; 1;"), "Node->new");
        assertThat(bench.reset().orElseThrow().ends()).isEmpty();
    }

    @Test
    void onWindowsALibraryOutsideTheCodePageIsFound() throws Exception {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        useWindowsPerl();
        ModuleFile node = module("\u0416uk/Node.pm", NODE.replace("bless {}, shift", "die 'broken'"));
        Files.createSymbolicLink(folder.resolve("UK~1"), node.root());
        library.add(node.root());

        BenchReply reply = bench.evaluate(module("lib/Other.pm", "package Other; 1;"), "Node->new");

        assertThat(reply.place()).contains(new BenchReply.Place(node.path(), 2));
        assertThat(reply.hasLoaded(node.path())).isTrue();
    }

    @Test
    void onWindowsStopKeepsTheInstancesAndResetRunsTheirDestructors() throws Exception {
        useWindowsPerl();
        ModuleFile node = module("lib/Node.pm", NODE);
        bench.evaluate(node, "Node->new");
        bench.keep(node, 0, "node");
        FutureTask<BenchReply> call = new FutureTask<>(() -> bench.evaluate(node, "$node->spin"));
        new Thread(call).start();
        spinning.await();

        bench.stop();

        assertThat(call.get().bench()).hasSize(1);
        assertThat(call.get().place()).contains(new BenchReply.Place(node.path(), 3));
        bench.reset();
        assertThat(printed.toString()).endsWith("the end\ngone\n");
    }

    @Test
    void onWindowsAnEndIsReportedAndTheBenchStartsAgain() throws Exception {
        useWindowsPerl();
        ModuleFile node = module("lib/Node.pm", NODE);
        assertThat(bench.evaluate(node, "CORE::exit 7").error().orElseThrow()).contains("status 7");
        assertThat(bench.evaluate(node, "$^O").values()).containsExactly(new BenchReply.Value("'MSWin32'", ""));
    }

    private void useWindowsPerl() throws Exception {
        Path disguise = Path.of(getClass().getResource("/windows").toURI());
        Path script = Files.writeString(
                folder.resolve("perl"),
                "#!/bin/sh\nexec '%s' -I'%s' -MWin32 \"$@\"\n"
                        .formatted(perl.executable().orElseThrow(), disguise));
        assertThat(script.toFile().setExecutable(true)).isTrue();
        use(List.of(folder));
    }

    private void use(List<Path> searchPath) {
        perl = new Perl(searchPath, new TrustedFolders(folder));
        bench = new Bench(perl, () -> library, text -> {
            if (printed.append(text).indexOf("spinning") >= 0) {
                spinning.countDown();
            }
        });
    }

    private ModuleFile module(String name, String source) throws Exception {
        Path file = folder.resolve(name);
        perl.trust().set(Files.createDirectories(file.getParent()), true);
        return new ObjectFiles.Candidate(Files.writeString(file, source), true).readModule();
    }
}
