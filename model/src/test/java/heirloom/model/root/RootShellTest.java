package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell at a terminal, with each way that it has of reading a line. */
class RootShellTest extends RootDriver {
    private static final String PROMPT = "object> ";
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";
    private static final String UP = "\033[A";

    /** Says whether the object left the terminal as it found it. The trap keeps Ctrl-C from ending the script. */
    private static final String SCRIPT = """
            trap : INT; before=$(stty -g); ./object; status=$?
            [ "$(stty -g)" = "$before" ] && modes=restored || modes=changed
            echo "status $status, modes $modes."; read -r end""";

    enum Editor {
        GNU,
        BUILT_IN,
        NONE
    }

    private Terminal open(Editor editor) throws IOException, InterruptedException {
        switch (editor) {
            case GNU ->
                assumeTrue(
                        run("object", "perl", "require Term::ReadLine; Term::ReadLine->ReadLine")
                                .contains("Gnu"),
                        "Term::ReadLine::Gnu is not installed");
            case BUILT_IN -> preload("WithoutGnu");
            case NONE -> preload("LikeWindows");
        }
        Terminal terminal = new Terminal(files.folder(), environment, SCRIPT);
        terminal.await(PROMPT);
        return terminal;
    }

    private static void theNextCommandRuns(Terminal terminal) throws IOException, InterruptedException {
        terminal.type("perl 6*7\r");
        assertThat(terminal.await("42\r\n")).doesNotContain("error");
        terminal.await(PROMPT);
    }

    private static void endsCleanly(Terminal terminal, int status) throws InterruptedException {
        terminal.await("status ");
        assertThat(terminal.await(".")).isEqualTo(status + ", modes restored");
    }

    @ParameterizedTest
    @EnumSource
    void ctrlCDropsAHalfTypedLineAndAnEmptyOne(Editor editor) throws Exception {
        try (Terminal terminal = open(editor)) {
            for (String line : new String[] {"touch data::junk", ""}) {
                terminal.type(line);
                terminal.await(line);
                terminal.type(CTRL_C);
                terminal.await(PROMPT);
                theNextCommandRuns(terminal);
            }
            terminal.type(CTRL_D);
            endsCleanly(terminal, 0);
        }
        assertThat(files.open("object").attributes().keySet()).doesNotContain("data::junk");
    }

    @ParameterizedTest
    @EnumSource(names = {"GNU", "BUILT_IN"})
    void keysTypedStraightAfterCtrlCAreKept(Editor editor) throws Exception {
        try (Terminal terminal = open(editor)) {
            for (String start : new String[] {"junk", "junk\033[D", "junk\033", CTRL_C + CTRL_C}) {
                terminal.type(start + CTRL_C);
                theNextCommandRuns(terminal);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\022per:reverse-i-search", "\t\t:(y or n)", "\t\ty:--More--", "\0333:arg:"})
    @Tag("thorough")
    void ctrlCLeavesGnusQuestions(String keysAndQuestion) throws Exception {
        String[] parts = keysAndQuestion.split(":", 2);
        try (Terminal terminal = open(Editor.GNU)) {
            terminal.type(parts[0]);
            terminal.await(parts[1]);
            terminal.type(CTRL_C);
            theNextCommandRuns(terminal);
        }
    }

    @ParameterizedTest
    @EnumSource
    void ctrlCStopsARunningCommand(Editor editor) throws Exception {
        files.set("object", "function::spin", "$data{'data::begun'} = 1; print qq{spinning\\n}; 1 while 1;");
        try (Terminal terminal = open(editor)) {
            terminal.type("spin\r");
            terminal.await("spinning");
            terminal.type(CTRL_C);
            assertThat(terminal.await(PROMPT)).contains("interrupted");
            theNextCommandRuns(terminal);

            terminal.type("sh perl -le \"print 8*8; <STDIN>\"\r");
            terminal.await("64\r\n");
            terminal.type(CTRL_C);
            assertThat(terminal.await(PROMPT)).contains("failed");
            theNextCommandRuns(terminal);
        }
        assertThat(files.open("object").attributes().keySet()).contains("data::begun");
    }

    @Test
    void aSecondCtrlCWhileTheFirstIsReportedDoesNotEndTheShell() throws Exception {
        String twice =
                "perl my $real = \\&terminal::error; *terminal::error = sub { kill INT => $$; &$real }; kill INT => $$";

        assertThat(finish(start("object"), twice + "\nperl 6*7\n").out()).isEqualTo("42\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"GNU", "BUILT_IN"})
    void historyHoldsWhatRanAndTabCompletes(Editor editor) throws Exception {
        files.set("object", "data::quotation", "to be");
        try (Terminal terminal = open(editor)) {
            theNextCommandRuns(terminal);
            terminal.type("junk" + CTRL_C + UP + "0\r");
            terminal.await("420\r\n");
            terminal.await(PROMPT);

            terminal.type("cat data::quo\t\r");
            assertThat(terminal.await("to be\r\n")).contains("data::quotation");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aShellInsideTheShellEndsByItself(Editor editor) throws Exception {
        try (Terminal terminal = open(editor)) {
            terminal.type("shell --repl-prefix=inner-\r");
            terminal.await("inner-" + PROMPT);
            terminal.type(CTRL_D);
            assertThat(terminal.await(PROMPT)).doesNotContain("inner-");
            theNextCommandRuns(terminal);
            terminal.type("exit\r");
            endsCleanly(terminal, 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void beingTerminatedAtThePromptRestoresTheTerminal(Editor editor) throws Exception {
        try (Terminal terminal = open(editor)) {
            terminal.type("perl uc qq{pid=$$.}\r");
            terminal.await("PID=");
            long pid = Long.parseLong(terminal.await("."));
            terminal.await(PROMPT);
            terminal.type("junk");
            terminal.await("junk");

            ProcessHandle.of(pid).orElseThrow().destroy();

            endsCleanly(terminal, 128 + 15);
        }
    }
}
