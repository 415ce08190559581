package heirloom.app.state;

import heirloom.model.Problem;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One opening of files and folders. The scan's threads put files in, and the JavaFX thread takes them out. */
final class Loading implements ObjectLoader.Listener {
    private final List<Path> roots;
    private final Workspace workspace;
    private final JobQueue jobs;
    private final Queue<OpenFile<?>> arrived = new ConcurrentLinkedQueue<>();
    private final Queue<Problem> failures = new ConcurrentLinkedQueue<>();
    private volatile double fraction = -1;
    private volatile boolean cancelled;

    Loading(List<Path> roots, Workspace workspace, JobQueue jobs) {
        this.roots = roots;
        this.workspace = workspace;
        this.jobs = jobs;
    }

    @Override
    public boolean takesModules() {
        return true;
    }

    @Override
    public void loaded(PerlObject object) {
        arrived.add(new OpenObject(workspace, jobs, object, labelOf(object.file())));
    }

    @Override
    public void loaded(ModuleFile module) {
        arrived.add(new OpenModule(workspace, jobs, module, labelOf(module.path()), false));
    }

    @Override
    public void failed(Problem problem) {
        failures.add(problem);
    }

    @Override
    public void progress(int done, int total) {
        fraction = (double) done / total;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    /** Returns how much is done, or -1 while the files are still being listed. */
    double fraction() {
        return fraction;
    }

    /** Returns the files that have arrived since the last call. */
    List<OpenFile<?>> take() {
        List<OpenFile<?>> batch = new ArrayList<>();
        for (OpenFile<?> file = arrived.poll(); file != null; file = arrived.poll()) {
            batch.add(file);
        }
        return batch;
    }

    List<Problem> failures() {
        return List.copyOf(failures);
    }

    private String labelOf(Path file) {
        return roots.stream()
                .filter(root -> file.startsWith(root) && !file.equals(root))
                .map(root -> root.relativize(file).toString())
                .findFirst()
                .orElse(String.valueOf(file.getFileName()));
    }
}
