package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.scaffold.NewClass;
import heirloom.model.scaffold.Shape;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Two library folders, of which the second always has a sound Animal. */
class UnreadableModuleTest {
    private static final String UTF_32 = "the file is in UTF-32, or is not text; convert it to UTF-8";

    @TempDir
    Path folder;

    private Lib first;
    private Lib second;
    private Path animal;
    private ClassLibrary library;

    @BeforeEach
    void makeLibrary() throws IOException {
        first = new Lib(Files.createDirectory(folder.resolve("first")));
        second = new Lib(folder.resolve("second")).define("Animal", "");
        animal = first.folder().resolve("Animal.pm");
        library = new ClassLibrary(List.of(first.folder(), second.folder()));
    }

    private PerlClass dog(String body) throws RefusedException {
        ModuleFile file = ModuleFile.parse(folder.resolve("Dog.pm"), Bytes.ofUtf8("package Dog;\n" + body));
        return Hierarchy.of(List.of(file), library, Map.of()).classes().get(0);
    }

    private Path garble(String name) throws IOException {
        return Files.writeString(
                first.folder().resolve(name + ".pm"), "package " + name + "; 1;\n", Charset.forName("X-UTF-32BE-BOM"));
    }

    /** Returns the file at which Perl's {@code require} stops, whether it can open it or not. */
    private String perlStopsAt() throws Exception {
        return second.perl("unshift @INC, '" + first.folder()
                + "'; eval { require Animal }; print $INC{'Animal.pm'} // ($@ =~ /(\\S+): Permission denied/)[0]");
    }

    private void assertUnreadable(String cause) throws RefusedException {
        PerlClass dog = dog("use parent 'Animal';");
        assertThat(dog.hierarchy().find("Animal")).isEmpty();
        assertThat(dog.hierarchy().unreadable("Animal").map(Problem::file)).contains(animal);
        assertThat(dog.problems())
                .extracting(Problem::message)
                .containsExactly("parent Animal is unreadable: " + animal + ": " + cause);
        assertThat(dog.isUncertain()).isFalse();
    }

    @Test
    void theSearchStopsAtAFileInUtf32AndRecoversOnceItIsMended() throws Exception {
        garble("Animal");
        assertThat(second.perl("unshift @INC, '" + first.folder() + "'; eval { require Animal }; print $@"))
                .contains("Unsupported script encoding UTF-32");
        assertUnreadable(UTF_32);
        first.define("Animal", "");
        assertThat(dog("use parent 'Animal';").problems()).isEmpty();
    }

    @Test
    void theSearchStopsAtAFileThatIsTooLarge() throws Exception {
        try (RandomAccessFile file = new RandomAccessFile(animal.toFile(), "rw")) {
            file.setLength(ObjectFiles.LARGEST_FILE + 1L);
        }
        assertUnreadable("the file is larger than the limit of 64 MiB");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSearchStopsWherePermissionIsDenied(boolean wholeFolder) throws Exception {
        first.define("Animal", "");
        Path locked = wholeFolder ? first.folder() : animal;
        var before = Files.getPosixFilePermissions(locked);
        Files.setPosixFilePermissions(locked, Set.of());
        try {
            assumeFalse(Files.isReadable(animal), "permissions do not bind this user");
            assertThat(dog("use parent 'Animal';").hierarchy().unreadable("Animal"))
                    .contains(Problem.error(animal, 0, "cannot read it: permission denied"));
            assertThat(perlStopsAt()).isEqualTo(animal.toString());
        } finally {
            Files.setPosixFilePermissions(locked, before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nowhere", "Animal.pm"})
    void theSearchPassesOverAFolderOrABrokenLink(String target) throws Exception {
        if (target.isEmpty()) {
            Files.createDirectory(animal);
        } else {
            Files.createSymbolicLink(animal, Path.of(target));
        }
        Hierarchy hierarchy = dog("use parent 'Animal';").hierarchy();
        assertThat(hierarchy.find("Animal").orElseThrow().file())
                .hasToString(perlStopsAt())
                .startsWith(second.folder());
        assertThat(hierarchy.unreadable("Animal")).isEmpty();
    }

    @Test
    void aMissingParentIsStillMissing() throws Exception {
        PerlClass dog = dog("use parent 'Nowhere';");
        assertThat(dog.hierarchy().unreadable("Nowhere")).isEmpty();
        assertThat(dog.diagnostics()).extracting(Diagnostic::code).containsExactly("missing-parent");
    }

    @Test
    void anUnreadableImportLeavesTheParentsInDoubt() throws Exception {
        String clause = "Tricks is unreadable: " + garble("Tricks") + ": " + UTF_32;
        PerlClass dog = dog("use Tricks;");
        assertThat(dog.doubts())
                .singleElement()
                .matches(doubt -> doubt.line() == 2 && doubt.reason().endsWith(clause));
        assertThat(dog.problems()).extracting(Problem::message).containsExactly("module " + clause);
        assertThat(dog("with 'Tricks'; with 'Tricks';").problems())
                .extracting(Problem::message)
                .containsExactly("role " + clause);
    }

    @Test
    void aNewClassSaysWhatIsUnreadable() throws Exception {
        garble("Animal");
        garble("Alias");
        first.define("Pet", "use parent 'Animal';");
        String clause = "Animal is unreadable: " + animal + ": " + UTF_32;
        assertThatThrownBy(() -> new NewClass("Dog", List.of(), List.of("Animal"), Optional.empty(), false)
                        .write(folder, library))
                .hasMessageEndingWith("parent " + clause);
        assertThatThrownBy(() -> new NewClass("Dog", List.of("name"), List.of("Pet"), Optional.empty(), false)
                        .write(folder, library))
                .hasMessageEndingWith("its ancestor " + clause);
        ModuleFile aliased =
                new NewClass("Dog", List.of("name"), List.of(), Optional.of(Shape.ALIAS), false).write(folder, library);
        assertThat(NewClass.caveat(aliased, library).orElseThrow()).contains("Alias is unreadable", UTF_32);
    }
}
