package heirloom.model.runtime;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A process that Heirloom has started, which must not outlive it. It is held by its handle, as the system gives its
 * number to another process once it has ended.
 */
final class ChildProcess {
    /**
     * For when Heirloom is killed, and runs no hook. The guard's input then ends; it leaves the child three seconds to end
     * by itself, and kills it and its process group.
     */
    private static final String GUARD = "eval{setpgrp};$p=shift;<STDIN>;"
            + "for(1..30){kill(0,$p)||exit;select(undef,undef,undef,0.1)}kill(9,-$p,$p)";

    private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ChildProcess::kill)));
    }

    /** Empty if it had ended before it was adopted. */
    private final Optional<ProcessHandle> process;

    private ChildProcess(Optional<ProcessHandle> process) {
        this.process = process;
    }

    /** Takes on a process that has just started; {@code perl} is the interpreter that is to run its guard. */
    @SuppressWarnings("FutureReturnValueIgnored") // Neither step can fail.
    static ChildProcess adopt(long pid, String perl) {
        ChildProcess child = new ChildProcess(ProcessHandle.of(pid));
        child.process.ifPresent(handle -> {
            RUNNING.add(child);
            Optional<Process> guard = guard(pid, perl);
            handle.onExit().thenRun(() -> {
                guard.ifPresent(Process::destroyForcibly);
                RUNNING.remove(child);
            });
        });
        return child;
    }

    /** Kills it and everything that it started, unless it has ended. */
    void kill() {
        process.filter(ProcessHandle::isAlive).ifPresent(ChildProcess::kill);
    }

    static void kill(ProcessHandle handle) {
        List<ProcessHandle> descendants = handle.descendants().toList();
        handle.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private static Optional<Process> guard(long pid, String perl) {
        ProcessBuilder builder = new ProcessBuilder(perl, "-e", GUARD, Long.toString(pid))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        Environment.remove(builder.environment(), "PERL5OPT");
        try {
            return Optional.of(builder.start());
        } catch (IOException e) {
            // The child is running already, and the hook still covers an orderly end.
            return Optional.empty();
        }
    }
}
