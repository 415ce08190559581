package heirloom.app.task;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;

/** Runs work in the background. Each future that it gives completes on the window's thread. */
public final class Tasks {
    /** The window's own. Its threads are daemons: the program ends when {@link #awaitAll} has returned. */
    public static final Tasks JAVAFX = new Tasks(
            Executors.newCachedThreadPool(work -> {
                Thread thread = new Thread(work, "heirloom-task");
                thread.setDaemon(true);
                return thread;
            }),
            Platform::runLater,
            delay -> CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Platform::runLater));

    final Executor background;

    private final Executor window;
    private final Function<Duration, Executor> timer;
    private final Set<CompletableFuture<?>> underWay = ConcurrentHashMap.newKeySet();

    /** The timer gives an executor that runs on the window's thread after a delay. */
    public Tasks(Executor background, Executor window, Function<Duration, Executor> timer) {
        this.background = background;
        this.window = window;
        this.timer = timer;
    }

    /** Runs its work one piece after another. A failure does not hold up what follows. */
    public final class Queue {
        private CompletableFuture<?> last = CompletableFuture.completedFuture(this);

        public <T> CompletableFuture<T> add(Callable<T> work) {
            CompletableFuture<?> before = last;
            CompletableFuture<T> done = new CompletableFuture<>();
            last = done;
            before.whenCompleteAsync((value, failure) -> complete(done, work), background)
                    .exceptionally(failure -> null);
            return deliver(done);
        }
    }

    /** Ends a chain of futures. A failure is taken for a fault of Heirloom's own. */
    public static <T> void then(CompletableFuture<T> future, Consumer<? super T> done) {
        then(future, done, Tasks::uncaught);
    }

    /** Ends a chain of futures. Unlike with {@code whenComplete}, what either listener throws is not lost. */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage cannot fail.
    public static <T> void then(CompletableFuture<T> future, Consumer<? super T> done, Consumer<Throwable> failed) {
        future.whenComplete((value, failure) -> {
            try {
                if (failure == null) {
                    done.accept(value);
                } else {
                    failed.accept(
                            failure instanceof CompletionException && failure.getCause() != null
                                    ? failure.getCause()
                                    : failure);
                }
            } catch (RuntimeException | Error fault) {
                uncaught(fault);
            }
        });
    }

    public <T> CompletableFuture<T> run(Callable<T> work) {
        CompletableFuture<T> done = new CompletableFuture<>();
        background.execute(() -> complete(done, work));
        return deliver(done);
    }

    public Queue newQueue() {
        return new Queue();
    }

    public void onWindowThread(Runnable action) {
        window.execute(action);
    }

    /** Waits without an animation, which would keep JavaFX drawing frames while the window is idle. */
    public void later(Duration delay, Runnable action) {
        timer.apply(delay).execute(action);
    }

    /** Returns a trigger that runs an action once it has not been pulled for a while. */
    public Runnable debounced(Duration delay, Runnable action) {
        AtomicLong pulls = new AtomicLong();
        return () -> {
            long pull = pulls.incrementAndGet();
            later(delay, () -> {
                if (pull == pulls.get()) {
                    action.run();
                }
            });
        };
    }

    /** Returns a trigger that runs an action soon after it is first pulled, however often it is pulled meanwhile. */
    public Runnable throttled(Duration delay, Runnable action) {
        AtomicBoolean due = new AtomicBoolean();
        return () -> {
            if (!due.getAndSet(true)) {
                later(delay, () -> {
                    due.set(false);
                    action.run();
                });
            }
        };
    }

    /** Says whether every future has completed. The work of a {@link LatestTask} does not count. */
    public boolean isIdle() {
        return underWay.isEmpty();
    }

    /** Waits for the work under way, which the end of the process would cut short, and says whether it ended in time. */
    public boolean awaitAll(Duration patience) {
        return CompletableFuture.allOf(underWay.toArray(CompletableFuture<?>[]::new))
                .handle((value, failure) -> true)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    static void uncaught(Throwable fault) {
        Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fault);
    }

    static <T> void complete(CompletableFuture<T> future, Callable<T> work) {
        try {
            future.complete(work.call());
        } catch (Exception | Error e) {
            future.completeExceptionally(e);
        }
    }

    @SuppressWarnings("CollectionUndefinedEquality") // A future equals only itself.
    private <T> CompletableFuture<T> deliver(CompletableFuture<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        underWay.add(work);
        Consumer<Runnable> arrive = outcome -> window.execute(() -> {
            outcome.run();
            underWay.remove(work);
        });
        then(
                work,
                value -> arrive.accept(() -> result.complete(value)),
                failure -> arrive.accept(() -> result.completeExceptionally(failure)));
        return result;
    }
}
