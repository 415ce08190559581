package heirloom.app.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.app.driver.ManualTasks;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class TasksTest {
    private final ManualTasks clock = new ManualTasks();
    private final Tasks tasks = clock.tasks;
    private final List<Object> seen = new CopyOnWriteArrayList<>();
    private final Semaphore gate = new Semaphore(0);

    @Test
    void aQueueKeepsItsOrderAndNoFailureHoldsItUp() {
        Tasks.Queue queue = tasks.newQueue();
        Exception checked = new IOException("first");
        Error error = new StackOverflowError();
        CompletableFuture<?> first = queue.add(() -> {
            gate.acquire();
            seen.add("first");
            throw checked;
        });
        CompletableFuture<?> second = queue.add(() -> {
            seen.add("second");
            throw error;
        });
        CompletableFuture<?> third = queue.add(() -> seen.add("third"));
        gate.release();
        clock.settle();

        assertThat(seen).containsExactly("first", "second", "third");
        assertThatThrownBy(first::join).hasCause(checked);
        assertThatThrownBy(second::join).hasCause(error);
        assertThat(third).isCompleted();
        assertThat(tasks.isIdle()).isTrue();
    }

    @Test
    void workRunsInTheBackgroundAndItsResultArrivesOnTheWindowsThread() {
        Tasks.then(tasks.run(Thread::currentThread), worker -> seen.addAll(List.of(worker, Thread.currentThread())));
        clock.settle();

        assertThat(seen).hasSize(2).doesNotHaveDuplicates().endsWith(Thread.currentThread());
    }

    @Test
    void aListenersExceptionIsNotLostAndTheQueueGoesOn() {
        Tasks.Queue queue = tasks.newQueue();
        RuntimeException inDone = new IllegalStateException("done");
        RuntimeException inFailed = new IllegalStateException("failed");
        Exception unheard = new IOException("nobody listens");
        Tasks.then(queue.add(() -> 1), value -> {
            throw inDone;
        });
        Tasks.then(
                queue.add(() -> {
                    throw new IOException();
                }),
                seen::add,
                failure -> {
                    throw inFailed;
                });
        Tasks.then(
                queue.add(() -> {
                    throw unheard;
                }),
                seen::add);
        Tasks.then(queue.add(() -> "last"), seen::add);
        clock.settle();

        assertThat(clock.uncaught).containsExactlyInAnyOrder(inDone, inFailed, unheard);
        assertThat(seen).containsExactly("last");
    }

    @Test
    void aFailureArrivesUnwrappedAtTheEndOfAChain() {
        Exception cause = new IOException();
        Tasks.then(
                tasks.run(() -> {
                            throw cause;
                        })
                        .thenApply(value -> value),
                value -> {},
                seen::add);
        clock.settle();

        assertThat(seen).containsExactly(cause);
    }

    @Test
    void awaitAllWaitsForQueuedWorkWithoutTheWindowsThread() {
        Tasks.Queue queue = tasks.newQueue();
        queue.add(() -> {
            gate.acquire();
            throw new IOException();
        });
        queue.add(() -> seen.add("written"));

        assertThat(tasks.awaitAll(Duration.ZERO)).isFalse();
        gate.release();
        assertThat(tasks.awaitAll(ManualTasks.PATIENCE)).isTrue();
        assertThat(seen).containsExactly("written");
    }

    @Test
    void awaitAllDoesNotWaitForWorkThatWritesNothing() {
        new LatestTask(tasks)
                .run(
                        () -> {
                            gate.acquire();
                            return "late";
                        },
                        seen::add);

        assertThat(tasks.awaitAll(ManualTasks.PATIENCE)).isTrue();
        gate.release();
        clock.settle();
        assertThat(seen).containsExactly("late");
    }

    @Test
    void newerWorkInterruptsTheOlderWhoseFailureIsDropped() throws Exception {
        LatestTask latest = new LatestTask(tasks);
        CountDownLatch begun = new CountDownLatch(1);
        latest.run(
                () -> {
                    begun.countDown();
                    gate.acquire();
                    return "old";
                },
                seen::add,
                seen::add);
        begun.await();
        latest.run(() -> "new", seen::add);
        clock.settle();

        assertThat(seen).containsExactly("new");
        assertThat(clock.uncaught).isEmpty();
    }

    @Test
    void cancelledWorkGivesNothingAndTheNewestFailureIsHeard() {
        LatestTask latest = new LatestTask(tasks);
        Exception failure = new IOException();
        latest.run(() -> "cancelled", seen::add);
        latest.cancel();
        clock.settle();
        latest.run(
                () -> {
                    throw failure;
                },
                seen::add,
                seen::add);
        clock.settle();

        assertThat(seen).containsExactly(failure);
    }

    @Test
    void manyPullsOfATriggerRunItsActionOnce() {
        Runnable debounced = tasks.debounced(Duration.ofSeconds(1), () -> seen.add("debounced"));
        Runnable throttled = tasks.throttled(Duration.ofSeconds(1), () -> seen.add("throttled"));
        for (int round = 0; round < 2; round++) {
            seen.clear();
            List.of(debounced, throttled, debounced, throttled).forEach(Runnable::run);
            clock.settle();
            assertThat(seen).isEmpty();
            clock.passTime();
            assertThat(seen).containsExactly("throttled", "debounced");
        }
    }
}
