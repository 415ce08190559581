package heirloom.model.runtime;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The processes that Heirloom has started, so that none of them, nor anything they started, outlives it. */
final class Children {
    private static final Set<Long> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> List.copyOf(RUNNING).forEach(Children::kill)));
    }

    private Children() {}

    static void adopt(long pid) {
        RUNNING.add(pid);
    }

    /** To be called once it has ended, as its number may then go to another process. */
    static void forget(long pid) {
        RUNNING.remove(pid);
    }

    static void kill(long pid) {
        if (RUNNING.remove(pid)) {
            ProcessHandle.of(pid).ifPresent(process -> {
                List<ProcessHandle> descendants = process.descendants().toList();
                process.destroyForcibly();
                descendants.forEach(ProcessHandle::destroyForcibly);
            });
        }
    }
}
