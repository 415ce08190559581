package heirloom.model.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.engine.Opened;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.graph.DefinitionId;
import heirloom.model.history.FileVersions;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.classes.LinkClass;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.operation.SaveCopy;
import heirloom.model.storage.Transaction;
import heirloom.model.templates.Templates;
import heirloom.model.text.TextForm;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts, and modules in UTF-16, from the folder to the disk again. */
class ScriptsAndEncodingsTest {
    private static final String CLASSES = """
            package Beast; sub noise { "gr\u00fc\ud83d\ude00" }
            package Otter; sub swim { 1 }
            1;
            """;

    @TempDir
    Path folder;

    @TempDir
    Path data;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Workspace workspace() {
        return new Workspace(List.of(), data, data);
    }

    private Session session() {
        return Kinds.session(workspace(), List.of(data));
    }

    private static Opened open(Session session, Path path) {
        return session.open(List.of(path), Progress.NONE);
    }

    private static String perl(Path file, String code) throws Exception {
        Process process = new ProcessBuilder("perl", "-e", "require $ARGV[0]; " + code, file.toString()).start();
        return Bytes.of(process.getInputStream().readAllBytes()).toString();
    }

    @Test
    void aFolderGivesItsScriptsAndNothingElse() throws Exception {
        for (String name : List.of("a.pl", "t/b.t", "c.psgi", "unpacked/function/d.pl", "notes.txt")) {
            write(name, CLASSES);
        }
        write("unpacked/.heirloom.json", "{}");
        write("tool", "#!/usr/bin/env perl\n" + CLASSES);
        write("shell", "#!/bin/sh\nperl -v\n");
        write("raku.t", "#!/usr/bin/env perl6\n");
        Opened opened = open(session(), folder);
        assertThat(opened.failures()).isEmpty();
        assertThat(opened.all())
                .extracting(key -> String.valueOf(key.getFileName()))
                .containsExactlyInAnyOrder("a.pl", "b.t", "c.psgi", "tool");
        assertThat(open(Kinds.objectSession(workspace()), folder).all()).isEmpty();
    }

    @Test
    void aDamagedObjectIsNoScript() throws Exception {
        Bytes root = Templates.root(folder.resolve("cut.pl")).bytes();
        Path cut = Files.write(
                folder.resolve("cut.pl"), root.slice(0, root.length() / 2).toArray());
        assertThat(open(session(), folder).failures()).extracting(Problem::file).containsExactly(cut);
        assertThat(ObjectFiles.isModule(cut, ObjectFiles.bytes(cut))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCopyIsAsExecutableAsItsScript(boolean executable) throws Exception {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path tool = write("tool", "#!/usr/bin/perl\n" + CLASSES);
        assertThat(tool.toFile().setExecutable(executable)).isTrue();
        Session session = session();
        session.run(new SaveCopy(open(session, tool).all().get(0), folder.resolve("copy")), true);
        assertThat(Files.isExecutable(folder.resolve("copy"))).isEqualTo(executable);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void utf16IsEditedAsTextAndSavedAsItWas(Charset charset, boolean marked) throws Exception {
        String text = (marked ? "\ufeff" : "") + CLASSES.replace("\n", "\r\n");
        Path file = Files.write(folder.toRealPath().resolve("Otter.pm"), text.getBytes(charset));
        Session session = session();
        Path key = open(session, file).all().get(0);
        Bytes shown = session.snapshot().require(key).value(ModuleFile.SOURCE).orElseThrow();
        assertThat(TextForm.of(shown).orElseThrow().text()).isEqualTo(CLASSES);

        session.run(new LinkClass(new DefinitionId.OfClass(file, "Otter"), "Beast"), false);
        session.run(new SaveCopy(key, folder.resolve("Copy.pm")), true);
        String linked = text.replace("Otter;", "Otter; use parent -norequire, 'Beast';");
        assertThat(folder.resolve("Copy.pm")).hasBinaryContent(linked.getBytes(charset));
        assertThat(perl(folder.resolve("Copy.pm"), "print length Otter->noise")).isEqualTo("4");
    }

    @Test
    void oneSubIsRestoredInTheFilesEncoding() throws Exception {
        Path file = Files.writeString(folder.resolve("K.pm"), CLASSES, StandardCharsets.UTF_16);
        ModuleFormat format = new ModuleFormat(workspace());
        ModuleFile module = format.open(file);
        String edited = CLASSES.replace("{ 1 }", "{ 2 }").replace("gr", "growl");
        format.save(module, module.withSource(Bytes.ofUtf8(edited)), Transaction.ofOneFile());
        assertThat(file).hasBinaryContent(edited.getBytes(StandardCharsets.UTF_16));

        FileVersions versions = FileVersions.onDisk(format.workspace(), file);
        assertThat(versions.restored(versions.get(1), "Otter::swim").toArray())
                .isEqualTo(CLASSES.replace("gr", "growl").getBytes(StandardCharsets.UTF_16));
    }

    @Test
    void halfACharacterIsRefusedWithItsLine() {
        Bytes whole = Bytes.of(CLASSES.getBytes(StandardCharsets.UTF_16));
        assertThatThrownBy(() -> ModuleFile.parse(folder.resolve("K.pm"), whole.slice(0, whole.length() - 1)))
                .hasMessageContaining("K.pm:3")
                .hasMessageContaining("half a character");
    }
}
