package heirloom.model.kind.classes;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.classes.MethodListing;
import heirloom.model.classes.Observation;
import heirloom.model.classes.PerlClass;
import heirloom.model.document.Draft;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.kind.Kinds;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.Observer;
import heirloom.model.text.TextForm;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObservationsTest {
    private Session session;
    private Path lib;
    private Path helper;

    /** Odd rests on a module that is open, and on a file that is not. Plain rests on neither. */
    @BeforeEach
    void open(@TempDir Path folder, @TempDir Path config) throws Exception {
        lib = Files.createDirectory(folder.toRealPath().resolve("lib"));
        helper = Files.writeString(folder.resolve("helper.inc"), "*{'Odd::' . reverse 'edam'} = sub { 1 };\n");
        Files.writeString(lib.resolve("Base.pm"), "package Base;\nsub made { 0 }\nsub kept { 0 }\n1;\n");
        Files.writeString(lib.resolve("Plain.pm"), "package Plain;\nsub plain { 0 }\n1;\n");
        Files.writeString(lib.resolve("Odd.pm"), """
                package Odd;
                require Base; our @ISA = scalar reverse 'esaB';
                require '../helper.inc';
                sub gone { 0 }
                delete $Odd::{scalar reverse 'enog'};
                1;
                """);
        Workspace workspace = new Workspace(Workspace.systemPath(), config, config);
        workspace.perl().trust().set(lib, true);
        session = Kinds.session(workspace, List.of());
        session.open(List.of(lib), Progress.NONE);
    }

    @Test
    void anObservedClassShowsWhatPerlSawAndHasNoGaps() throws Exception {
        assertThat(find("Odd").gaps()).isNotEmpty();

        take(observe());

        PerlClass odd = find("Odd");
        assertThat(odd.gaps()).isEmpty();
        assertThat(odd.linear()).containsExactly("Odd", "Base");
        assertThat(odd.listing().observed()).isTrue();
        assertThat(odd.listing().methods()).extracting(MethodListing.Row::name).containsExactly("kept", "made");
        assertThat(odd.member("methods::made").map(Member::status)).contains(Member.Status.DIVERGENT);
        assertThat(odd.member("methods::kept").flatMap(Member::origin)).contains("Base");
        assertThat(odd.member("methods::gone")).isEmpty();
        assertThat(odd.lookUp("made").result()).contains("Odd::made");
        assertThat(odd.lookUp("gone").result()).isEmpty();
        assertThat(odd.lookUpSuper("made").result()).contains("Base::made");
    }

    @Test
    void whatAClassDoesToItsParentShowsInItsOwnAnswerAlone() throws Exception {
        Files.writeString(helper, "*{'Base::' . reverse 'dedda'} = sub { 1 };\n");

        take(observe());

        assertThat(find("Odd").lookUp("added").result()).contains("Base::added");
        assertThat(find("Odd").member("methods::added").flatMap(Member::origin)).contains("Base");
        assertThat(find("Base").lookUp("added").result()).isEmpty();
    }

    @Test
    void typingInAFileDropsWhatRestsOnItForGood() throws Exception {
        take(observe());
        assertThat(observed()).containsExactlyInAnyOrder("Base", "Odd", "Plain");

        type("Base.pm", Optional.of("package Base; 1;"));
        assertThat(observed()).containsExactly("Plain");

        type("Base.pm", Optional.empty());
        assertThat(observed()).containsExactly("Plain");
    }

    @Test
    void aChangeOnDiskToAFileThatIsNotOpenDropsWhatRestsOnIt() throws Exception {
        take(observe());
        assertThat(session.snapshot().isOutdated()).isFalse();

        Files.writeString(helper, "1;\n");
        assertThat(session.snapshot().isOutdated()).isTrue();
        session.recheck();

        assertThat(observed()).containsExactlyInAnyOrder("Base", "Plain");
        assertThat(session.snapshot().isOutdated()).isFalse();
    }

    @Test
    void whatIsOutOfDateByTheTimeItArrivesIsNotTaken() throws Exception {
        List<Observation> seen = observe();
        Files.delete(helper);
        type("Plain.pm", Optional.of("package Plain; 1;"));

        take(seen);

        assertThat(observed()).containsExactly("Base");
    }

    @Test
    void closingAClassForgetsWhatPerlSawOfIt() throws Exception {
        take(observe());

        session.close(List.of(lib.resolve("Odd.pm")));
        session.snapshot();
        session.open(List.of(lib), Progress.NONE);

        assertThat(observed()).containsExactlyInAnyOrder("Base", "Plain");
    }

    private PerlClass find(String name) {
        return kind().hierarchy().find(name).orElseThrow();
    }

    private ClassKind kind() {
        return session.snapshot().kind(ClassKind.class);
    }

    private List<Observation> observe() throws RefusedException {
        List<Observation> seen = new ArrayList<>();
        new Observer(session.workspace().perl(), List::of, Duration.ofMinutes(5))
                .observe(
                        kind().classesFrom(lib).stream()
                                .map(Observer.Subject::of)
                                .toList(),
                        outcome -> seen.add(outcome.observation().orElseThrow()));
        return seen;
    }

    private void take(List<Observation> seen) {
        session.configure(ClassKind.class, classes -> classes.observing(seen));
    }

    private void type(String file, Optional<String> text) {
        session.drafts()
                .put(
                        lib.resolve(file),
                        ModuleFile.SOURCE,
                        text.map(typed -> new Draft(
                                () -> typed, TextForm.of(Bytes.ofUtf8(typed)).orElseThrow())));
    }

    private List<String> observed() {
        return kind().hierarchy().classes().stream()
                .filter(PerlClass::isObserved)
                .map(PerlClass::name)
                .toList();
    }
}
