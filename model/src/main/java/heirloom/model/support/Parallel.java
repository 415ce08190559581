package heirloom.model.support;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Shares work among the processors an item at a time. A parallel stream deals out a few long runs instead, and with
 * files of very different sizes one processor is then left to finish alone.
 */
public final class Parallel {
    private Parallel() {}

    /** Returns the result for each item, in the items' order. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int at = next.getAndIncrement(); at < items.size(); at = next.getAndIncrement()) {
                        results.set(at, work.apply(items.get(at)));
                    }
                });
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
