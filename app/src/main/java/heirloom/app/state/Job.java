package heirloom.app.state;

import heirloom.model.RefusedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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

    /** The jobs that have started, and whose listeners have not yet been called. */
    private static final Set<Job<?>> UNDER_WAY = ConcurrentHashMap.newKeySet();

    private final List<Consumer<T>> onSuccess = new ArrayList<>();
    private final List<Consumer<Throwable>> onFailure = new ArrayList<>();
    private final List<Runnable> onEnd = new ArrayList<>();
    private volatile @Nullable Future<?> task;
    private boolean cancelled;

    Job() {}

    /** Starts the work. Add listeners before returning to the event loop. */
    public static <T> Job<T> run(Callable<T> work) {
        Job<T> job = new Job<>();
        job.start(work);
        return job;
    }

    /** Starts work that writes nothing, so that it may be cancelled, and the program may end without it. */
    static <T> Job<T> runDisposable(Callable<T> work) {
        Job<T> job = run(work);
        UNDER_WAY.remove(job);
        return job;
    }

    /** Says whether every job that is not disposable has delivered its outcome. */
    public static boolean isIdle() {
        return UNDER_WAY.isEmpty();
    }

    /**
     * Waits for the work under way, which the end of the process would cut short. It needs no JavaFX thread.
     *
     * @return whether all of it ended in time
     */
    public static boolean awaitAll(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (Job<?> job : UNDER_WAY) {
                job.await(deadline);
            }
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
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
    void cancel() {
        cancelled = true;
        if (task != null) {
            task.cancel(true);
        }
    }

    void atEnd(Runnable listener) {
        onEnd.add(listener);
    }

    void start(Callable<T> work) {
        UNDER_WAY.add(this);
        task = THREADS.submit(() -> {
            try {
                T value = work.call();
                deliver(() -> onSuccess.forEach(listener -> listener.accept(value)));
            } catch (Exception | Error e) {
                deliver(() -> fail(e));
            }
        });
    }

    private void await(long deadline) throws InterruptedException, TimeoutException {
        Future<?> work = task;
        try {
            if (work != null) {
                work.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (ExecutionException e) {
            // It has ended, which is all that was asked.
        }
    }

    private void deliver(Runnable outcome) {
        Platform.runLater(() -> {
            try {
                if (!cancelled) {
                    outcome.run();
                }
            } finally {
                UNDER_WAY.remove(this);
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
