package heirloom.model.loading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Problem;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.storage.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The index of a folder must never change an answer. */
class ModuleLoaderTest {
    @TempDir
    Path top;

    private final List<Problem> failures = Collections.synchronizedList(new ArrayList<>());

    @BeforeEach
    void writeLibrary() throws IOException {
        write("lib/Dog.pm", "package Dog; use parent 'Animal'; our @ISA; push @ISA, 'Inner'; sub bark {} 1;");
        write("lib/Animal.pm", "package Animal; use parent 'Thing'; sub speak {} 1;");
        write("lib/Patch.pm", "package Patch; use Bundle; sub Dog::fetch {} 1;");
        write("lib/Other.pm", "package Other; sub aaa {} 1;");
        write("lib/notes.txt", "Not Perl");
        write("far/Thing.pm", "package Thing; sub new {} 1;");
        write("far/Bundle.pm", "package Bundle; package Inner; sub hidden {} 1;");
        Files.createDirectory(top.resolve("near"));
        assertThat(onDemand().classes()).as("the first run reads all").isNotEmpty();
    }

    @Test
    void anIndexedFolderGivesTheWholeAnswerWithoutReadingOtherFiles() {
        Hierarchy indexed = onDemand();
        assertThat(indexed.classes()).isEmpty();
        assertThat(answer(indexed)).isEqualTo(answer(whole())).contains("fetch", "hidden", "speak");
        assertThat(indexed.find("Absent")).isEmpty();
    }

    @Test
    void anEditToASubIsSeenAndKeepsTheIndex() throws IOException {
        write("lib/Animal.pm", "package Animal; use parent 'Thing'; sub sleep {} 1;");
        Hierarchy indexed = onDemand();
        assertThat(indexed.classes()).isEmpty();
        assertThat(answer(indexed)).isEqualTo(answer(whole())).contains("sleep");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lib/Animal.pm|package Animal; use parent 'Thing'; sub sleep {} 1;",
                "far/Thing.pm|package Thing; sub old {} 1;",
                "lib/New.pm|package Dog; sub roll {} 1;",
                "lib/Patch.pm|package Patch; sub Dog::fetch {} 1;",
                "lib/Thing.pm|package Thing; sub nearer {} 1;",
                "near/Thing.pm|package Thing; sub nearer {} 1;",
                "far/Bundle.pm|package Bundle; 1;",
                "lib/notes.txt|#!/usr/bin/perl\\npackage Inner; sub other {}"
            })
    void aChangeAnywhereIsSeen(String file, String text) throws IOException {
        if (file.endsWith(".txt")) {
            write("far/Bundle.pm", "package Bundle; 1;");
            onDemand();
        }
        String before = answer(whole());
        keepAnswer();
        assertThat(keptAnswer("Dog")).contains(before);
        assertThat(keptAnswer("Cat")).isEmpty();
        write(file, text.replace("\\n", "\n"));
        assertThat(keptAnswer("Dog")).isEmpty();
        assertThat(answer(onDemand())).isEqualTo(answer(whole())).isNotEqualTo(before);
        assertThat(answer(onDemand())).isEqualTo(answer(whole()));
    }

    @Test
    void anEditThatKeepsTheSizeAndTheTimeIsSeen() throws IOException {
        Path other = top.resolve("lib/Other.pm");
        FileTime written = Files.getLastModifiedTime(other);
        write("lib/Other.pm", "package Dog;   sub aaa {} 1;");
        Files.setLastModifiedTime(other, written);
        assertThat(answer(onDemand())).contains("aaa");
    }

    @Test
    void aKeptAnswerRestsOnWhatOnlyTheEvaluatorRead() throws IOException {
        write("far/Thing.pm", "package Thing; use Mixin; 1;");
        write("far/Mixin.pm", "package Mixin; use Exporter 'import'; our @EXPORT = 'one'; sub one {} sub two {} 1;");
        keepAnswer();
        assertThat(keptAnswer("Dog")).isPresent();
        write("far/Mixin.pm", "package Mixin; use Exporter 'import'; our @EXPORT = 'two'; sub one {} sub two {} 1;");
        assertThat(keptAnswer("Dog")).isEmpty();
    }

    @Test
    void aFileThatHasJustChangedIsNotVouchedFor() throws IOException {
        Path file = top.resolve("lib/Dog.pm");
        Instant changed = ((FileTime) Files.getAttribute(file, "unix:ctime")).toInstant();
        assertThat(new ChangeStamp(changed).of(file)).isEqualTo(ChangeStamp.UNKNOWN);
        assertThat(new ChangeStamp(changed.plusSeconds(3)).of(file)).isNotEqualTo(ChangeStamp.UNKNOWN);
    }

    @Test
    void aFileThatCannotBeReadIsReportedEachTime() throws IOException {
        write("lib/Wide.pm", "\0\0\0\0");
        onDemand();
        assertThat(onDemand().classes()).isEmpty();
        assertThat(failures).hasSize(2).allMatch(problem -> problem.file().endsWith("Wide.pm"));
    }

    @Test
    void aDamagedIndexIsIgnoredAndFewAreKept() throws IOException {
        try (Stream<Path> files = Files.list(top.resolve("cache"))) {
            Path index = files.findFirst().orElseThrow();
            Files.writeString(index, Files.readString(index, ISO_8859_1).replace("Inner", "Outer"), ISO_8859_1);
        }
        assertThat(answer(onDemand())).isEqualTo(answer(whole()));

        IntStream.range(0, 20).forEach(key -> new Cache(top.resolve("cache")).put("key" + key, new byte[1]));
        assertThat(top.resolve("cache").toFile().list()).hasSize(16);
    }

    private static String answer(Hierarchy hierarchy) {
        PerlClass dog = hierarchy.find("Dog").orElseThrow();
        return dog.linear() + " " + dog.listing();
    }

    private Hierarchy whole() {
        return new ModuleLoader(sources()).readAll();
    }

    private Hierarchy onDemand() {
        return new ModuleLoader(sources()).readOnDemand(new Cache(top.resolve("cache")), ModuleLoaderTest::answer);
    }

    private void keepAnswer() {
        ModuleSources sources = sources();
        String answer = answer(
                new ModuleLoader(sources).readOnDemand(new Cache(top.resolve("cache")), ModuleLoaderTest::answer));
        new AnswerCache(sources, new Cache(top.resolve("answers"))).keep(List.of("Dog"), answer.getBytes(ISO_8859_1));
    }

    private Optional<String> keptAnswer(String question) {
        return new AnswerCache(sources(), new Cache(top.resolve("answers")))
                .recall(List.of(question))
                .map(bytes -> ISO_8859_1.decode(bytes).toString());
    }

    /** It runs as if a while after the last change. */
    private ModuleSources sources() {
        ClassLibrary library = new ClassLibrary(List.of(top.resolve("near"), top.resolve("far")));
        return new ModuleSources(
                List.of(top.resolve("lib")),
                () -> library,
                failures::add,
                Instant.now().plusSeconds(60),
                0);
    }

    /** The clock may not have ticked since the file or its folder last changed, so this waits for a new time. */
    private void write(String name, String text) throws IOException {
        Path file = top.resolve(name);
        Path clock = Files.writeString(top.resolve("clock"), "");
        FileTime start = Files.getLastModifiedTime(clock);
        while (start.equals(Files.getLastModifiedTime(Files.writeString(clock, "tick")))) {
            Thread.onSpinWait();
        }
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
