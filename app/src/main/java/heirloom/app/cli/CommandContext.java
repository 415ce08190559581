package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Session;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;

/** What every command works with. */
record CommandContext(Terminal terminal, Workspace workspace) {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;

    /** What a job gave for each object, by path, and the files that could not be read. */
    record Scan<T>(Map<Path, T> results, List<ModuleFile> modules, List<Problem> failures) {}

    /** Opens an object to read from, and warns of errors that make the answer incomplete. */
    PerlObject open(Path file) throws RefusedException {
        PerlObject object = workspace.store().open(file);
        warnIfIncomplete(object);
        return object;
    }

    void warnIfIncomplete(PerlObject object) {
        ObjectInternals.obstacle(object)
                .ifPresent(obstacle -> object.problems().stream()
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .forEach(terminal::say));
    }

    /** Runs an operation on one object, and saves that. */
    int edit(Path file, Function<DefinitionId, Operation> operation) throws RefusedException {
        Session session = Kinds.objectSession(workspace);
        DefinitionId edited = exclusively(file, () -> {
            DefinitionId id = ObjectKind.open(session, file);
            run(session, operation.apply(id));
            return id;
        });
        SecretCommands.remind(
                this, file, ObjectKind.fileOf(session.snapshot(), edited).savedBytes());
        return DONE;
    }

    /** Runs an operation, saves what it changed, and passes its notes on. */
    int run(Session session, Operation operation) throws RefusedException {
        session.run(operation, true).proposal().notes().forEach(terminal::say);
        return DONE;
    }

    /** Lets no other save of an object come between the reading and the saving that some work does. */
    <T> T exclusively(Path file, Workspace.Work<T> work) throws RefusedException {
        ObjectFiles.requireObjectHead(file);
        return workspace.exclusively(file, work);
    }

    /** Does a job on every object at and beneath these paths, keeping the results and not the objects. */
    <T> Scan<T> scan(List<Path> paths, Function<PerlObject, T> job) {
        return scan(paths, job, false);
    }

    <T> Scan<T> scan(List<Path> paths, Function<PerlObject, T> job, boolean withModules) {
        Map<Path, ModuleFile> modules = new ConcurrentSkipListMap<>();
        Map<Path, T> results = new ConcurrentSkipListMap<>();
        List<Problem> failures = Collections.synchronizedList(new ArrayList<>());
        workspace.loader().scan(paths, new ObjectLoader.Listener() {
            @Override
            public void loaded(PerlObject object) {
                results.put(object.file(), job.apply(object));
            }

            @Override
            public boolean keepsObjects() {
                return false;
            }

            @Override
            public boolean takesModules() {
                return withModules;
            }

            @Override
            public void loaded(ModuleFile module) {
                modules.put(module.path(), module);
            }

            @Override
            public void failed(Problem problem) {
                failures.add(problem);
            }
        });
        failures.sort(Comparator.comparing(Problem::file));
        return new Scan<>(results, List.copyOf(modules.values()), failures);
    }
}
