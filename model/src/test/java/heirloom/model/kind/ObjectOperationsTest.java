package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.history.FileVersions;
import heirloom.model.history.RestoreFile;
import heirloom.model.history.RestoreVersion;
import heirloom.model.kind.objects.CompareObjects;
import heirloom.model.kind.objects.ConvertObject;
import heirloom.model.kind.objects.CreateChild;
import heirloom.model.kind.objects.CreateRoot;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.kind.objects.ReconcileOverride;
import heirloom.model.kind.objects.UnlinkObject;
import heirloom.model.kind.objects.UpdateObject;
import heirloom.model.operation.Export;
import heirloom.model.operation.SaveCopy;
import heirloom.model.outline.Address;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectOperationsTest {
    private static final String MOTTO = "function::motto";
    private static final String GREET = "function::greet";

    private Desk desk;

    @BeforeEach
    void openTheFolder(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder).open();
    }

    @Test
    void attributesAreCreatedCopiedRenamedAndDeleted() throws Exception {
        save(EditAttributes.defineNamespace(desk.id("heir"), "note", ".txt", false));
        save(EditAttributes.create(desk.at("heir", "note::a"), Bytes.ofUtf8("text")));
        save(EditAttributes.transfer(desk.at("heir", "note::a"), "note::b", true));
        save(EditAttributes.transfer(desk.at("heir", "note::b"), "data::notes", false, true));
        save(EditAttributes.delete(desk.id("heir"), List.of(MOTTO, MOTTO)));

        assertThat(perl("heir", "ls")).contains("note::a").doesNotContain("note::b", MOTTO);
        assertThat(perl("heir", "cat", "data::notes")).isEqualTo("text");
    }

    @Test
    void anEditThatWouldLoseSomethingIsRefused() throws Exception {
        refused(
                EditAttributes.set(desk.at("heir", "function::cat"), Bytes.EMPTY, "Set", false),
                "inherited from elder");
        refused(EditAttributes.transfer(desk.at("heir", MOTTO), GREET, true), "already exists");
        refused(EditAttributes.transfer(desk.at("heir", MOTTO), GREET, false, false), "use --force");
        refused(EditAttributes.delete(desk.id("heir"), List.of(MOTTO, "data::absent")), "data::absent");
    }

    @Test
    void anAncestorThatIsNotOpenIsOpenedToBeChanged() throws Exception {
        desk = Desk.of(desk.files()).open("heir");

        save(EditAttributes.create(desk.at("elder", "data::x"), Bytes.ofUtf8("1")));

        assertThat(perl("elder", "cat", "data::x")).isEqualTo("1");
    }

    @Test
    void aRootIsMadeButNeverOverAFile() throws Exception {
        save(new CreateRoot(desk.path("fresh")));

        assertThat(perl("fresh", "name")).isEqualTo("fresh\n");
        refused(new CreateRoot(desk.path("heir")), "already exists");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChildInheritsFromItsParentAsSaved(boolean indirect) throws Exception {
        desk.edit("heir", MOTTO, "'unsaved'");

        desk.session().run(new CreateChild(desk.id("heir"), desk.path("kid"), indirect), false);

        assertThat(perl("kid", "motto")).isEqualTo("keep it well");
        assertThat(desk.files().open("kid").isIndirect()).isEqualTo(indirect);
        refused(new CreateChild(desk.id("heir"), desk.path("kid"), indirect), "already exists");
    }

    @Test
    void linkingBringsAParentsAttributesAndUnlinkingTakesThemAway() throws Exception {
        desk.child("elder", "kid", false);
        Operation link = desk.open().now().drop(Address.of(desk.id("kid")), desk.id("heir"));
        assertThat(link.judge(desk.now())).isEqualTo(Verdict.allowed("Make heir a parent of kid"));

        save(link);
        assertThat(perl("kid", "motto")).isEqualTo("keep it well");

        save(new UnlinkObject(desk.id("kid"), desk.path("heir").toString()));
        assertThat(perl("kid", "ls")).doesNotContain(MOTTO);
        refused(new UnlinkObject(desk.id("kid"), "heir"), "heir");
    }

    @ParameterizedTest
    @CsvSource({"heir, heir, own parent", "heir, elder, parent already", "elder, heir, cycle"})
    void aLinkThatThePointerRefusesIsRefusedByItsPlanToo(String child, String parent, String reason) throws Exception {
        Operation link = desk.now().drop(Address.of(desk.id(child)), desk.id(parent));

        assertThat(link.judge(desk.now()))
                .matches(verdict -> !verdict.allowed() && verdict.text().contains(reason));
        assertThat(link.failure(desk.now())).isEqualTo(child + " was not linked");
        refused(link, child);
    }

    @Test
    void nothingIsDroppedOnALockedObjectOrAcrossKinds() throws Exception {
        desk.define("Tool", "");
        desk.lock("ward");
        desk.open().session().follow(desk.path("ward"));

        assertThat(verdict(Address.of(desk.id("ward")), "heir")).isEqualTo(Verdict.refused("ward is locked"));
        assertThat(verdict(desk.at("heir", MOTTO), "ward")).isEqualTo(Verdict.refused("ward is locked"));
        assertThat(verdict(Address.of(desk.classId("Tool")), "heir").allowed()).isFalse();
        refused(desk.now().drop(Address.of(desk.id("heir")), desk.classId("Tool")), "cannot inherit from each other");
    }

    @ParameterizedTest
    @CsvSource({
        "function::motto, heir, false, It is there already",
        "function::motto, ward, true, Replace function::motto in ward",
        "function::motto, antique, true, Copy function::motto to antique",
        "function::motto, elder, true, Move function::motto up to elder",
        "function::cat, elder, false, It is inherited already",
        "data::notes, elder, false, Children do not inherit data:: attributes"
    })
    void droppingAnAttributeIsJudged(String attribute, String target, boolean allowed, String text) {
        assertThat(verdict(desk.at("heir", attribute), target)).isEqualTo(new Verdict(allowed, text));
    }

    @Test
    void anAttributeMovedUpIsThenInherited() throws Exception {
        desk.type("heir", MOTTO, "'typed'");
        Operation up = desk.now().drop(desk.at("heir", MOTTO), desk.id("elder"));

        save(up);
        save(up.next().orElseThrow());

        assertThat(perl("elder", "motto")).isEqualTo("typed");
        assertThat(desk.files().open("heir").member(MOTTO).orElseThrow().status())
                .isEqualTo(Member.Status.INHERITED);
    }

    @ParameterizedTest
    @CsvSource({"heir, true", "ward, false"})
    void convertingChangesTheFormAndNothingThatPerlSees(String name, boolean indirect) throws Exception {
        save(new ConvertObject(desk.id(name), indirect));

        assertThat(desk.files().open(name).isIndirect()).isEqualTo(indirect);
        assertThat(perl(name, "greet", "you")).isEqualTo("Good day, you");
    }

    @Test
    void anUpdatesConflictMustBeSettledAndOffersItsOriginal() throws Exception {
        desk.edit("elder", GREET, "'Hi'");
        desk.session().save(desk.path("elder"));
        Operation update = new UpdateObject(desk.id("heir"), false);
        refused(update, "1 conflict");

        Proposal proposal = desk.session().propose(update);
        Preview preview = proposal.changes().get(0).preview();
        assertThat(preview.originals()
                        .apply(preview.conflicts().get(0))
                        .orElseThrow()
                        .toString())
                .contains("Hello");
        desk.session().apply(proposal.favouring(Difference.Side.THEIRS), true);

        assertThat(perl("heir", "greet")).isEqualTo("Hi");
    }

    @Test
    void aReplacedParentIsAQuestion() throws Exception {
        Operation update = new UpdateObject(desk.id("heir"), false);
        assertThat(update.question(desk.now())).isEmpty();
        desk.files().set("elder", "function::extra", "'gift'");
        desk.files().set("elder", "data::permanent-identity", "other-0009");
        desk = Desk.of(desk.files()).open();

        assertThat(desk.updating("heir", "ward").question(desk.now())).isPresent();
        save(update.question(desk.now()).orElseThrow().alternative());

        assertThat(perl("heir", "extra")).isEqualTo("gift");
    }

    @Test
    void aFileDroppedOnAMissingParentTakesItsPlace() throws Exception {
        Path moved = Files.move(
                desk.path("elder"), Files.createDirectory(desk.path("away")).resolve("senior"));
        desk = Desk.of(desk.files()).open("ward");
        DefinitionId missing =
                desk.now().graph().parentCalled(desk.id("ward"), "elder").orElseThrow();
        Operation point = desk.now().kindOf(missing).dropFile(moved, missing, Optional.empty());

        assertThat(desk.now()
                        .drop(Address.of(desk.id("ward")), missing)
                        .judge(desk.now())
                        .allowed())
                .isFalse();
        assertThat(point.judge(desk.now())).isEqualTo(Verdict.allowed("Use senior as the missing elder"));
        save(point);

        assertThat(perl("ward", "motto")).isEqualTo("keep it well");
    }

    @Test
    void anOverrideIsRevertedAndAnOwnAttributeCannotBe() throws Exception {
        save(new ReconcileOverride(desk.at("heir", GREET), true));

        assertThat(perl("heir", "greet", "you")).isEqualTo("Hello, you");
        refused(new ReconcileOverride(desk.at("heir", MOTTO), true), MOTTO);
    }

    @Test
    void comparingOffersNoChange() throws Exception {
        Proposal proposal = desk.session().propose(new CompareObjects(desk.id("elder"), desk.id("heir")));

        assertThat(proposal.changes().get(0).preview().differences())
                .extracting(Difference::name)
                .contains(GREET, MOTTO);
        assertThat(proposal.offers()).isEmpty();
        assertThat(proposal.tryOut()).isFalse();
    }

    @Test
    void aCopyHasTheUnsavedWorkAndIsNoMorePublic() throws Exception {
        desk.type("heir", MOTTO, "'typed'");

        save(new SaveCopy(desk.path("heir"), desk.path("copy")));
        save(new Export(desk.path("text"), Bytes.ofUtf8("exported"), Optional.of(desk.path("heir"))));

        assertThat(perl("copy", "motto")).isEqualTo("typed");
        assertThat(perl("heir", "motto")).isEqualTo("keep it well");
        assertThat(desk.path("text")).hasContent("exported");
        assertThat(Files.getPosixFilePermissions(desk.path("copy")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(Files.getPosixFilePermissions(desk.path("text")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        refused(
                new SaveCopy(desk.path("heir"), Files.createSymbolicLink(desk.path("link"), desk.path("heir"))),
                "name of its own");
    }

    @Test
    void anEarlierVersionIsRestoredInPartOrToAFileThatIsGone() throws Exception {
        Path heir = desk.path("heir");
        String original = desk.files().read("heir");
        desk.edit("heir", MOTTO, "'new'");
        desk.edit("heir", "data::x", "1");
        desk.session().save(heir);
        List<FileVersions.Past> versions =
                FileVersions.onDisk(desk.workspace(), heir).versions();
        FileVersions.Past oldest = versions.get(versions.size() - 1);

        desk.session().run(new RestoreVersion(heir, oldest, MOTTO), false);
        assertThat(desk.value("heir", MOTTO)).contains("keep it well");
        assertThat(desk.value("heir", "data::x")).isEqualTo("1");

        Files.delete(heir);
        save(new RestoreFile(heir, oldest.number(), ""));
        assertThat(desk.files().read("heir")).isEqualTo(original);
    }

    private Verdict verdict(Address source, String target) {
        return desk.now().drop(source, desk.id(target)).judge(desk.now());
    }

    private String perl(String name, String... arguments) throws Exception {
        return desk.files().perl(name, arguments);
    }

    private void save(Operation operation) throws RefusedException {
        desk.session().run(operation, true);
    }

    private void refused(Operation operation, String reason) throws Exception {
        Map<String, String> before = desk.disk();
        List<Bytes> open = held();
        assertThatThrownBy(() -> save(operation))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
        assertThat(desk.disk()).isEqualTo(before);
        assertThat(held()).isEqualTo(open);
    }

    private List<Bytes> held() throws RefusedException {
        List<Bytes> all = new ArrayList<>();
        for (OpenFile<?> file : desk.now().files()) {
            all.add(file.editedBytes());
        }
        return all;
    }
}
