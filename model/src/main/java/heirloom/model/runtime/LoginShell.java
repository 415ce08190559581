package heirloom.model.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks the user's shell for the {@code PATH} that they have in a terminal. */
final class LoginShell {
    /** Start-up files may print anything, so the answer is the line after this one. */
    private static final String MARK = "heirloom-path-follows";

    /** Means the same to sh, csh and fish, which differ over {@code $PATH}. */
    private static final String QUESTION = "/bin/sh -c 'echo; echo " + MARK + "; /usr/bin/printenv PATH || echo'";

    private LoginShell() {}

    /** Returns the empty string if the shell does not start, or does not answer in time. */
    static String path(String shell, Duration patience) {
        // Many set PATH only for an interactive shell. The C shells take -l only by itself.
        List<String> command = shell.endsWith("csh")
                ? List.of(shell, "-i", "-c", QUESTION)
                : List.of(shell, "-l", "-i", "-c", QUESTION);
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
            process.getOutputStream().close();
            return await(process, patience);
        } catch (IOException e) {
            return "";
        }
    }

    /** Waits for the answer and not for the end of the output, which an agent that the shell started may hold open. */
    private static String await(Process process, Duration patience) {
        FutureTask<String> answer = new FutureTask<>(() -> {
            try (BufferedReader output = process.inputReader(UTF_8)) {
                return output.lines()
                        .dropWhile(line -> !line.equals(MARK))
                        .skip(1)
                        .findFirst()
                        .orElse("");
            }
        });
        Thread reader = new Thread(answer, "heirloom-login-shell");
        reader.setDaemon(true);
        reader.start();
        try {
            return answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            // The user has what the system gave.
        }
        ChildProcess.kill(process.toHandle());
        return "";
    }
}
