package heirloom.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Real git in a folder, with none of the user's settings. What it starts keeps its own files in {@code home}. */
public record GitRepository(Path folder, Path home) {
    /** How a command ended, and both of its streams. */
    public record Run(int status, String output) {}

    public static GitRepository init(Path folder, Path home) throws IOException, InterruptedException {
        GitRepository repository = new GitRepository(Files.createDirectories(folder), home);
        repository.git("init", "--quiet", "--initial-branch=main");
        return repository;
    }

    /** Runs a command that must succeed. */
    public String git(String... arguments) throws IOException, InterruptedException {
        Run run = attempt(arguments);
        assertThat(run.status())
                .as("git %s: %s", List.of(arguments), run.output())
                .isZero();
        return run.output();
    }

    public Run attempt(String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.org"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().putAll(Map.of("GIT_CONFIG_NOSYSTEM", "1", "GIT_EDITOR", "true", "LC_ALL", "C.UTF-8"));
        for (String name : List.of("HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME")) {
            builder.environment().put(name, home.toString());
        }
        Process process = builder.start();
        process.getOutputStream().close();
        String output = Bytes.of(process.getInputStream().readAllBytes()).toString();
        return new Run(process.waitFor(), output);
    }

    public void commit() throws IOException, InterruptedException {
        git("add", "--all");
        git("commit", "--quiet", "--allow-empty", "--message", "A change");
    }

    /** Commits what there is, then some work on a new branch {@code topic}, and then other work on {@code main}. */
    public void diverge(Work ours, Work theirs) throws Exception {
        commit();
        git("checkout", "--quiet", "-b", "topic");
        theirs.run();
        commit();
        git("checkout", "--quiet", "main");
        ours.run();
        commit();
    }

    /** Changes to the work tree. */
    public interface Work {
        void run() throws Exception;
    }
}
