package heirloom.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.objects.CreateChild;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.kind.objects.UpdateFamily;
import heirloom.model.outline.Address;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Rewrite;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.TextForm;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A session at work in a folder that has the small fixtures. Nothing is trusted, and the library is empty. */
public record Desk(Fixtures files, Workspace workspace, Session session) {
    public static Desk in(Path folder) throws Exception {
        Path real = folder.toRealPath();
        Fixtures files = Fixtures.in(Files.createDirectory(real.resolve("work")));
        Path library = Files.createDirectory(real.resolve("library"));
        Desk desk = of(files);
        desk.workspace.libraryFolders().change(old -> List.of(library));
        return desk;
    }

    /** Returns a new session on the same files and data, as the next start has. */
    public static Desk of(Fixtures files) {
        Path work = files.folder();
        List<Path> searchPath =
                Stream.concat(Stream.of(work), Workspace.systemPath().stream()).toList();
        Workspace workspace = new Workspace(searchPath, work.resolveSibling("config"), work.resolveSibling("data"));
        return new Desk(files, workspace, Kinds.session(workspace, List.of()));
    }

    public Path path(String name) {
        return files.path(name);
    }

    public DefinitionId id(String name) {
        return new DefinitionId.OfObject(path(name));
    }

    public DefinitionId classId(String name) {
        return new DefinitionId.OfClass(path(name + ".pm"), name);
    }

    public Address at(String name, String attribute) {
        return new Address(id(name), attribute);
    }

    /** Opens these files, or with none the whole folder. */
    public Desk open(String... names) {
        List<Path> paths = names.length == 0
                ? List.of(files.folder())
                : Stream.of(names).map(this::path).toList();
        assertThat(session.open(paths, Progress.NONE).failures()).isEmpty();
        return this;
    }

    public Snapshot now() {
        return session.snapshot();
    }

    public OpenFile<?> file(String name) throws RefusedException {
        return now().require(path(name));
    }

    /** Returns what the session has for a part, without the drafts. */
    public String value(String name, String part) throws RefusedException {
        return file(name).value(part).map(Bytes::toString).orElse("(none)");
    }

    /** Writes a class with a body, after its {@code package} line. */
    public void define(String name, String body) throws IOException {
        files.write(name + ".pm", "package " + name + ";\n" + body + "\n1;\n");
    }

    /** Has Perl load a class from the disk, and returns the value of an expression. */
    public String ask(String name, String expression) throws Exception {
        Files.writeString(path("../ask"), "use lib '.'; require " + name + "; print " + expression);
        return files.perl("../ask");
    }

    /** Makes a child on disk, in a session of its own. */
    public void child(String parent, String name, boolean indirect) throws RefusedException {
        of(files).open(parent).session.run(new CreateChild(id(parent), path(name), indirect), true);
    }

    /** Sets an attribute in the session, and does not save. */
    public void edit(String name, String attribute, String value) throws RefusedException {
        session.run(EditAttributes.set(at(name, attribute), Bytes.ofUtf8(value), "Set " + attribute, true), false);
    }

    public Draft type(String name, String part, String text) {
        Draft draft = new Draft(() -> text, new TextForm("", true, TextForm.LineEnds.LF));
        session.drafts().put(path(name), part, Optional.of(draft));
        return draft;
    }

    /** Plans to give a part of a file of either kind a value. */
    public FileChange setting(String name, String part, String value) throws RefusedException {
        return setting(file(name), Map.of(part, Optional.of(Bytes.ofUtf8(value))));
    }

    public FileChange creating(String name, String text) {
        return new FileChange.Write(
                path(name), Bytes.ofUtf8(text), SafeFile.Access.PLAIN, FileChange.Write.Mode.CREATE, Preview.NONE);
    }

    public UpdateFamily updating(String... names) {
        return new UpdateFamily(Stream.of(names).map(this::id).toList(), false, Optional.empty());
    }

    public void lock(String name) throws IOException {
        Files.setPosixFilePermissions(path(name), PosixFilePermissions.fromString("r-x------"));
    }

    /** Returns every file in the folder, hidden ones too, with its bytes. */
    public Map<String, String> disk() throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (String name : files.folder().toFile().list()) {
            all.put(name, Files.isDirectory(path(name)) ? "a folder" : files.read(name));
        }
        return all;
    }

    private static <T> FileChange setting(OpenFile<T> file, Map<String, Optional<Bytes>> values) {
        return new Rewrite<>(
                file,
                Preview.NONE,
                (document, choices) -> document.apply(file.format().setting("Set", values)));
    }
}
