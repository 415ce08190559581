package heirloom.model.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.MethodListing;
import heirloom.model.classes.MethodListing.Row;
import heirloom.model.classes.PerlClass;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.support.SlashPaths;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ObserverTest {
    private final List<ModuleFile> modules = new ArrayList<>();
    private Path lib;
    private Perl perl;

    @BeforeEach
    void trust(@TempDir Path folder, @TempDir Path config) throws Exception {
        lib = Files.createDirectory(folder.resolve("it's $a @lib"));
        perl = new Workspace(Workspace.systemPath(), config, config).perl();
        perl.trust().set(lib, true);
    }

    @Test
    void perlGivesComputedParentsAndMethodsWithTheirLines() throws Exception {
        Path base = define("Base", "sub new\n{\n    bless {}, shift }\nsub hidden { 1 }");
        Path odd = define("Odd", """
                require Base; our @ISA = ucfirst 'base';
                *{scalar reverse 'bolg'} = sub { 1 };
                eval 'sub ' . reverse('gnirts') . ' { 1 }';
                sub hidden { 2 }""");

        Observer.Outcome outcome = observe("Odd").get(0);

        assertThat(outcome.problems()).isEmpty();
        assertThat(outcome.observation().orElseThrow().parents()).containsExactly("Base");
        assertThat(outcome.observation().orElseThrow().stamps()).containsKeys(base.toRealPath(), odd.toRealPath());
        MethodListing listing = outcome.listing(hierarchy());
        assertThat(listing.observed()).isTrue();
        assertThat(listing.isComplete()).isTrue();
        assertThat(listing.methods())
                .extracting(Row::name, Row::foundIn, Row::file, Row::line)
                .containsExactly(
                        tuple("glob", "Odd", odd, 3),
                        tuple("hidden", "Odd", odd, 5),
                        tuple("new", "Base", base, 2),
                        tuple("string", "Odd", odd, 4));
    }

    @Test
    void importsAreListedApartFromMethods() throws Exception {
        define("User", "use Carp 'croak'; use Fcntl 'O_RDONLY'; use constant MINE => 1; *alias = \\&Carp::carp;");

        MethodListing listing = observe("User").get(0).listing(hierarchy());

        assertThat(listing.methods()).extracting(Row::name).containsExactly("MINE", "alias");
        assertThat(listing.imports())
                .extracting(Row::name, Row::home)
                .containsExactly(tuple("O_RDONLY", "Fcntl"), tuple("croak", "Carp"));
    }

    @Test
    void loadingOneClassDoesNotColourAnother() throws Exception {
        define("Base", "sub own { 1 }");
        define("Meddler", "use parent 'Base'; *{'Base::' . 'added'} = sub { 1 };");
        define(
                "Clean",
                "*{\"loaded_$_\"} = sub { 1 } for grep { !/strict|warnings|Clean/ } map { s/\\W/_/gr } keys %INC;");

        assertThat(observe("Meddler", "Base", "Clean"))
                .extracting(this::names)
                .containsExactly(List.of("added", "own"), List.of("own"), List.of());
    }

    @Test
    void aClassCanHaveAnyNameEvenThatOfTheModuleWhichInspectsIt() throws Exception {
        define("B", "use utf8; sub caf\u00e9 { 1 } sub \u0438\u043c\u044f { 1 }");

        assertThat(names(observe("B").get(0))).containsExactly("caf\u00e9", "\u0438\u043c\u044f");
    }

    @Test
    void aClassThatDiesOrExitsIsReportedAndTheRestGoOn() throws Exception {
        Path dies = define("Dies", "sub read_only { 1 }\ndie 'broken';");
        define("Exits", "exit 3;");
        define("Good", "sub fine { 1 }");

        List<Observer.Outcome> outcomes = observe("Dies", "Exits", "Good");

        assertThat(outcomes.get(0).problems())
                .containsExactly(
                        Problem.error(dies, 3, "Dies did not load: broken at " + SlashPaths.of(dies) + " line 3"));
        MethodListing fallback = outcomes.get(0).listing(hierarchy());
        assertThat(fallback.observed()).isFalse();
        assertThat(fallback.isComplete()).isFalse();
        assertThat(messages(outcomes.get(1))).containsExactly("Exits did not load: it exited with status 3");
        assertThat(names(outcomes.get(2))).containsExactly("fine");
    }

    @Test
    void printingAndReadingCannotConfuseTheAnswer() throws Exception {
        define(
                "Noisy",
                "print qq(done\\n) x 50_000; my @all = <STDIN>; $\\ = $, = '!'; close STDOUT; chdir '/'; sub fine { 1 }");

        Observer.Outcome outcome = observe("Noisy").get(0);

        assertThat(names(outcome)).containsExactly("fine");
        assertThat(messages(outcome)).singleElement().asString().startsWith("loading Noisy printed: done done");
    }

    @Test
    void anEmptyClassIsAClassAndWhatItsEndBlockPrintsIsNotReported() throws Exception {
        define("Empty", "END { print 'bye' }");

        Observer.Outcome outcome = observe("Empty").get(0);

        assertThat(names(outcome)).isEmpty();
        assertThat(outcome.problems()).isEmpty();
    }

    @Test
    void aClassThatHangsIsStopped() throws Exception {
        define("Hangs", "$SIG{$_} = 'IGNORE' for qw(TERM INT ALRM); sleep 1 while 1;");
        List<Observer.Outcome> outcomes = new ArrayList<>();

        new Observer(perl, List::of, Duration.ZERO).observe(subjects("Hangs"), outcomes::add);

        assertThat(messages(outcomes.get(0))).containsExactly("Hangs did not load: it was stopped after 0 seconds");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatAClassForksIsEndedEvenIfItLeavesTheGroup() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            define("Forks", connectTo(server) + """
                    pipe my $wait, my $ready;
                    if (!fork) { require POSIX; POSIX::setsid(); close $ready; sleep 1 while 1 }
                    close $ready; <$wait>;
                    fork or sleep 1000;
                    sub fine { 1 }""");

            Observer.Outcome outcome = observe("Forks").get(0);

            assertThat(names(outcome)).containsExactly("fine");
            assertThat(messages(outcome)).containsExactly("loading Forks left a process running, which was ended");
            try (Socket held = server.accept()) {
                assertThat(held.getInputStream().read()).isNegative();
            }
        }
    }

    @Test
    void cancellingEndsWhatIsRunningAndKeepsWhatWasSeen() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            define("Good", "sub fine { 1 }");
            define("Hangs", connectTo(server) + "sleep 1 while 1;");
            Observer observer = new Observer(perl, List::of, Duration.ofDays(1));
            List<Observer.Subject> subjects = subjects("Good", "Hangs");
            BlockingQueue<Observer.Outcome> outcomes = new LinkedBlockingQueue<>();
            FutureTask<Boolean> whole = new FutureTask<>(() -> observer.observe(subjects, outcomes::add));
            new Thread(whole).start();

            try (Socket held = server.accept()) {
                assertThat(names(outcomes.take())).containsExactly("fine");
                observer.cancel();

                assertThat(whole.get()).isFalse();
                assertThat(outcomes).isEmpty();
                assertThat(held.getInputStream().read()).isNegative();
            }
        }
    }

    @Test
    void nothingRunsWithoutTrust() throws Exception {
        define("Marks", "open my $mark, '>', 'ran';");
        perl.trust().set(lib, false);

        assertThatThrownBy(() -> observe("Marks")).hasMessageContaining("not trusted");
        assertThat(lib.resolve("ran")).doesNotExist();
    }

    @Test
    void aNamedFolderAnswersOnlyForTheClassesBeneathIt(@TempDir Path elsewhere) throws Exception {
        define("Good", "");
        PerlClass good = hierarchy().find("Good").orElseThrow();

        assertThat(Observer.Subject.within(lib.resolveSibling(""), good).folder())
                .isEqualTo(lib.resolveSibling(""));
        assertThat(Observer.Subject.within(elsewhere, good).folder()).isEqualTo(lib);
    }

    /** The connection stays open for as long as the class's process, or any fork of it, lives. */
    private static String connectTo(ServerSocket server) {
        return "require IO::Socket::INET; our $held = IO::Socket::INET->new('127.0.0.1:" + server.getLocalPort()
                + "') or die;";
    }

    private Path define(String name, String body) throws IOException, RefusedException {
        Path file = Files.writeString(lib.resolve(name + ".pm"), "package " + name + ";\n" + body + "\n1;\n");
        modules.add(ModuleFile.parse(file, ObjectFiles.bytes(file)));
        return file;
    }

    private Hierarchy hierarchy() {
        return Hierarchy.of(modules, Library.NONE, Map.of());
    }

    private List<Observer.Subject> subjects(String... names) {
        Hierarchy hierarchy = hierarchy();
        return Stream.of(names)
                .map(name -> Observer.Subject.of(hierarchy.find(name).orElseThrow()))
                .toList();
    }

    private List<Observer.Outcome> observe(String... names) throws RefusedException {
        List<Observer.Outcome> outcomes = new ArrayList<>();
        assertThat(new Observer(perl, List::of, Duration.ofMinutes(5)).observe(subjects(names), outcomes::add))
                .isTrue();
        return outcomes;
    }

    private List<String> names(Observer.Outcome outcome) {
        return outcome.observation().orElseThrow().listing(hierarchy()).methods().stream()
                .map(Row::name)
                .toList();
    }

    private static List<String> messages(Observer.Outcome outcome) {
        return outcome.problems().stream().map(Problem::message).toList();
    }
}
