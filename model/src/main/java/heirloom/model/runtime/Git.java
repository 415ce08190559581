package heirloom.model.runtime;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.storage.IoErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs the user's git. A repository's settings can name programs, and its folder need not be trusted, so those that git
 * would start for a query are turned off, and nothing is fetched. No part of a command goes through a shell.
 */
public final class Git {
    private static final int PATIENCE_SECONDS = 60;

    private static final List<String> OPTIONS =
            List.of("--no-pager", "--literal-pathspecs", "-c", "core.fsmonitor=", "-c", "log.showSignature=false");

    private static final Map<String, String> VARIABLES =
            Map.of("GIT_ALLOW_PROTOCOL", "none", "GIT_OPTIONAL_LOCKS", "0", "GIT_TERMINAL_PROMPT", "0");

    /** Set when git runs Heirloom. They would name that repository in place of the folder's own. */
    private static final List<String> REPOSITORY_VARIABLES =
            List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX");

    /** How a command ended, and all that it printed. */
    public record Result(int status, Bytes output, String errors) {
        public boolean succeeded() {
            return status == 0;
        }
    }

    private Git() {}

    /** Says whether a folder seems to be in a repository's work tree. It starts no process. */
    public static boolean mayBeInRepository(Path folder) {
        for (Path above = folder.toAbsolutePath(); above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return true;
            }
        }
        return false;
    }

    /** Runs a command in a folder. It is refused only if git is missing or does not end; a failure is a result. */
    public static Result run(Path folder, String... arguments) throws RefusedException {
        return run(folder, Bytes.EMPTY, arguments);
    }

    /** Runs a command with some input, which must be short enough for a pipe to hold. */
    public static Result run(Path folder, Bytes input, String... arguments) throws RefusedException {
        List<String> command = new ArrayList<>(List.of(executable(folder).toString()));
        command.addAll(OPTIONS);
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
        REPOSITORY_VARIABLES.forEach(name -> Environment.remove(builder.environment(), name));
        Environment.set(builder.environment(), VARIABLES);
        try {
            return await(builder.start(), input);
        } catch (IOException e) {
            throw new RefusedException(folder, "git could not be run: " + IoErrors.describe(e));
        } catch (ExecutionException | TimeoutException e) {
            throw new RefusedException(folder, "git did not answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RefusedException(folder, "interrupted");
        }
    }

    private static Result await(Process process, Bytes input)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.toArray());
            }
            FutureTask<Bytes> output = ProcessOutput.drain(process.getInputStream(), Integer.MAX_VALUE);
            FutureTask<Bytes> errors = ProcessOutput.drain(process.getErrorStream(), Integer.MAX_VALUE);
            Bytes printed = output.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            String said = errors.get(PATIENCE_SECONDS, TimeUnit.SECONDS).toString();
            return new Result(process.waitFor(), printed, said.strip());
        } finally {
            if (process.isAlive()) {
                ChildProcess.kill(process.toHandle());
            }
        }
    }

    private static Path executable(Path folder) throws RefusedException {
        return Environment.findProgram(Environment.searchPath(), "git")
                .orElseThrow(() -> new RefusedException(folder, "this needs git, which is not on PATH"));
    }
}
