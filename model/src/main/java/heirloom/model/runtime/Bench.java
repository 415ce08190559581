package heirloom.model.runtime;

import heirloom.model.RefusedException;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.storage.IoErrors;
import heirloom.model.support.SlashPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Live objects in one Perl, which starts when first needed. Code is run only for a library whose folder is trusted.
 * Requests block, and must come one at a time; {@link #stop} and {@link #close} may come from any thread.
 */
public final class Bench implements AutoCloseable {
    /** The class that the empty subclass test derives. */
    public static final String EMPTY_SUBCLASS = "EmptySubclass";

    private final Perl perl;
    private final Supplier<List<Path>> library;
    private final Consumer<String> output;
    private volatile @Nullable BenchProcess process;

    /** The listener hears what the code prints, on a thread of its own, before the reply that follows it. */
    public Bench(Perl perl, Supplier<List<Path>> library, Consumer<String> output) {
        this.perl = perl;
        this.library = library;
        this.output = output;
    }

    /** Says whether a name can be that of a variable on the bench. */
    public static boolean isName(String name) {
        return name.matches("[a-z][A-Za-z0-9_]+|[c-z]");
    }

    /** Loads a class and calls a constructor. The arguments are Perl, and can use the bench's names. */
    public BenchReply construct(PerlClass one, String constructor, String arguments, String name)
            throws RefusedException {
        return ask(
                one.module(),
                true,
                Map.of(
                        "do",
                        "run",
                        "code",
                        "'" + word(one, one.name()) + "'->" + word(one, constructor) + "(" + arguments + "\n)",
                        "name",
                        name(one.module(), name)));
    }

    /** Evaluates Perl, which sees the bench's names and the library that a module is in. */
    public BenchReply evaluate(ModuleFile near, String code) throws RefusedException {
        return ask(near, false, Map.of("do", "run", "code", code));
    }

    /** Puts one of the last results on the bench. */
    public BenchReply keep(ModuleFile near, int index, String name) throws RefusedException {
        return ask(near, false, Map.of("do", "keep", "index", index, "name", name(near, name)));
    }

    /** Looks inside an instance, by way of the labels of slots. */
    public BenchReply inspect(ModuleFile near, String name, List<String> path) throws RefusedException {
        return ask(near, false, Map.of("do", "inspect", "name", name, "path", path));
    }

    public BenchReply methods(ModuleFile near, String name) throws RefusedException {
        return ask(near, false, Map.of("do", "methods", "name", name));
    }

    public BenchReply release(ModuleFile near, String name) throws RefusedException {
        return ask(near, false, Map.of("do", "release", "name", name));
    }

    /** Compiles a module again. If that fails, its classes keep their old subs. */
    public BenchReply reload(ModuleFile module) throws RefusedException {
        List<String> classes = module.packages().stream()
                .map(PackageSource::name)
                .filter(name -> !name.equals("main"))
                .toList();
        return ask(
                module,
                false,
                Map.of("do", "reload", "path", SlashPaths.of(module.path().toAbsolutePath()), "classes", classes));
    }

    /** Derives an empty class, and constructs it. */
    public BenchReply derive(PerlClass one, String constructor, String arguments) throws RefusedException {
        return ask(
                one.module(),
                true,
                Map.of(
                        "do",
                        "derive",
                        "class",
                        one.name(),
                        "empty",
                        EMPTY_SUBCLASS,
                        "constructor",
                        word(one, constructor),
                        "arguments",
                        arguments));
    }

    /** Lets Perl end, so that its END blocks and the remaining destructors run. Gives nothing if it was not running. */
    public Optional<BenchReply> reset() throws InterruptedException {
        BenchProcess running = process;
        if (running == null || !running.isAlive()) {
            return Optional.empty();
        }
        BenchReply reply = new BenchReply(running.ask(Map.of("do", "finish")));
        running.awaitEnd();
        return Optional.of(reply);
    }

    public void stop() {
        Optional.ofNullable(process).ifPresent(BenchProcess::stop);
    }

    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(BenchProcess::kill);
    }

    private BenchReply ask(ModuleFile module, boolean load, Map<String, ?> request) throws RefusedException {
        Path root = module.root();
        if (!perl.trust().allowsFolder(root)) {
            throw new RefusedException(root, "this folder is not trusted, so nothing was run");
        }
        Map<String, Object> whole = new HashMap<>(request);
        whole.put("root", SlashPaths.of(root));
        if (load) {
            whole.put(
                    "file", SlashPaths.from(root, module.path().toAbsolutePath().normalize()));
        }
        try {
            BenchProcess running = process;
            if (running == null || !running.isAlive()) {
                running = new BenchProcess(
                        perl.executable().orElseThrow(() -> new RefusedException(root, Perl.HOW_TO_INSTALL)),
                        perl.pathVariable(),
                        root,
                        library.get(),
                        output);
                process = running;
            }
            return new BenchReply(running.ask(whole));
        } catch (IOException e) {
            throw new RefusedException(root, "Perl could not be started: " + IoErrors.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RefusedException(root, "interrupted");
        }
    }

    private static String word(PerlClass one, String name) throws RefusedException {
        if (!ModuleFile.isPackageName(name)) {
            throw new RefusedException(one.file(), "`" + name + "` is not the name of a class or a method");
        }
        return name;
    }

    private static String name(ModuleFile near, String name) throws RefusedException {
        if (!isName(name)) {
            throw new RefusedException(
                    near.path(), "`" + name + "` cannot name an instance; start with a small letter, as in dog1");
        }
        return name;
    }
}
