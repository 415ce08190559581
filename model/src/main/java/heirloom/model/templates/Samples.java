package heirloom.model.templates;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.IoErrors;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.ObjectStore;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A small family of useful objects on a fresh root, made the way a user would make it. */
public final class Samples {
    private final Workspace workspace;
    private final Path folder;

    /** Not the workspace's, which would keep each step in a history. */
    private final ObjectStore store = new ObjectStore(List.of());

    private Samples(Path folder) {
        // No search path, so that they name one another by relative paths and can be moved together.
        this.workspace = new Workspace(List.of(), folder, folder);
        this.folder = folder;
    }

    /** Writes the samples into a folder, where what is there already is the user's copy and stays as it is. */
    public static Path provide(Path folder) throws RefusedException {
        try (var entries = Files.list(Files.createDirectories(folder))) {
            if (entries.findAny().isEmpty()) {
                new Samples(folder).write();
            }
            if (!Files.exists(folder.resolve("lib"))) {
                new Samples(folder).writeClasses();
            }
        } catch (IOException e) {
            throw new RefusedException(folder, "cannot write the samples there: " + IoErrors.describe(e));
        }
        return folder;
    }

    private void write() throws RefusedException {
        Templates.createRoot(folder.resolve("object"));
        for (String name : List.of("notes", "todo", "snippets")) {
            child("object", name);
            fill(name, name);
        }
        child("notes", "project-log");
        edit(
                "project-log",
                inheritance().link(open("project-log"), open("todo")).change(Map.of()));
        List<Change> copied = open("notes").attributes().keySet().stream()
                .filter(name -> name.startsWith("note::"))
                .map(Change::remove)
                .toList();
        edit("project-log", Change.all("Clear", copied));
        fill("project-log", "project-log");
        // After the link, so that the log is out of date.
        fill("todo", "todo-later");
    }

    private void writeClasses() throws RefusedException {
        for (Map.Entry<String, String> file : Templates.files("samples/lib").entrySet()) {
            Path path = folder.resolve("lib/" + file.getKey());
            SafeFile.makeFolderFor(path);
            SafeFile.write(path, Bytes.ofUtf8(file.getValue()), SafeFile.Access.PLAIN);
        }
    }

    private void child(String parent, String name) throws RefusedException {
        Plan plan = inheritance().child(open(parent), folder.resolve(name), false);
        PerlObject child = plan.change(Map.of()).applyTo(plan.object()).object();
        SafeFile.write(child.file(), child.bytes(), SafeFile.Access.like(folder.resolve(parent), true));
    }

    private void fill(String name, String source) throws RefusedException {
        List<Change> changes = new ArrayList<>();
        Templates.attributes("samples/" + source).forEach((attribute, value) -> {
            boolean lines = attribute.matches("(note|snippet)::.*|data::(tasks|log)");
            changes.add(Change.set(attribute, lines ? Bytes.ofLatin1(value.latin1() + "\n") : value));
        });
        edit(name, Change.all("Fill", changes));
    }

    private void edit(String name, Change change) throws RefusedException {
        store.edit(folder.resolve(name), object -> change);
    }

    private PerlObject open(String name) throws RefusedException {
        return store.open(folder.resolve(name));
    }

    private Inheritance inheritance() {
        return new Inheritance(workspace.relatives());
    }
}
