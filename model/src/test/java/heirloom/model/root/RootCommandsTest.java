package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.templates.Samples;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RootCommandsTest extends RootDriver {
    private static final String COMMANDS = """
            ls cat create edit cp mv rm touch import export grep is extern edit-self child clone parents update update-from
            rmparent identity save verify state hash size serialize serialize-single expanded-bootstrap snapshot
            snapshot-if-necessary save-state load-state current-state initial-state reload lock unlock enable disable shell
            alias cd ad rd u cc ccc perl sh shb hook hooks name cwd usage""";

    @Test
    void aNewcomersFirstSession() throws Exception {
        run("object", "child", "my-object");
        run("object", "child", "friend");
        run("friend", "create", "function::wave", "'waving'");
        run("object", "create", "function::later", "'from the root'");

        String output = feed("""
                create data::foo "Hello there"
                cat data::foo
                cp data::foo data::bar
                rm data::foo
                ls -u ^data::(foo|bar)
                update
                later
                update-from friend
                wave
                exit
                name
                """, "my-object");

        assertThat(output).isEqualTo("Hello there\ndata::bar\nfrom the root\nwaving\n");
        assertThat(run("my-object", "parents")).isEqualTo("./friend\n./object\n");
        assertThat(files.open("my-object").problems()).isEmpty();
    }

    @Test
    @Tag("thorough")
    void hasEveryNamespaceAndHelpForEveryCommand() throws Exception {
        assertThat(files.open("object").namespaceNames())
                .containsExactly(
                        "alias",
                        "bootstrap",
                        "cache",
                        "data",
                        "function",
                        "hook",
                        "inc",
                        "indicator",
                        "internal_function",
                        "library",
                        "message_color",
                        "meta",
                        "parent",
                        "retriever",
                        "state");
        for (String command : COMMANDS.split("\\s+")) {
            assertThat(run("object", command, "--help")).matches("(?s)usage: \\Q" + command + "\\E.*\n[A-Z].+");
        }
    }

    @Test
    void everyAttributeCompilesUnderStrictAndSavesAsHeirloomWroteIt() throws Exception {
        String compile = """
                my $names = 'use strict; no strict "refs"; use warnings; no warnings qw(once redefine closure);';
                local $SIG{__WARN__} = sub { print @_ };
                meta::eval_in("sub {\\n$names $data{$_}\\n}", $_) for grep { /function|library|retriever|indicator|meta/ } keys %data;
                ()""";

        assertThat(run("object", "perl", compile)).isEmpty();
        assertThat(run("object", "serialize")).isEqualTo(files.read("object"));
    }

    @Test
    void aRootWithAStaleHeaderIsStillRecognised() throws Exception {
        files.alter("object", source -> source.replace("'default-action', 'shell'", "'default-action', 'usage'"));

        assertThat(files.open("object").state() + "\n").isEqualTo(run("object", "state"));
    }

    @Test
    void editsThroughTheEditorAndGuardsInheritedAttributes() throws Exception {
        run("object", "child", "kid");
        environment.put("EDITOR", "perl -e 'open F, q(>>), shift; print F q(.q(!))' --");

        run("kid", "create", "data::$(touch ran) 'x");
        run("kid", "edit-self");

        assertThat(run("kid", "cat", "data::$(touch ran) 'x", "self")).isEqualTo(".q(!)\n.q(!)\n");
        assertThat(refused("kid", "edit", "function::cwd")).contains("inherited");
        environment.put("EDITOR", "perl -e 'open F, q(>), shift; print F q(q(mine))' --");
        run("kid", "edit", "-f", "function::cwd");
        assertThat(run("kid", "ls", "-d")).isEqualTo("function::cwd\n");
        assertThat(named("ran")).isEmpty();
    }

    @Test
    @Tag("thorough")
    void namespacesDoWhatTheySay() throws Exception {
        files.set("object", "inc::My/Tool.pm", "package My::Tool; sub answer { 42 } 1;");
        files.set("object", "function::ask", "use My::Tool; My::Tool::answer()");
        files.set("object", "hook::after-rm::tell", "print \"removed $_[0]\\n\"");
        files.set("object", "function::method-missing", "\"no @_\"");
        files.set("object", "data::save", "just data");
        files.write("plain file", "from a file");
        run("object", "clone", "twin");

        String output = feed("""
                ask
                colour = red
                touch data::colour
                colour = dark red
                alias show cat data::colour
                show id::text perl::6*7 "plain file" object::twin::data::save
                mv data::colour data::hue
                save-state mine
                rm data::hue
                load-state mine
                extern hash data::hue
                cd data
                ls hue|ask
                u
                grep ^dark -S
                is data::hue -u
                """, "object");

        assertThat(output.lines())
                .containsExactly(
                        "42",
                        "no colour = red",
                        "dark red",
                        "dark red",
                        "text",
                        "42",
                        "from a file",
                        "just data",
                        "removed data::colour",
                        "removed data::hue",
                        run("object", "hash", "dark red").strip(),
                        "data::hue",
                        "data::hue  1  dark red",
                        "1");
    }

    @Test
    void aLibraryCanRunAProgramAsItLoads() throws Exception {
        files.set("object", "library::a", "sh('echo', 'loading');");

        assertThat(run("object", "name")).isEqualTo("loading\nobject\n");
    }

    @Test
    void aLockedObjectIsNotWrittenAndALinkSurvives() throws Exception {
        Files.createSymbolicLink(files.path("object.html"), files.path("object"));
        run("object", "lock");
        assertThat(refused("object", "touch", "data::x")).contains("locked");

        run("object", "unlock");
        run("object.html", "touch", "data::x");

        assertThat(files.path("object.html")).isSymbolicLink();
        assertThat(run("object", "is", "data::x")).isEqualTo("1\n");
    }

    @Test
    void answersTheProtocolThatOtherRootsUse() throws Exception {
        run("object", "child", "kid");

        assertThat(run("object", "ls", "-ahiu")).isEqualTo(run("kid", "cat", "parent::./object"));
        assertThat(run("object", "serialize", "-ipmu") + run("object", "serialize", "-ipMu"))
                .isEqualTo(run("object", "serialize", "-ipu"));
        assertThat(run("object", "state", "-iPG").strip()).isEqualTo(files.header("object", "istate"));
        assertThat(run("object", "verify")).isEqualTo("1\n");
    }

    @Test
    @Tag("thorough")
    void theSamplesWork() throws Exception {
        Samples.provide(files.path("samples"));

        feed("add Water the plants\ndone 2\nnote idea Try it\n", "samples/project-log");
        feed("print 1;\n", "samples/snippets", "keep", "one");

        assertThat(run("samples/project-log", "report"))
                .contains("[x]  Water the plants", "Done: Water the plants", "idea  Try it");
        assertThat(run("samples/snippets", "snip", "one")).isEqualTo("print 1;\n");
        assertThat(run("samples/project-log", "ls", "-d", "-P")).isEqualTo("function::done\n");
        refused("samples/project-log", "tidy");
        run("samples/project-log", "update");
        run("samples/project-log", "tidy");
        assertThat(run("samples/project-log", "tasks")).doesNotContain("Water");
        assertThat(Samples.provide(files.path("samples")).resolve("snippets"))
                .content()
                .contains("print 1;");
    }

    static IntStream seeds() {
        return IntStream.range(0, 10);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    @Tag("thorough")
    void javaAndPerlAgreeOnArbitraryBytes(int seed) throws Exception {
        Random random = new Random(seed);
        files.edit("object", randomChanges(random));
        run("object", "child", seed % 2 == 0 ? "--indirect" : "--", "kid");
        PerlObject kid = files.edit("kid", randomChanges(random));
        String written = files.read("kid");

        assertThat(run("kid", "state").strip()).isEqualTo(kid.state()).isEqualTo(files.header("kid", "state"));
        assertThat(run("kid", "state", "-iPG").strip()).isEqualTo(files.header("kid", "istate"));
        run("kid", "touch", "data::passing");
        run("kid", "rm", "data::passing");
        assertThat(files.read("kid")).isEqualTo(written);
        assertThat(files.open("kid").members()).noneMatch(member -> member.status() == Member.Status.DIVERGENT);
    }

    private static Change randomChanges(Random random) {
        List<Change> changes = new ArrayList<>(List.of(Change.set(PerlObject.FREE_DATA, noise(random))));
        for (int i = 0; i < 25; i++) {
            String name = List.of("data::", "inc::", "cache::").get(random.nextInt(3))
                    + List.of("a b", "it's", "\\\\", "\u00e9", "\"$x", "\udcff").get(random.nextInt(6))
                    + random.nextLong();
            changes.add(Change.set(name, noise(random)));
        }
        return Change.all("Noise", changes);
    }

    private static Bytes noise(Random random) {
        String likely = "\n\n\r\r \t\\'\"$@_\0\u0085\u00a0";
        StringBuilder raw = new StringBuilder();
        for (int count = random.nextInt(40); count > 0; count--) {
            raw.append(
                    random.nextBoolean() ? (char) random.nextInt(256) : likely.charAt(random.nextInt(likely.length())));
        }
        return Bytes.ofLatin1(raw.toString());
    }
}
