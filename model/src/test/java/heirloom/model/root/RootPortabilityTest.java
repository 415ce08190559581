package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The root under a Perl that has the gaps of Windows Perl, which {@code LikeWindows.pm} lists. */
class RootPortabilityTest extends RootDriver {
    @BeforeEach
    void pretend() throws Exception {
        preload("LikeWindows");
        environment.put("PERLIO", ":unix:crlf");
    }

    @Test
    @Tag("thorough")
    void savesBytesAndChangedCode() throws Exception {
        feed("a\r\nb\n\032c", "object", "import", "data::bytes");
        feed("perl $global_data = qq{x\\r\\ny\\n}; ()\r\ncp id::'here' function::cwd\r\nexit\r\n", "object");

        assertThat(run("object", "cat", "data::bytes", "self")).isEqualTo("a\r\nb\n\032c\nx\r\ny\n");
        assertThat(run("object", "cwd")).isEqualTo("here\n");
        assertThat(run("object", "state").strip())
                .isEqualTo(files.open("object").state());
        assertThat(files.folder().toFile().list()).containsExactlyInAnyOrder("object", ".object.heirloom-lock");
        assertThat(refused("object", "create", "function::bad", "if (")).contains("does not compile");
    }

    @Test
    void runsAtOnceAllArrive() throws Exception {
        List<Process> runs = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            runs.add(start("object", "create", "data::run" + i, "x"));
        }
        for (Process process : runs) {
            assertThat(finish(process, "")).isEqualTo(new Result(0, "", ""));
        }

        assertThat(run("object", "ls", "^data::run").lines()).hasSize(6);
    }

    @Test
    @Tag("thorough")
    void aSaveWaitsForAReaderButNotForEver() throws Exception {
        environment.put("BUSY_RENAMES", "3");
        run("object", "touch", "data::x");
        assertThat(files.open("object").attributes().keySet()).contains("data::x");

        environment.put("BUSY_RENAMES", "1000000");
        assertThat(refused("object", "touch", "data::y")).contains("cannot replace the file");
    }

    @Test
    @Tag("thorough")
    void aFamilySpansFoldersAndDrives() throws Exception {
        Files.createDirectories(files.path("C:/my things"));
        Files.createDirectories(files.path("D:"));
        run("object", "clone", "C:/base");
        run("C:/base", "child", "C:/my things/near");
        run("C:/base", "child", "--indirect", "D:/far");
        run("C:/base", "create", "function::late", "'arrived'");
        run("C:/my things/near", "update");

        assertThat(run("C:/my things/near", "parents")).isEqualTo("../base\n");
        assertThat(run("C:/my things/near", "late")).isEqualTo("arrived\n");
        assertThat(run("D:/far", "parents")).isEqualTo("C:/base\n");
        assertThat(run("D:/far", "late")).isEqualTo("arrived\n");
    }

    @Test
    void parentsOnADriveOrAShareAreAbsolute() throws Exception {
        Files.createDirectories(files.path("D:/lib"));
        Files.createDirectories(files.path("C:"));
        Files.copy(files.path("object"), files.path("D:/lib/elder"));
        // To Linux, a path that starts like a share is the same as with one slash.
        String share = "/" + files.path("D:/lib/elder");
        String names = "'D:/lib/elder', '" + share + "'";

        assertThat(run("object", "perl", "@{ meta::source::locate([" + names + "], {}, 'C:/kid', {}) }{" + names + "}"))
                .isEqualTo("D:/lib/elder\nD:/lib/elder\n");
        assertThat(run("object", "perl", "map { reference_to($_, 'C:/kid') } 'D:/lib/elder', '//server/share/elder'"))
                .isEqualTo("D:/lib/elder\n//server/share/elder\n");
    }

    @Test
    void pathIsSplitAtSemicolonsAndNeedsNoExecutableBit() throws Exception {
        Files.createDirectories(files.path("C:/bin"));
        run("object", "clone", "C:/bin/base");
        Files.setPosixFilePermissions(files.path("C:/bin/base"), PosixFilePermissions.fromString("rw-------"));
        environment.put("PATH", "C:/none;C:/bin");

        assertThat(run("object", "perl", "reference_to('C:/bin/base', 'D:/kid')"))
                .isEqualTo("base\n");
        assertThat(run("object", "perl", "(run_object('C:/bin/base', 'perl', '$ENV{PATH}'))[1]"))
                .isEqualTo("C:/bin;C:/none;C:/bin\n");
    }

    @Test
    void theNameFollowsTheLastBackslash() throws Exception {
        assertThat(run("object", "perl", "local $0 = 'C:\\things\\notes'; name()"))
                .isEqualTo("notes\n");
    }

    @Test
    void argumentsReachOtherProgramsWhole() throws Exception {
        String odd = "data::a \"b\" \\\" c\\";
        files.set("object", odd, "found");

        assertThat(run("object", "cat", "object::object::" + odd)).isEqualTo("found\n");
        assertThat(run("object", "sh", "printf", "[%s]", odd, "")).isEqualTo("[" + odd + "][]");
        assertThat(run("object", "shb", "printf", "[%s]", odd))
                .contains("[" + odd + "]")
                .containsPattern("\\d+\n");
    }

    @Test
    void theEditorStartsWithoutSh() throws Exception {
        environment.put("TMPDIR", Files.createDirectory(files.path("my temp")).toString());
        environment.put("EDITOR", "perl -e 'open my $f, q(>), shift; print $f q(typed)' --");

        run("object", "create", "data::note");

        assertThat(run("object", "note")).isEqualTo("typed\n");
    }

    @Test
    void aConsoleThatNamesNoTerminalGetsNoColours() throws Exception {
        String paint = "./object perl 'uc terminal::paint(q(red), q(x)) . q(.)'; ";
        String script = "unset NO_COLOR WT_SESSION; " + paint + "unset TERM; " + paint + "read -r end";
        try (Terminal terminal = new Terminal(files.folder(), environment, script)) {
            assertThat(terminal.await(".")).contains("\033[31");
            assertThat(terminal.await(".").strip()).isEqualTo("X");
        }
    }
}
