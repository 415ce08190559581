package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.templates.Templates;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh root called {@code object} in a folder that is not on PATH, and real Perl to drive it. */
abstract class RootDriver {
    final Map<String, String> environment = new HashMap<>();
    Fixtures files;
    Path workingFolder;

    /** Output is one byte to a char. */
    record Result(int status, String out, String err) {}

    @BeforeEach
    void createRoot(@TempDir Path folder) throws Exception {
        files = new Fixtures(folder.toRealPath());
        workingFolder = files.folder();
        Templates.createRoot(files.path("object"));
    }

    /** Has every Perl from here on load one of the modules that make it seem another Perl. */
    void preload(String module) {
        URL source = Objects.requireNonNull(RootDriver.class.getResource("/perls/" + module + ".pm"));
        environment.put(
                "PERL5LIB",
                Path.of(URI.create(source.toString())).resolveSibling("").toString());
        environment.put("PERL5OPT", "-M" + module);
    }

    /** Starts an object as a program, by its path from the test's folder. */
    Process start(String name, String... arguments) throws IOException {
        boolean here = workingFolder.equals(files.folder());
        List<String> command =
                new ArrayList<>(List.of(here ? "./" + name : files.path(name).toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(workingFolder.toFile());
        builder.environment().remove("VISUAL");
        builder.environment().putAll(environment);
        Fixtures.awaitRunnable(files.folder());
        return builder.start();
    }

    static Result finish(Process process, String input) throws IOException, InterruptedException {
        try (var in = process.getOutputStream()) {
            in.write(Bytes.ofLatin1(input).toArray());
        }
        String out = Bytes.of(process.getInputStream().readAllBytes()).latin1();
        return new Result(
                process.waitFor(),
                out,
                Bytes.of(process.getErrorStream().readAllBytes()).toString());
    }

    Result attempt(String name, String... arguments) throws IOException, InterruptedException {
        return finish(start(name, arguments), "");
    }

    /** Runs a command that must succeed, and returns its output. */
    String run(String name, String... arguments) throws IOException, InterruptedException {
        return feed("", name, arguments);
    }

    String feed(String input, String name, String... arguments) throws IOException, InterruptedException {
        Result result = finish(start(name, arguments), input);
        assertThat(result.status())
                .as("%s %s: %s", name, List.of(arguments), result.err())
                .isZero();
        return result.out();
    }

    /** Runs a command that must fail and leave the file as it was, and returns its errors. */
    String refused(String name, String... arguments) throws IOException, InterruptedException {
        String before = files.read(name);
        Result result = attempt(name, arguments);
        assertThat(result.status()).as("%s %s", name, List.of(arguments)).isNotZero();
        assertThat(files.read(name)).isEqualTo(before);
        return result.err();
    }

    List<Path> named(String prefix) throws IOException {
        try (var all = Files.list(files.folder())) {
            return all.filter(path -> path.getFileName().toString().startsWith(prefix))
                    .toList();
        }
    }
}
