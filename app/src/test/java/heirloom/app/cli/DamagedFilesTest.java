package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.cli.Shell.Run;
import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever walks a folder reports a damaged object in it, and no other file. */
class DamagedFilesTest {
    private static final List<String> WALKS =
            List.of("check ~", "update ~", "grep x ~", "export ~", "graph ~", "classes ~");
    private static final String CONFLICT = "git conflict markers";
    private static final String TWO_WAY = "<<<<<<< HEAD\n$0=======\n$0>>>>>>> theirs\n";
    private static final String DIFF3 = "<<<<<<< HEAD\n$0||||||| base\n$0=======\n$0>>>>>>> theirs\n";
    private static final String STATE = "# state:.*\n";
    private static final String STATEMENT = "meta::data\\('permanent-identity.*\n";

    private Fixtures files;
    private Shell shell;

    /** {@code at} is text on the line to be named, or empty for the last line. */
    private record Damage(String name, UnaryOperator<String> edit, String at, String cause, boolean stopsPerl) {
        @Override
        public String toString() {
            return name;
        }
    }

    @BeforeEach
    void makeAnObject(@TempDir Path folder, @TempDir Path config) {
        files = new Fixtures(folder);
        shell = new Shell(folder, config, List.of());
        assertThat(shell.run("new ~k").status()).isZero();
    }

    static Stream<Damage> damages() {
        return Stream.of(
                conflict("around the state", STATE, TWO_WAY, "<<<<<<<"),
                conflict("diff3", STATE, DIFF3, "<<<<<<<"),
                conflict("on the first line", "(?:.*\n){5}", DIFF3, "<<<<<<<"),
                conflict("around the whole file", "(?s).*", TWO_WAY, "<<<<<<<"),
                conflict("with longer markers", STATE, TWO_WAY.replaceAll("([<=>]){7}", "$0$1$1"), "<<<<<<<"),
                conflict("half resolved in the head", STATE, "$0=======\n$0>>>>>>> theirs\n", "======="),
                conflict("a last marker in the head", STATE, "$0>>>>>>> theirs\n", ">>>>>>>"),
                conflict("around a statement", STATEMENT, DIFF3, "<<<<<<<"),
                conflict("half resolved at a statement", STATEMENT, "$0=======\n$0>>>>>>> theirs\n", "======="),
                conflict("from inside a value", "\n__\n", "\n<<<<<<< HEAD$0=======\n>>>>>>> theirs\n", "<<<<<<<"),
                new Damage(
                        "a conflict with CR LF",
                        text -> text.replaceFirst(STATE, TWO_WAY).replace("\n", "\r\n"),
                        "<<<<<<<",
                        CONFLICT,
                        true),
                new Damage("cut in the mark", text -> text.substring(0, 30), "", "truncated", false),
                new Damage("cut in the head", text -> text.substring(0, 3000), "", "truncated", false),
                new Damage(
                        "cut with no mark",
                        text -> text.replaceFirst("# 99ae.*\n", "").substring(0, 300),
                        "",
                        "truncated",
                        false),
                new Damage("cut at the end", text -> text.replaceFirst("__DATA__\n$", ""), "", "truncated", false),
                new Damage("no first line", text -> text.replaceFirst(".*\n", ""), "# 99ae", "#! line", false),
                new Damage("a typo before #!", text -> ":wq" + text, ":wq", "#! line", true),
                new Damage(
                        "no define_form",
                        text -> text.replaceFirst("sub meta::define_form", "sub meta::define"),
                        "meta::meta(",
                        "sub meta::define_form",
                        true),
                new Damage(
                        "a broken first statement",
                        text -> text.replaceFirst("\nmeta::meta\\(", "\nmeta:meta("),
                        "meta:meta(",
                        "heredoc",
                        false),
                new Damage(
                        "UTF-32",
                        text -> Bytes.of(text.getBytes(Charset.forName("UTF-32LE")))
                                .latin1(),
                        "#",
                        "UTF-32",
                        false));
    }

    private static Damage conflict(String name, String lines, String replacement, String at) {
        return new Damage("a conflict " + name, text -> text.replaceFirst(lines, replacement), at, CONFLICT, true);
    }

    @ParameterizedTest
    @MethodSource("damages")
    void everyWalkNamesTheLineAndCause(Damage damage) throws Exception {
        files.alter("k", damage.edit());
        String text = files.read("k");
        int line = lineAt(text, damage.at().isEmpty() ? text.length() - 1 : text.indexOf(damage.at()));

        if (damage.stopsPerl()) {
            assertThat(new ProcessBuilder("perl", files.path("k").toString(), "identity")
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor())
                    .isNotZero();
        }
        for (String command : Stream.concat(WALKS.stream(), Stream.of("ls ~k")).toList()) {
            Run run = shell.run(command);
            assertThat(run.out() + run.err())
                    .as(command)
                    .contains("k:" + line + ": error: ", damage.cause())
                    .doesNotContain("not a self-modifying");
            assertThat(run.status()).as(command).isEqualTo(1);
        }
        assertThat(files.read("k")).isEqualTo(text);
    }

    @Test
    void aDamagedObjectIsNoModuleWhateverItsName() throws Exception {
        files.write("K.pm", files.read("k").replaceFirst(STATE, TWO_WAY));

        assertThat(shell.run("check ~").out()).contains("K.pm:3: error: the file holds " + CONFLICT);
    }

    @Test
    void markersInsideAValueAreAnErrorUntilTheObjectIsSavedWithThem() throws Exception {
        files.set("k", "data::note", "one\ntwo\n");
        files.alter("k", text -> text.replaceFirst("(?m)^two\n", TWO_WAY));
        String place = "k:" + lineAt(files.read("k"), files.read("k").indexOf("<<<<<<<"));
        assertThat(files.perl("k", "cat", "data::note")).contains("=======");

        assertThat(shell.run("check ~").out()).contains(place + ": error: data::note holds " + CONFLICT);
        files.set("k", "data::other", "");
        assertThat(shell.run("check ~").out()).contains("warning: data::note").doesNotContain("error");
    }

    @Test
    void anObjectThatIsReadOnlyInPartIsReported() throws Exception {
        files.set("k", "data::note", "one\ntwo");
        files.alter("k", text -> text.replace("two\n__\n", "two\n"));

        for (String command : List.of("update ~", "grep x ~")) {
            assertThat(shell.run(command).err()).as(command).contains("the heredoc of data::note is not closed");
        }
    }

    @Test
    void otherFilesAreNotReported() throws Exception {
        String object = files.read("k");
        String script = "#!/usr/bin/perl\n# state: draft\nprint <<'E';\nTitle\n=======\nE\n";
        files.write("script", script);
        files.write("merged", script.replace("perl", "python").replaceFirst(STATE, TWO_WAY));
        files.write("merged.txt", "text\n".replaceFirst(".*\n", TWO_WAY));
        files.write("printer", "#!/usr/bin/perl\nprint <<'ALL';\n" + object.replaceFirst(STATE, TWO_WAY) + "ALL\n");
        files.write("notes.md", "```perl\n" + object + "```\n");
        files.write("change.diff", object.replaceAll("(?m)^", "+"));
        files.write("head.pl", files.perl("k", "cat", "bootstrap::initialization"));
        Files.createFile(files.path("empty"));

        for (String command : WALKS) {
            Run run = shell.run(command);
            assertThat(run.err()).as(command).isEmpty();
            assertThat(run.status()).as("%s: %s", command, run.out()).isZero();
        }
    }

    private static int lineAt(String text, int offset) {
        return text.substring(0, offset).split("\n", -1).length;
    }
}
