package heirloom.model;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectStore;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A folder of small objects, and real Perl to run them. {@code heir} is a child of {@code elder}, {@code ward} is the
 * same child saved indirectly, and {@code antique} is in the style of the first generation.
 */
public record Fixtures(Path folder) {
    public static final ObjectStore STORE = new ObjectStore(List.of());

    public static Fixtures in(Path folder) throws IOException {
        for (String name : List.of("elder", "heir", "ward", "antique")) {
            try (InputStream in = Fixtures.class.getResourceAsStream("/objects/" + name)) {
                Files.copy(in, folder.resolve(name));
            }
            Files.setPosixFilePermissions(folder.resolve(name), PosixFilePermissions.fromString("rwxr-x---"));
        }
        return new Fixtures(folder);
    }

    /** Returns a file that the released version wrote, for reading only. */
    public static Path released(String name) {
        return Path.of(
                URI.create(Fixtures.class.getResource("/released/" + name).toString()));
    }

    /** Copies files and folders that the released version wrote. Every copy can be run. */
    public static Fixtures released(Path folder, String... names) throws IOException {
        for (String name : names) {
            Path source = released(name);
            try (Stream<Path> all = Files.walk(source)) {
                for (Path path : all.toList()) {
                    Path copy = folder.resolve(source.getParent().relativize(path));
                    Files.setPosixFilePermissions(Files.copy(path, copy), PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
        return new Fixtures(folder);
    }

    /** Checks out the last commit of the clone that {@code -Dupstream} names. */
    public static Fixtures upstream(Path folder) throws IOException, InterruptedException {
        String script = "git -C \"$1\" archive HEAD | tar -x -C \"$2\"";
        Files.createDirectories(folder);
        assertThat(new ProcessBuilder("sh", "-c", script, "sh", System.getProperty("upstream"), folder.toString())
                        .start()
                        .waitFor())
                .isZero();
        return new Fixtures(folder);
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public PerlObject open(String name) throws RefusedException {
        return STORE.open(path(name));
    }

    public PerlObject edit(String name, Change change) throws RefusedException {
        return STORE.edit(path(name), object -> change).object();
    }

    public PerlObject set(String name, String attribute, String value) throws RefusedException {
        return edit(name, Change.set(attribute, Bytes.ofLatin1(value)));
    }

    /** Returns a file's bytes, one to a char. */
    public String read(String name) throws IOException {
        return Bytes.of(Files.readAllBytes(path(name))).latin1();
    }

    public void write(String name, String raw) throws IOException {
        Files.write(path(name), Bytes.ofLatin1(raw).toArray());
    }

    /** Changes a file as a text editor would, and fails if that changed nothing. */
    public void alter(String name, UnaryOperator<String> edit) throws IOException {
        String before = read(name);
        assertThat(edit.apply(before)).isNotEqualTo(before);
        write(name, edit.apply(before));
    }

    /** Runs an object under Perl, which must succeed, and returns its output one byte to a char. */
    public String perl(String name, String... arguments) throws IOException, InterruptedException {
        return perlWithInput("", name, arguments);
    }

    public String perlWithInput(String input, String name, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("perl", path(name).toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().merge("PATH", folder.toString(), (old, first) -> first + File.pathSeparator + old);
        awaitRunnable(folder);
        Process process = builder.start();
        try (var in = process.getOutputStream()) {
            in.write(Bytes.ofLatin1(input).toArray());
        }
        String output = Bytes.of(process.getInputStream().readAllBytes()).latin1();
        String errors = Bytes.of(process.getErrorStream().readAllBytes()).toString();
        assertThat(process.waitFor()).as("%s: %s", command, errors).isZero();
        return output;
    }

    /**
     * Waits until the programs just written in a folder can be started. A process that another test is starting holds
     * a copy of each of this JVM's descriptors for a moment, and Linux runs no file that is open for writing.
     */
    public static void awaitRunnable(Path folder) throws IOException {
        Path real = folder.toRealPath();
        ProcessHandle.current().children().forEach(child -> {
            while (writesProgramIn(real, child)) {
                Thread.yield();
            }
        });
    }

    private static boolean writesProgramIn(Path folder, ProcessHandle process) {
        File[] descriptors = new File("/proc/" + process.pid() + "/fd").listFiles();
        return descriptors != null
                && Stream.of(descriptors).map(File::toPath).anyMatch(link -> {
                    try {
                        return Files.readSymbolicLink(link).startsWith(folder)
                                && Files.isExecutable(link)
                                && Files.getPosixFilePermissions(link, LinkOption.NOFOLLOW_LINKS)
                                        .contains(PosixFilePermission.OWNER_WRITE);
                    } catch (IOException closed) {
                        return false;
                    }
                });
    }

    /** Returns the value of a {@code # key:} line. */
    public String header(String name, String key) throws IOException {
        return read(name).split("# " + key + ": *", 2)[1].lines().findFirst().orElseThrow();
    }
}
