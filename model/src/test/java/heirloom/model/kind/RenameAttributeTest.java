package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Refactorings;
import heirloom.model.graph.Graph;
import heirloom.model.objects.Change;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameAttributeTest {
    private Desk desk;
    private Fixtures files;

    /** {@code mid} is self-contained, and its child {@code low} is indirect and overrides {@code greet}. */
    @BeforeEach
    void family(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        files = desk.files();
        Files.delete(files.path("heir"));
        Files.delete(files.path("ward"));
        files.set("elder", "function::welcome", "'\\'' . greet('you');");
        files.set("elder", "data::motto", "Onward");
        files.set("elder", "function::motto", "$data{'data::motto'};");
        desk.child("elder", "mid", false);
        files.set("mid", "function::twice", "my $one = &greet(1);\n$one . &{'greet'}(2);");
        files.set("mid", "data::motto", "Upward");
        desk.child("mid", "low", false);
        files.set("low", "function::greet", "\"Hi, $_[0]\";");
        files.set("low", "data::save-indirect", "1");
        files.perl("low", "save");
        assertThat(files.open("low").isIndirect()).isTrue();
    }

    @Test
    void eachUseIsFoundOnceWhereItIsWritten() throws Exception {
        desk.open();
        List<Usage> usages = refactorings().usages(desk.now(), desk.at("low", "function::greet"));
        assertThat(usages)
                .extracting(usage -> usage.file().getFileName() + " "
                        + usage.location().address().name() + ":"
                        + usage.location().line())
                .containsExactly("elder function::welcome:1", "mid function::twice:1", "mid function::twice:2");
        for (Usage usage : usages) {
            assertThat(usage.certain()).isTrue();
            assertThat(Files.readAllLines(usage.file()).get(usage.line() - 1).substring(usage.column() - 1))
                    .startsWith("greet");
        }
    }

    @Test
    void theFamilyRunsAsBeforeAndOneUndoTakesItBack() throws Exception {
        Map<String, String> before = desk.disk();
        desk.open();
        rename("low", "function::greet", "salute", false);
        assertThat(files.perl("elder", "welcome")).isEqualTo("'Hello, you");
        assertThat(files.perl("mid", "twice")).isEqualTo("Hello, 1Hello, 2");
        assertThat(files.perl("low", "twice")).isEqualTo("Hi, 1Hi, 2");
        assertThat(files.perl("low", "ls")).doesNotContain("greet");
        assertThat(files.perl("mid", "ls", "-d")).isEmpty();
        assertThat(files.perl("low", "ls", "-d")).isEqualTo("function::salute\n");
        assertThat(desk.session().propose(desk.updating("mid", "low")).tryOut()).isFalse();

        desk.session().undo(desk.path("mid"));
        for (String name : List.of("elder", "mid", "low")) {
            desk.session().save(desk.path(name));
        }
        assertThat(desk.disk()).isEqualTo(before);
    }

    @Test
    void dataThatIsNotInheritedIsRenamedWhereverInheritedCodeReadsIt() throws Exception {
        desk.open();
        rename("mid", "data::motto", "data::slogan", false);
        assertThat(files.perl("elder", "motto")).isEqualTo("Onward");
        assertThat(files.perl("mid", "motto")).isEqualTo("Upward");
        assertThat(files.perl("low", "cat", "data::slogan")).isEqualTo("Upward");
    }

    @Test
    void anOutOfDateCopyStaysInherited() throws Exception {
        files.set("elder", "function::welcome", "greet('all');");
        desk.open();
        rename("elder", "function::greet", "salute", false);
        assertThat(files.perl("mid", "welcome")).isEqualTo("'Hello, you");
        assertThat(files.perl("mid", "ls", "-d")).isEmpty();
        assertThat(desk.now().graph().has(desk.id("mid"), Graph.Mark.OUT_OF_DATE))
                .isTrue();
    }

    @Test
    void aTwinAndTypedTextGoAlong() throws Exception {
        files.edit("elder", Change.defineNamespace("sdoc", ".sdoc", false));
        files.set("elder", "sdoc::function::greet", "Says hello.");
        desk.open();
        desk.type("mid", "function::twice", "greet(3);");
        rename("elder", "sdoc::function::greet", "salute", false);
        assertThat(files.perl("elder", "cat", "sdoc::function::salute")).isEqualTo("Says hello.");
        assertThat(files.perl("low", "twice")).isEqualTo("Hi, 3");
    }

    @Test
    void aDoubtfulUseIsRefusedUntilItIsTicked() throws Exception {
        files.set("mid", "function::each-one", "join '', map &$_(1), qw(greet);");
        desk.open();
        Address greet = desk.at("elder", "function::greet");
        assertThatThrownBy(() -> rename("elder", "function::greet", "salute", false))
                .hasMessageContaining("cannot be followed")
                .hasMessageContaining("qw(greet)");
        Set<Usage> all = Set.copyOf(refactorings().usages(desk.now(), greet));
        desk.session().run(refactorings().rename(greet, "salute", Optional.of(all), false), true);
        assertThat(files.perl("low", "each-one")).isEqualTo("Hi, 1");
    }

    @Test
    void aSourceOutsideWhatIsOpenNeedsForce() throws Exception {
        String elder = files.read("elder");
        desk.open("mid", "low");
        assertThatThrownBy(() -> rename("mid", "function::greet", "salute", false))
                .hasMessageContaining("outside what is open");
        rename("mid", "function::greet", "salute", true);
        assertThat(files.read("elder")).isEqualTo(elder);
        assertThat(files.perl("mid", "welcome")).isEqualTo("'Hello, you");
        assertThat(files.perl("low", "twice")).isEqualTo("Hi, 1Hi, 2");
    }

    @Test
    void aLockedDescendantNeedsForceAndIsLeftAsItIs() throws Exception {
        desk.child("elder", "cousin", false);
        desk.lock("cousin");
        String cousin = files.read("cousin");
        desk.open();
        assertThatThrownBy(() -> rename("elder", "function::greet", "salute", false))
                .hasMessageContaining("cousin, which is locked");
        rename("elder", "function::greet", "salute", true);
        assertThat(files.read("cousin")).isEqualTo(cousin);
        assertThat(files.perl("low", "twice")).isEqualTo("Hi, 1Hi, 2");
    }

    @Test
    void forcedOntoADescendantsNameItIsOverriddenThere() throws Exception {
        files.set("mid", "function::hail", "'mine';");
        desk.open();
        rename("elder", "function::greet", "hail", true);
        assertThat(files.perl("elder", "welcome")).isEqualTo("'Hello, you");
        assertThat(files.perl("mid", "hail")).isEqualTo("mine");
        assertThat(files.perl("mid", "ls", "-d")).isEqualTo("function::hail\n");
    }

    @Test
    void aParentsCallOfWhatOnlyAChildHasIsPossible() throws Exception {
        files.set("elder", "function::run", "twice();");
        desk.open();
        assertThat(refactorings().usages(desk.now(), desk.at("mid", "function::twice")))
                .extracting(Usage::text, Usage::certain)
                .containsExactly(tuple("twice();", false));
        assertThatThrownBy(() -> rename("mid", "function::twice", "two", false)).hasMessageContaining("elder:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            function::greet | twice       | mid has function::twice
            function::greet | rows        | makes a sub of the same name
            function::greet | length      | would not take length
            function::greet | say-hello   | would not take say-hello
            function::greet | data::greet | must stay in function::
            function::greet | a b         | will not do
            function::greet | greet       | its name already
            function::save  | keep        | as it loads or saves
            function::none  | some        | there is no attribute
            """)
    void aNameThatWillNotDoChangesNothing(String old, String name, String reason) throws Exception {
        Map<String, String> before = desk.disk();
        desk.open();
        assertThatThrownBy(() -> rename("elder", old, name, false)).hasMessageContaining(reason);
        assertThat(desk.disk()).isEqualTo(before);
    }

    @Test
    void aCallWithoutParenthesesMustStayAfterItsSub() throws Exception {
        files.set("mid", "function::plain", "greet 'me';");
        desk.open();
        assertThatThrownBy(() -> rename("mid", "function::greet", "salute", false))
                .hasMessageContaining("would load after");
        assertThatThrownBy(() -> rename("mid", "function::plain", "bare", false))
                .hasMessageContaining("would load before function::greet");
        rename("mid", "function::greet", "hail", false);
        assertThat(files.perl("mid", "plain")).isEqualTo("Hello, me");
    }

    @Test
    void aNameThatUnrelatedObjectsHaveNeedsItsObject() throws Exception {
        desk.child("elder", "cousin", false);
        files.set("cousin", "function::twice", "2;");
        desk.open();
        assertThatThrownBy(() -> refactorings().resolve(desk.now(), "function::twice"))
                .hasMessageContaining("mid:function::twice");
        assertThat(refactorings().resolve(desk.now(), "low:function::twice"))
                .contains(desk.at("mid", "function::twice"));
        assertThat(refactorings().resolve(desk.now(), "Some::method")).isEmpty();
    }

    private Refactorings refactorings() {
        return desk.now().kindOf(desk.id("elder")).refactorings();
    }

    private void rename(String object, String attribute, String name, boolean force) throws RefusedException {
        desk.session().run(refactorings().rename(desk.at(object, attribute), name, Optional.empty(), force), true);
    }
}
