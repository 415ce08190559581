package heirloom.app.state;

import heirloom.model.Problem;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;

/** One opening of files and folders. The scan's threads put objects in, and the JavaFX thread takes them out. */
final class Loading implements ObjectLoader.Listener {
    private final List<Path> roots;
    private final BiFunction<PerlObject, String, OpenObject> opener;
    private final Queue<OpenObject> arrived = new ConcurrentLinkedQueue<>();
    private final Queue<Problem> failures = new ConcurrentLinkedQueue<>();
    private volatile double fraction = -1;
    private volatile boolean cancelled;

    Loading(List<Path> roots, BiFunction<PerlObject, String, OpenObject> opener) {
        this.roots = roots;
        this.opener = opener;
    }

    @Override
    public void loaded(PerlObject object) {
        Path file = object.file();
        String label = roots.stream()
                .filter(root -> file.startsWith(root) && !file.equals(root))
                .map(root -> root.relativize(file).toString())
                .findFirst()
                .orElse(object.name());
        arrived.add(opener.apply(object, label));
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

    /** Returns the objects that have arrived since the last call. */
    List<OpenObject> take() {
        List<OpenObject> batch = new ArrayList<>();
        for (OpenObject object = arrived.poll(); object != null; object = arrived.poll()) {
            batch.add(object);
        }
        return batch;
    }

    List<Problem> failures() {
        return List.copyOf(failures);
    }
}
