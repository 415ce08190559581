package heirloom.app.state;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Runs jobs of which only the newest matters: starting one cancels the one before. They must write nothing. */
public final class LatestTask {
    private @Nullable Job<?> current;

    public <T> Job<T> run(Callable<T> work) {
        cancel();
        Job<T> job = Job.runDisposable(work);
        current = job;
        return job;
    }

    public void cancel() {
        if (current != null) {
            current.cancel();
            current = null;
        }
    }
}
