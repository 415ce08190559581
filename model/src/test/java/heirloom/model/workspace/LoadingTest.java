package heirloom.model.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Problem;
import heirloom.model.document.Document;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.loading.ParentFinder;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.Transaction;
import heirloom.model.text.LineSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest implements ObjectLoader.Listener {
    private final Map<String, PerlObject> loaded = new ConcurrentHashMap<>();
    private final List<Problem> failures = new CopyOnWriteArrayList<>();
    private Fixtures files;

    @Override
    public void loaded(PerlObject object) {
        loaded.put(object.name(), object);
    }

    @Override
    public void failed(Problem problem) {
        failures.add(problem);
    }

    @BeforeEach
    void copyFixtures(@TempDir Path folder) throws IOException {
        files = Fixtures.in(folder);
    }

    @Test
    void aFolderOpensDespiteBadFilesAndShowsALinkedObjectOnce() throws Exception {
        files.write("cut", files.read("heir").substring(0, 3000));
        files.write("notes.txt", "not an object");
        Files.createSymbolicLink(files.path("a-link.html"), Path.of("heir"));
        Files.createSymbolicLink(files.path("loop"), Path.of("."));
        assertThat(new ProcessBuilder("mkfifo", files.path("pipe").toString())
                        .start()
                        .waitFor())
                .isZero();

        scan();

        assertThat(loaded).containsOnlyKeys("antique", "elder", "heir", "ward");
        assertThat(failures).singleElement().asString().contains("cut:", "truncated");
        assertThatThrownBy(() -> files.open("pipe")).hasMessageContaining("not an ordinary file");
    }

    @Test
    void aParentIsFoundOnTheSearchPath() throws Exception {
        Path bin = Files.createDirectory(files.path("bin"));
        Files.move(files.path("elder"), bin.resolve("elder"));

        assertThat(new ObjectStore(List.of(bin)).open(files.path("ward")).problems())
                .isEmpty();
    }

    @Test
    void aRenamedParentIsFoundByIdentityAndAnImpostorIsNotUsed() throws Exception {
        Files.move(files.path("elder"), files.path("renamed"));
        Files.copy(files.path("heir"), files.path("elder"));

        scan();

        assertThat(loaded.get("ward").attributes()).containsKey("function::cat");
        assertThat(loaded.get("ward").problems()).singleElement().asString().contains("warning", "renamed");
        Files.delete(files.path("renamed"));
        assertThat(files.open("ward").problems()).singleElement().asString().contains("error", "another object");
    }

    @Test
    void withItsParentMissingAFileCanBeReadButNotChanged() throws Exception {
        Files.delete(files.path("elder"));

        PerlObject ward = files.open("ward");

        assertThat(ward.attributes()).containsKey("function::motto").doesNotContainKey("function::cat");
        assertThat(ward.problems()).singleElement().asString().contains("parent elder is missing");
        assertThatThrownBy(ward::state).hasMessageContaining("parent elder is missing");
        assertThatThrownBy(() -> files.set("ward", "data::notes", "x")).hasMessageContaining("parent elder is missing");
    }

    @Test
    void aCycleIsReported() throws Exception {
        files.alter(
                "elder",
                source -> source.replace(
                        "meta::meta('configure'", "eval `ward serialize -p`; die $@ if $@;\nmeta::meta('configure'"));

        assertThat(files.open("ward").problems()).singleElement().asString().contains("cycle");
    }

    @Test
    void aSaveStampsTheHeaderAgainstTheParentAsItIsNow() throws Exception {
        PerlObject ward = files.open("ward");
        PerlObject changed =
                Change.set("data::notes", Bytes.ofUtf8("x")).applyTo(ward).object();
        files.set("elder", "function::added", "1;");

        Fixtures.STORE.save(ward, changed);

        assertThat(files.header("ward", "state")).isEqualTo(files.perl("ward", "state"));
    }

    @Test
    void aSaveIsRefusedOnceTheObjectHasRewrittenItself() throws Exception {
        Document<PerlObject> document =
                Document.of(format(), files.open("heir")).apply(ObjectFormat.editOf(Change.remove("data::notes")));
        files.perlWithInput("from Perl", "heir", "put", "data::author");

        assertThatThrownBy(() -> document.save(Transaction.ofOneFile())).hasMessageContaining("changed on disk");
        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("from Perl");
    }

    @Test
    void undoReachesBackPastASave() throws Exception {
        String original = files.read("heir");
        Document<PerlObject> renamed = Document.of(format(), files.open("heir"))
                .apply(ObjectFormat.editOf(Change.rename("data::notes", "data::diary")));
        assertThat(renamed.isUnsaved()).isTrue();
        assertThat(renamed.undo().isUnsaved()).isFalse();

        Document<PerlObject> undone = renamed.save(Transaction.ofOneFile()).undo();

        assertThat(undone.isUnsaved()).isTrue();
        assertThat(undone.redoable()).contains("Rename data::notes");
        undone.save(Transaction.ofOneFile());
        assertThat(files.read("heir")).isEqualTo(original);
    }

    @Test
    void searchGivesLinesAndAnInterruptStopsARunawayPattern() {
        assertThat(LineSearch.in(Bytes.ofUtf8("one\n\u00e9 two\ntwo"), Pattern.compile("^. two$")))
                .containsExactly(new LineSearch.Hit(2, "\u00e9 two", 0, 5));

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> LineSearch.in(Bytes.ofUtf8("a".repeat(200)), Pattern.compile("(.*a){20}b")))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private void scan() {
        new ObjectLoader(new ParentFinder(List.of())).scan(List.of(files.folder()), this);
    }

    private ObjectFormat format() {
        return new ObjectFormat(new Workspace(List.of(), files.path("settings"), files.path("settings")));
    }
}
