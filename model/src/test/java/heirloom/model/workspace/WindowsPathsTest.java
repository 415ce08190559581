package heirloom.model.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import heirloom.model.Fixtures;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.unpacked.AttributeFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsPathsTest {
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows().toBuilder()
            .setRoots("C:\\", "D:\\", "\\\\server\\share\\")
            .build());

    @AfterEach
    void close() throws IOException {
        windows.close();
    }

    @ParameterizedTest
    @CsvSource({
        "C:\\work\\lib\\elder, ./lib/elder",
        "C:\\lib\\elder, ../lib/elder",
        "D:\\lib\\elder, D:/lib/elder",
        "\\\\server\\share\\lib\\elder, //server/share/lib/elder"
    })
    void aParentIsNamedWithSlashesAndFoundAgain(String place, String reference) throws Exception {
        Path parent = fixture("elder", place);
        Path child = windows.getPath("C:\\work\\child");
        Workspace workspace = workspace();

        Plan plan =
                new Inheritance(workspace.relatives()).child(workspace.store().open(parent), child, false);
        SafeFile.write(
                plan.object().file(),
                plan.change(Map.of()).applyTo(plan.object()).object().bytes(),
                SafeFile.Access.PROGRAM);

        Workspace later = workspace();
        PerlObject saved = later.store().open(child);
        assertThat(saved.parents()).contains(reference);
        assertThat(later.relatives().parent(saved, reference).object().map(PerlObject::file))
                .contains(parent);
    }

    @Test
    void anObjectUnpacksToAnotherDriveAndPacksWithItsParent() throws Exception {
        fixture("elder", "D:\\family\\elder");
        Path ward = fixture("ward", "D:\\family\\ward");
        Path folder = windows.getPath("C:\\work\\out");
        Path packed = windows.getPath("C:\\work\\packed");

        new AttributeFolder(workspace(), folder).unpack(workspace().store().open(ward));
        Files.writeString(folder.resolve("data\\notes"), "from another drive");
        new AttributeFolder(workspace(), folder).pack(packed, false);

        assertThat(Files.readString(packed)).contains("from another drive");
    }

    private Workspace workspace() {
        return new Workspace(List.of(), windows.getPath("C:\\config"), windows.getPath("C:\\data"));
    }

    private Path fixture(String name, String place) throws IOException {
        Path file = windows.getPath(place);
        Files.createDirectories(file.getParent());
        try (InputStream in = Fixtures.class.getResourceAsStream("/objects/" + name)) {
            Files.copy(in, file);
        }
        return file;
    }
}
