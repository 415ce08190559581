package heirloom.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another Java dies in the middle of a proposal, and this one starts after it. */
class KillTest {
    private Desk desk;
    private Map<String, String> before;

    @BeforeEach
    void changeTheElder(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.define("Tool", "sub name { 'old' }");
        desk.child("heir", "grand", false);
        desk.files().set("elder", "function::extra", "'gift'");
        before = desk.disk();
    }

    @Test
    void aLiveProcessIsLeftAloneAndADeadOnesUpdateIsTakenBack() throws Exception {
        Process other = start("family", 1);
        Map<String, String> half = desk.disk();
        try {
            assertThat(half).isNotEqualTo(before);
            assertThat(desk.workspace().recoverTransactions()).isEmpty();
            assertThat(desk.disk()).isEqualTo(half);
        } finally {
            kill(other);
        }

        assertThat(desk.workspace().recoverTransactions())
                .singleElement()
                .asString()
                .contains("has been taken back");
        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.files().perl("heir", "state")).isEqualTo(desk.files().header("heir", "state"));
        assertThat(desk.workspace().recoverTransactions()).isEmpty();
    }

    @Test
    void killedAfterTheLastWriteEvenTheNewFileIsTakenBack() throws Exception {
        kill(start("mixed", 3));
        assertThat(desk.files().perl("fresh")).isEqualTo("made");

        assertThat(desk.workspace().recoverTransactions())
                .singleElement()
                .asString()
                .endsWith("Tool.pm and 2 other files");

        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.ask("Tool", "Tool->name")).isEqualTo("old");
    }

    @Test
    void aFileThatHasChangedAgainIsLeftAndNamed() throws Exception {
        kill(start("mixed", 2));
        desk.define("Tool", "sub name { 'newest' }");

        List<String> news = desk.workspace().recoverTransactions();

        assertThat(news).hasSize(2);
        assertThat(news.get(0)).endsWith("taken back in " + desk.path("fresh"));
        assertThat(news.get(1)).contains("Tool.pm was not put back", "changed again");
        assertThat(desk.ask("Tool", "Tool->name")).isEqualTo("newest");
        assertThat(desk.path("fresh")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"Tool::name,1", "Tool::name,3", "Tool,1", "Tool,2", "Tool,3"})
    void aRenameThatIsKilledIsTakenBackWithItsMove(String subject, int thirds) throws Exception {
        desk.define("Saw", "use Tool; our @ISA = ('Tool'); sub name { 'saw ' . shift->SUPER::name() }");
        desk.define("Shed", "use Saw; sub list { Tool->name . Saw->name }");
        Map<String, String> old = desk.disk();

        kill(start(subject, thirds));

        assertThat(desk.disk()).isNotEqualTo(old);
        assertThat(desk.workspace().recoverTransactions())
                .singleElement()
                .asString()
                .contains("has been taken back");
        assertThat(desk.disk()).isEqualTo(old);
        assertThat(desk.ask("Shed", "Shed->list")).isEqualTo("oldsaw old");
    }

    private Process start(String proposal, int writes) throws Exception {
        Process process = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DyingProposal.class.getName(),
                        desk.files().folder().toString(),
                        proposal,
                        Integer.toString(writes))
                .redirectError(desk.path("../errors").toFile())
                .start();
        assertThat(process.inputReader().readLine())
                .as(desk.files().read("../errors"))
                .isEqualTo("written");
        return process;
    }

    private static void kill(Process process) throws Exception {
        process.getOutputStream().close();
        assertThat(process.waitFor()).isEqualTo(9);
    }
}
