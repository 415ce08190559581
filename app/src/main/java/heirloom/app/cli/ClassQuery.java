package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.loading.AnswerCache;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ModuleLoader;
import heirloom.model.loading.ModuleSources;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** One command's reading of the modules at and beneath some paths. */
final class ClassQuery {
    /** Fewer files are read about as quickly as a cache is checked. */
    private static final int FEWEST_CACHED = 200;

    private final CommandContext context;
    private final List<Problem> failures = Collections.synchronizedList(new ArrayList<>());
    private final ModuleSources sources;

    /** Prints an answer, and returns the exit status. */
    interface Answer {
        int print(Terminal terminal) throws RefusedException;
    }

    ClassQuery(CommandContext context, List<Path> paths, LibraryOption option) {
        this.context = context;
        // Perl is asked for its folders while the files are read.
        CompletableFuture<ClassLibrary> library =
                CompletableFuture.supplyAsync(() -> context.workspace().library(option.folders));
        sources = new ModuleSources(paths, library::join, failures::add, Instant.now(), FEWEST_CACHED);
    }

    Hierarchy readAll() {
        return new ModuleLoader(sources).readAll();
    }

    /** Reads only as much as questions about some classes and their ancestors need, and starts on the first. */
    Hierarchy readOnDemand(Consumer<Hierarchy> question) {
        return new ModuleLoader(sources).readOnDemand(context.workspace().cache("modules"), question);
    }

    /** Returns the files and folders that could not be read. */
    List<Problem> failures() {
        return failures;
    }

    /** Prints an answer that depends on nothing but the question and what is read here: from the cache, if it is there. */
    int answer(List<String> question, Answer answer) throws RefusedException {
        AnswerCache cache = new AnswerCache(sources, context.workspace().cache("answers"));
        Optional<ByteBuffer> known = cache.recall(question);
        if (known.isPresent() && failures.isEmpty()) {
            return Transcript.replay(known.get(), context.terminal());
        }
        Transcript transcript = new Transcript();
        int status = answer.print(transcript.recording(context.terminal()));
        context.terminal().out().flush();
        if (failures.isEmpty()) {
            cache.keep(question, transcript.end(status));
        }
        return status;
    }
}
