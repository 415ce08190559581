package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A folder of modules, read by Heirloom and by real Perl. */
public record Lib(Path folder) {
    Lib with(String name, String source) throws IOException {
        Path file = folder.resolve(ModuleFile.fileNameOf(name));
        Files.createDirectories(file.getParent());
        Files.write(file, Bytes.ofLatin1(source).toArray());
        return this;
    }

    /** Adds a class with a body, after its {@code package} line. */
    Lib define(String name, String body) throws IOException {
        return with(name, "package " + name + ";\n" + body + "\n1;\n");
    }

    Hierarchy read() throws RefusedException {
        return read(Library.NONE);
    }

    /** Reads it with the modules that the installed Perl has. */
    Hierarchy readWithLibrary() throws RefusedException, IOException, InterruptedException {
        return read(new ClassLibrary(
                perl("print qq($_\\n) for @INC").lines().map(Path::of).toList()));
    }

    Hierarchy read(Library library) throws RefusedException {
        List<ModuleFile> files = new ArrayList<>();
        for (ObjectFiles.Candidate candidate : ObjectFiles.list(List.of(folder), problem -> {})) {
            files.add(candidate.readModule());
        }
        return Hierarchy.of(files, library, Map.of());
    }

    PerlClass get(String name) throws RefusedException {
        return read().find(name).orElseThrow();
    }

    /** Runs Perl, which must succeed without a warning. */
    String perl(String code) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("perl", "-w", "-I", folder.toString(), "-Mmro", "-e", code).start();
        String output = Bytes.of(process.getInputStream().readAllBytes()).toString();
        assertThat(Bytes.of(process.getErrorStream().readAllBytes()).toString()).isEmpty();
        assertThat(process.waitFor()).isZero();
        return output;
    }

    String isa(String name) throws IOException, InterruptedException {
        return perl("require " + name + "; no warnings; print qq(@" + name + "::ISA)");
    }

    public static boolean has(String module) throws IOException, InterruptedException {
        return new ProcessBuilder("perl", "-e", "require " + module).start().waitFor() == 0;
    }
}
