package heirloom.model.engine;

import heirloom.model.Problem;
import heirloom.model.document.Document;
import heirloom.model.document.OpenFile;
import heirloom.model.loading.ObjectFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One opening of files and folders. Files join the session in batches, so that a window can fill as they come. */
final class FolderScan implements DocumentReader.Listener {
    private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(150);

    /** Showing a batch takes longer as the session grows, and must not take the cores from the reading. */
    private static final int PAUSE_FOR_EACH_BUSY = 3;

    /** A window that has this many files looks full. Each further batch would only be worked through and thrown away. */
    private static final int ENOUGH_TO_SHOW = 500;

    private final List<Path> roots;
    private final FileTable table;
    private final Consumer<List<OpenFile<?>>> admit;
    private final Progress progress;
    private final Queue<OpenFile<?>> arrived = new ConcurrentLinkedQueue<>();
    private final Queue<Problem> failures = new ConcurrentLinkedQueue<>();
    private final Set<Path> keys = new LinkedHashSet<>();
    private final AtomicLong nextBatch = new AtomicLong(System.nanoTime() + SHORTEST_PAUSE);

    FolderScan(List<Path> roots, FileTable table, Consumer<List<OpenFile<?>>> admit, Progress progress) {
        this.roots = roots;
        this.table = table;
        this.admit = admit;
        this.progress = progress;
    }

    Opened run(DocumentReader reader) {
        reader.scan(roots, this);
        admit(Integer.MAX_VALUE);
        return new Opened(
                List.copyOf(keys),
                roots.stream()
                        .map(ObjectFiles::canonical)
                        .filter(keys::contains)
                        .toList(),
                failures.stream().sorted(Comparator.comparing(Problem::file)).toList());
    }

    @Override
    public void loaded(Document<?> document) {
        arrived.add(inspect(document));
    }

    @Override
    public void failed(Problem problem) {
        failures.add(problem);
    }

    @Override
    public void reached(double fraction) {
        long due = nextBatch.get();
        long start = System.nanoTime();
        if (fraction < 1 && start >= due && nextBatch.compareAndSet(due, Long.MAX_VALUE)) {
            admit(ENOUGH_TO_SHOW);
            progress.reached(fraction);
            long end = System.nanoTime();
            nextBatch.set(end + Math.max(SHORTEST_PAUSE, PAUSE_FOR_EACH_BUSY * (end - start)));
        }
    }

    @Override
    public boolean isCancelled() {
        return progress.isCancelled();
    }

    /** Lets the files that have arrived into the session, until it has this many. */
    private synchronized void admit(int most) {
        List<OpenFile<?>> batch = Stream.<OpenFile<?>>generate(arrived::poll)
                .limit(Math.max(0, most - keys.size()))
                .takeWhile(Objects::nonNull)
                .toList();
        if (!batch.isEmpty()) {
            batch.forEach(file -> keys.add(file.key()));
            admit.accept(batch);
        }
    }

    private <T> OpenFile<T> inspect(Document<T> document) {
        Path file = document.format().file(document.saved());
        String label = roots.stream()
                .filter(root -> file.startsWith(root) && !file.equals(root))
                .map(root -> root.relativize(file).toString())
                .findFirst()
                .orElse(String.valueOf(file.getFileName()));
        return table.inspect(document, label, false);
    }
}
