package heirloom.app.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Runs jobs one after another, each planned only when the one before has delivered its outcome. */
final class JobQueue {
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private boolean busy;

    /** The plan runs on the JavaFX thread, and returns the work to do off it. */
    <T> Job<T> add(Supplier<Callable<T>> plan) {
        Job<T> job = new Job<>();
        job.atEnd(this::next);
        waiting.add(() -> job.start(plan.get()));
        if (!busy) {
            next();
        }
        return job;
    }

    private void next() {
        Runnable first = waiting.poll();
        busy = first != null;
        if (first != null) {
            first.run();
        }
    }
}
