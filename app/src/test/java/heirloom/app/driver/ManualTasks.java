package heirloom.app.driver;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.task.Tasks;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Tasks whose window thread is the test's own, and whose timers ring only when the test says so. Background work has
 * real threads, as some of it blocks until a process ends.
 */
public final class ManualTasks {
    /** Only ever waited out by a test that is failing. */
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    public final Tasks tasks = new Tasks(this::start, this::post, delay -> this::schedule);

    /** What no listener has dealt with. */
    public final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<Runnable> timers = new LinkedBlockingQueue<>();
    private final AtomicInteger running = new AtomicInteger();
    private IntSupplier blocked = () -> 0;

    /** Says how many pieces of work are waiting for a process, and so are not to be waited for. */
    public void excuse(IntSupplier count) {
        blocked = count;
    }

    /** Handles events until there are none, and no work is left that could send one. */
    public void settle() {
        until(() -> running.get() <= blocked.getAsInt() && events.isEmpty());
    }

    /** Lets enough time pass for each timer that is now set to ring once. */
    public void passTime() {
        settle();
        timers.drainTo(events);
        settle();
    }

    /** Handles events until a condition holds. */
    public void until(BooleanSupplier condition) {
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler((any, fault) -> uncaught.add(fault));
        try {
            while (!condition.getAsBoolean()) {
                Runnable event = events.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
                assertThat(event).as("an event that ends the wait").isNotNull();
                event.run();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        } finally {
            thread.setUncaughtExceptionHandler(usual);
        }
    }

    private void post(Runnable event) {
        events.add(event);
    }

    private void schedule(Runnable action) {
        timers.add(action);
    }

    private void start(Runnable work) {
        running.incrementAndGet();
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } finally {
                post(running::decrementAndGet);
            }
        });
        thread.setUncaughtExceptionHandler((any, fault) -> uncaught.add(fault));
        thread.setDaemon(true);
        thread.start();
    }
}
