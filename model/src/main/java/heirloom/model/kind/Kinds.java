package heirloom.model.kind;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Format;
import heirloom.model.engine.DocumentReader;
import heirloom.model.engine.Session;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ModuleFormat;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;

/** Makes sessions, and tells objects from modules. A new kind is added here. */
public record Kinds(Workspace workspace, boolean withModules) implements DocumentReader {
    /** Returns a session for objects and classes. Parent classes are looked for in these folders first. */
    public static Session session(Workspace workspace, List<Path> libraries) {
        return new Session(
                workspace,
                new Kinds(workspace, true),
                List.of(new ObjectKind(workspace), new ClassKind(workspace, libraries)));
    }

    /** Returns a session that passes modules over, and refuses one that is named as no object. */
    public static Session objectSession(Workspace workspace) {
        return new Session(workspace, new Kinds(workspace, false), List.of(new ObjectKind(workspace)));
    }

    /** Stores the user's library folders, and has a session look for the parents of objects and classes in them. */
    public static void setLibraryFolders(Session session, List<Path> folders) throws RefusedException {
        ClassKind.setLibraryFolders(session, folders);
        session.configure(ObjectKind.class, old -> new ObjectKind(session.workspace()));
        session.reread();
    }

    @Override
    public void scan(List<Path> paths, Listener listener) {
        workspace.loader().scan(paths, new ObjectLoader.Listener() {
            @Override
            public boolean takesModules() {
                return withModules;
            }

            @Override
            public void loaded(PerlObject object) {
                listener.loaded(Document.of(new ObjectFormat(workspace), object));
            }

            @Override
            public void loaded(ModuleFile module) {
                listener.loaded(Document.of(new ModuleFormat(workspace), module));
            }

            @Override
            public void failed(Problem problem) {
                listener.failed(problem);
            }

            @Override
            public void progress(int done, int total) {
                listener.reached((double) done / total);
            }

            @Override
            public boolean isCancelled() {
                return listener.isCancelled();
            }
        });
    }

    @Override
    public Document<?> parse(Path file, Bytes bytes) throws RefusedException {
        Format<?> format =
                ObjectFiles.isModule(file, bytes) ? new ModuleFormat(workspace) : new ObjectFormat(workspace);
        return parse(format, file, bytes);
    }

    private static <T> Document<T> parse(Format<T> format, Path file, Bytes bytes) throws RefusedException {
        return Document.of(format, format.parse(file, bytes));
    }
}
