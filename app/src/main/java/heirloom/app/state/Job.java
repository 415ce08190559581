package heirloom.app.state;

import heirloom.model.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Work done off the JavaFX thread, whose outcome arrives on it. A failure that nobody asked to hear of goes to the
 * thread's handler of uncaught exceptions, so none is lost.
 */
public final class Job<T> {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "heirloom-job");
        thread.setDaemon(true);
        return thread;
    });

    private final List<Consumer<T>> onSuccess = new ArrayList<>();
    private final List<Consumer<Throwable>> onFailure = new ArrayList<>();
    private final List<Runnable> onEnd = new ArrayList<>();
    private @Nullable Future<?> task;
    private boolean cancelled;

    Job() {}

    /** Starts the work. Add listeners before returning to the event loop. */
    public static <T> Job<T> run(Callable<T> work) {
        Job<T> job = new Job<>();
        job.start(work);
        return job;
    }

    /** Returns a failure in words for the user. */
    public static String explain(Throwable failure) {
        return failure instanceof RefusedException refusal ? refusal.problem().message() : failure.toString();
    }

    public Job<T> then(Consumer<T> listener) {
        onSuccess.add(listener);
        return this;
    }

    public Job<T> orElse(Consumer<Throwable> listener) {
        onFailure.add(listener);
        return this;
    }

    /** Returns a job that ends when this one does, with its result converted. */
    <U> Job<U> map(Function<T, U> convert) {
        Job<U> mapped = new Job<>();
        then(value -> {
                    U converted = convert.apply(value);
                    mapped.onSuccess.forEach(listener -> listener.accept(converted));
                })
                .orElse(mapped::fail);
        return mapped;
    }

    /** Interrupts the work, and drops its outcome. */
    public void cancel() {
        cancelled = true;
        if (task != null) {
            task.cancel(true);
        }
    }

    void atEnd(Runnable listener) {
        onEnd.add(listener);
    }

    void start(Callable<T> work) {
        task = THREADS.submit(() -> {
            try {
                T value = work.call();
                deliver(() -> onSuccess.forEach(listener -> listener.accept(value)));
            } catch (Exception | StackOverflowError | OutOfMemoryError e) {
                deliver(() -> fail(e));
            }
        });
    }

    private void deliver(Runnable outcome) {
        Platform.runLater(() -> {
            try {
                if (!cancelled) {
                    outcome.run();
                }
            } finally {
                onEnd.forEach(Runnable::run);
            }
        });
    }

    private void fail(Throwable failure) {
        if (onFailure.isEmpty()) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
        }
        onFailure.forEach(listener -> listener.accept(failure));
    }
}
