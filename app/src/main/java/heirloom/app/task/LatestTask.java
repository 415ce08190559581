package heirloom.app.task;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs work of which only the newest matters: starting some interrupts the work before. It must write nothing. */
public final class LatestTask {
    private final Tasks tasks;
    private @Nullable Future<?> current;
    private long generation;

    public LatestTask(Tasks tasks) {
        this.tasks = tasks;
    }

    public <T> void run(Callable<T> work, Consumer<T> done) {
        run(work, done, Tasks::uncaught);
    }

    public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        cancel();
        CompletableFuture<T> result = new CompletableFuture<>();
        FutureTask<?> task = new FutureTask<>(() -> Tasks.complete(result, work), result);
        current = task;
        long mine = generation;
        Consumer<Runnable> ifNewest = outcome -> tasks.onWindowThread(() -> {
            if (mine == generation) {
                current = null;
                outcome.run();
            }
        });
        Tasks.then(
                result,
                value -> ifNewest.accept(() -> done.accept(value)),
                failure -> ifNewest.accept(() -> failed.accept(failure)));
        tasks.background.execute(task);
    }

    /** Interrupts the work, and drops its outcome. */
    public void cancel() {
        generation++;
        if (current != null) {
            current.cancel(true);
            current = null;
        }
    }
}
