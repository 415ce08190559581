package heirloom.model.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Problem;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.PerlClass;
import heirloom.model.document.Document;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.Transaction;
import heirloom.model.text.TextForm;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people have them, and at the limits. */
class RealFilesTest {
    private static final String MODULE =
            "#!/usr/bin/perl\npackage K;\nuse parent 'Exporter';\nsub first { 'one' }\nsub second {\n  'two'\n}\n1;\n";

    private Fixtures files;
    private Workspace workspace;

    @BeforeEach
    void copyFixtures(@TempDir Path folder, @TempDir Path data) throws IOException {
        files = Fixtures.in(folder);
        workspace = new Workspace(List.of(), data, data);
    }

    static Stream<Named<UnaryOperator<String>>> forms() {
        return Stream.of(
                Named.of("CR LF", text -> text.replace("\n", "\r\n")),
                Named.of("mixed line ends", text -> text.replaceAll("(.*\n.*)\n", "$1\r\n")),
                Named.of("a byte-order mark", text -> "\u00ef\u00bb\u00bf" + text),
                Named.of(
                        "Latin-1 and CP1251 in a comment",
                        text -> text.replaceFirst("\n", "\n# caf\u00e9 \u00e2\u00fb\u00e2\u00e5\u00f1\u00ea\u00e0\n")),
                Named.of("no final newline", String::stripTrailing),
                Named.of("env", text -> text.replaceFirst("#!.*", "#!/usr/bin/env perl")),
                Named.of(
                        "spaces and comments",
                        text -> text.replace("\nmeta::data(", "\n\n# mine\n  meta::data ( ")
                                .replace("sub second", "\n# mine\nsub  second")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void editingOneLineOfAnObjectChangesNoOtherButTheHashes(UnaryOperator<String> form) throws Exception {
        PerlObject clean = files.open("heir");
        files.alter("heir", form);
        String before = files.read("heir");
        assertThat(files.open("heir").attributes()).isEqualTo(clean.attributes());

        files.set(
                "heir",
                "data::notes",
                clean.attributes().get("data::notes").latin1().replace("First line", "Changed"));

        String hashes = "# i?state: +\\S+";
        assertThat(files.read("heir").replaceAll(hashes, ""))
                .isEqualTo(before.replace("First line", "Changed").replaceAll(hashes, ""));
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Changed");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void editingOneLineOfAModuleChangesNoOther(UnaryOperator<String> form) throws Exception {
        files.write("K.pm", form.apply(MODULE));
        ModuleFormat format = new ModuleFormat(workspace);
        ModuleFile module = format.open(files.path("K.pm"));
        PerlClass one =
                Hierarchy.of(List.of(module), Library.NONE, Map.of()).find("K").orElseThrow();
        assertThat(one.parents()).containsExactly("Exporter");
        assertThat(one.ownMethods()).containsOnlyKeys("first", "second");

        TextForm shown = TextForm.of(module.bytes()).orElseThrow();
        Document.of(format, module)
                .replace("Edit", shown.encode(shown.text().replace("two", "2")).orElseThrow())
                .save(Transaction.ofOneFile());

        assertThat(files.read("K.pm")).isEqualTo(form.apply(MODULE).replace("two", "2"));
    }

    @Test
    void utf32AndConflictMarkersInAModuleAreNamed() throws Exception {
        assertThatThrownBy(() ->
                        ModuleFile.parse(files.path("K.pm"), Bytes.of(MODULE.getBytes(Charset.forName("UTF-32")))))
                .hasMessageContaining("UTF-32");
        assertThat(ModuleFile.parse(
                                files.path("K.pm"),
                                Bytes.ofUtf8(MODULE.replace("sub second", "<<<<<<< HEAD\nsub second")))
                        .stop()
                        .orElseThrow()
                        .toString())
                .contains(":5:", "conflict markers");
    }

    @Test
    void whatIsBeyondALimitIsRefusedByName() throws Exception {
        try (RandomAccessFile large = new RandomAccessFile(files.path("elder").toFile(), "rw")) {
            large.setLength(ObjectFiles.LARGEST_FILE + 1L);
        }
        assertThatThrownBy(() -> files.open("elder")).hasMessageContaining("64 MiB");

        files.alter(
                "heir", text -> text.replaceFirst("\nmeta::data\\(", "\nmeta::data('a', 'b');".repeat(100_000) + "$0"));
        assertThatThrownBy(() -> files.open("heir")).hasMessageContaining("100,000");

        assertThat(ModuleFile.parse(files.path("K.pm"), Bytes.ofUtf8("{".repeat(100_000)))
                        .stop()
                        .orElseThrow()
                        .message())
                .contains("256");

        String chain = IntStream.range(1, 2000)
                .mapToObj(i -> "package C" + i + "; use mro 'c3'; use base 'C" + (i + 1) + "';")
                .collect(Collectors.joining("\n"));
        assertThat(Hierarchy.of(
                                List.of(ModuleFile.parse(files.path("C.pm"), Bytes.ofUtf8(chain))),
                                Library.NONE,
                                Map.of())
                        .find("C1")
                        .orElseThrow()
                        .problems())
                .singleElement()
                .asString()
                .contains("limit of 256");
    }

    @Test
    void thousandsOfParentsAreEachSoughtOnce() throws Exception {
        String names = IntStream.range(0, 20_000).mapToObj(i -> "P" + i).collect(Collectors.joining(" "));
        ModuleFile module =
                ModuleFile.parse(files.path("K.pm"), Bytes.ofUtf8("package K; use base qw(" + names + " P0);"));
        assertThat(Hierarchy.of(List.of(module), Library.NONE, Map.of())
                        .find("K")
                        .orElseThrow()
                        .parents())
                .hasSize(20_000);
    }

    @Test
    void aFolderOfTooManyFilesIsRefused() throws Exception {
        for (int i = 0; i < 100_000; i++) {
            Files.createFile(files.path("f" + i));
        }
        List<Problem> failures = new ArrayList<>();
        assertThat(ObjectFiles.list(List.of(files.folder()), failures::add)).isEmpty();
        assertThat(failures).singleElement().asString().contains("100,000");
    }

    @Test
    void fifosAndLinkLoopsDoNotHangAScan() throws Exception {
        assertThat(new ProcessBuilder("mkfifo", files.path("Pipe.pm").toString())
                        .start()
                        .waitFor())
                .isZero();
        Files.createSymbolicLink(files.path("Self.pm"), Path.of("Self.pm"));
        for (int i = 0; i < 40; i++) {
            Path folder = Files.createDirectory(files.path("d" + i));
            Files.createSymbolicLink(folder.resolve("a"), Path.of("../d" + (i + 1) % 40));
            Files.createSymbolicLink(folder.resolve("b"), Path.of("../d" + (i + 1) % 40));
        }
        Files.createLink(files.path("heir.html"), files.path("heir"));

        assertThat(ObjectFiles.list(List.of(files.folder()), problem -> {}))
                .extracting(found -> found.path().getFileName().toString())
                .containsExactly("antique", "elder", "heir", "ward");
        ObjectFiles.Candidate pipe = new ObjectFiles.Candidate(files.path("Pipe.pm"), true);
        assertThat(pipe.isModule()).isTrue();
        assertThatThrownBy(pipe::readModule).hasMessageContaining("not an ordinary file");
    }

    @Test
    void aParentsNameLeadsNowhereOutsideTheLibrary() throws Exception {
        files.write("Secret.pm", "package Secret; 1;");
        ModuleFile module = ModuleFile.parse(
                Files.createDirectory(files.path("lib")).resolve("K.pm"),
                Bytes.ofUtf8("package K; our @ISA = ('../Secret', '..::Secret');"));
        assertThat(Hierarchy.of(List.of(module), new ClassLibrary(List.of()), Map.of())
                        .classesIn(files.path("Secret.pm")))
                .isEmpty();
    }

    @Test
    void aChangeOfFormSurvivesAnOutsideChange() throws Exception {
        Plan plan = new Inheritance(workspace.relatives()).convert(files.open("ward"), false);
        Document<PerlObject> converted = Document.of(new ObjectFormat(workspace), plan.object())
                .apply(ObjectFormat.editOf(plan.change(Map.of())));

        converted.rebase(files.set("ward", "data::author", "Outside")).save(Transaction.ofOneFile());

        Files.delete(files.path("elder"));
        assertThat(files.perl("ward", "cat", "data::author")).isEqualTo("Outside");
    }
}
