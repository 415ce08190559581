package heirloom.model.history;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Range;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.objects.States;
import heirloom.model.storage.History;
import heirloom.model.support.Lazy;
import heirloom.model.text.Names;
import heirloom.model.text.SourceEncoding;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The earlier versions of one file: those in the history, newest first, then an object's own {@code state::} copies, and
 * then the commits that changed it.
 * The parts of an object are its attributes; those of a module are its subs, as {@code Package::name}.
 */
public final class FileVersions {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private static final int SHORT_ID = 7;

    private final Workspace workspace;
    private final Path file;
    private final Bytes now;
    private final List<Past> local = new ArrayList<>();
    private final GitLog git;
    private final Lazy<List<Past>> versions = new Lazy<>(this::withCommits);

    /**
     * One earlier version.
     *
     * @param number its place, from 1
     * @param version where it is in the history
     * @param commit where it is in git; with neither it is a {@code state::} copy, which {@code when} names
     */
    public record Past(
            int number, String when, String reason, Optional<History.Version> version, Optional<GitLog.Commit> commit) {
        /** A {@code state::} copy has none. */
        public Optional<Instant> time() {
            return version.map(History.Version::time).or(() -> commit.map(GitLog.Commit::time));
        }
    }

    /** Takes what the file holds now, which may be nothing. */
    public FileVersions(Workspace workspace, Path file, Bytes now) throws RefusedException {
        this.workspace = workspace;
        this.file = file;
        this.now = now;
        git = new GitLog(file);
        for (History.Version version : workspace.history().versions(file)) {
            if (!local.isEmpty() || !version.holds(now)) {
                local.add(new Past(
                        local.size() + 1,
                        TIME.format(version.time()),
                        describe(version.reason()),
                        Optional.of(version),
                        Optional.empty()));
            }
        }
        parts(now).forEach((name, value) -> {
            if (name.startsWith(States.PREFIX) && !States.read(value).isEmpty()) {
                local.add(new Past(local.size() + 1, name, "kept by the object", Optional.empty(), Optional.empty()));
            }
        });
    }

    /** Returns the versions of a file as it is on disk, or of one that has been deleted. */
    public static FileVersions onDisk(Workspace workspace, Path file) throws RefusedException {
        return new FileVersions(workspace, file, Files.exists(file) ? ObjectFiles.bytes(file) : Bytes.EMPTY);
    }

    public List<Past> versions() {
        return versions.get();
    }

    /**
     * Returns the versions in which one part differs from the next newer, and the commits that changed it. They keep
     * their numbers. With no name, all.
     */
    public List<Past> versionsOf(String part) throws RefusedException {
        if (part.isEmpty()) {
            return versions();
        }
        List<Past> found = new ArrayList<>();
        Bytes current = parts(now).get(part);
        Bytes newer = current;
        for (Past past : local) {
            Bytes value = parts(past).get(part);
            if (value != null && !value.equals(past.version().isPresent() ? newer : current)) {
                found.add(past);
            }
            newer = value;
        }
        Map<String, Optional<Bytes>> byBlob = new HashMap<>();
        for (Past past : versions()) {
            if (past.commit().isPresent() && changes(past.commit().get(), part, byBlob)) {
                found.add(past);
            }
        }
        return found;
    }

    public Past get(int number) throws RefusedException {
        List<Past> known = number >= 1 && number <= local.size() ? local : versions();
        if (number < 1 || number > known.size()) {
            throw new RefusedException(
                    file,
                    "there is no version " + number + "; it has "
                            + (known.isEmpty() ? "no history" : "1 to " + known.size()));
        }
        return known.get(number - 1);
    }

    /** Returns a part now, or with no name the whole file. */
    public Bytes present(String part) {
        return part.isEmpty() ? now : parts(now).getOrDefault(part, Bytes.EMPTY);
    }

    /** Returns a part as it was, or with no name the whole file. */
    public Bytes past(Past past, String part) throws RefusedException {
        if (part.isEmpty()) {
            return restored(past, part);
        }
        return Optional.ofNullable(parts(past).get(part))
                .orElseThrow(() -> new RefusedException(file, "version " + past.number() + " has no " + part));
    }

    /** Returns what {@link #present} or {@link #past} gave in a form to compare: a file in UTF-16 as its text. */
    public Bytes legible(Bytes value, String part) {
        return part.isEmpty() ? SourceEncoding.legible(value) : value;
    }

    /** Returns the file with a part as it was, or with no name the whole of it. */
    public Bytes restored(Past past, String part) throws RefusedException {
        if (part.isEmpty() && past.time().isPresent()) {
            return whole(past);
        } else if (isModule(now)) {
            Range range = Optional.ofNullable(subs(now).get(part))
                    .orElseThrow(() -> new RefusedException(
                            file, "there is no sub " + part + " to replace; restore the whole file"));
            ModuleFile module = ModuleFile.parse(file, now);
            return module.encoding()
                    .encode(Bytes.ofLatin1(module.source().substring(0, range.start())
                            + past(past, part).latin1()
                            + module.source().substring(range.end())));
        }
        ObjectFormat format = new ObjectFormat(workspace);
        PerlObject object = format.parse(file, now);
        Map<String, Optional<Bytes>> values = new HashMap<>();
        if (part.isEmpty()) {
            object.storedAttributes().keySet().stream()
                    .filter(name -> !name.startsWith(States.PREFIX))
                    .forEach(name -> values.put(name, Optional.empty()));
            parts(past).forEach((name, value) -> values.put(name, Optional.of(value)));
        } else {
            values.put(part, Optional.of(past(past, part)));
        }
        values.entrySet().removeIf(entry -> entry.getValue().equals(format.value(object, entry.getKey())));
        return format.setting("Restore", values).step().take(object).version().bytes();
    }

    /** Returns the newest value of a part that passes a test. A version that cannot be read is passed over. */
    public Optional<Bytes> find(String part, Predicate<Bytes> test) {
        for (Past past : versions()) {
            try {
                Optional<Bytes> value =
                        Optional.ofNullable(parts(past).get(part)).filter(test);
                if (value.isPresent()) {
                    return value;
                }
            } catch (RefusedException e) {
                // An older one may do.
            }
        }
        return Optional.empty();
    }

    private List<Past> withCommits() {
        List<Past> all = new ArrayList<>(local);
        for (GitLog.Commit commit : git.commits()) {
            String reason =
                    "commit " + commit.id().substring(0, SHORT_ID) + " by " + commit.author() + ": " + commit.subject();
            all.add(new Past(
                    all.size() + 1, TIME.format(commit.time()), reason, Optional.empty(), Optional.of(commit)));
        }
        return List.copyOf(all);
    }

    /** Says whether a commit gave a part a value that it had in none of the commit's parents. */
    private boolean changes(GitLog.Commit commit, String part, Map<String, Optional<Bytes>> byBlob) {
        Function<String, Optional<Bytes>> valueIn = blob -> byBlob.computeIfAbsent(blob, key -> {
            try {
                return Optional.ofNullable(parts(git.read(blob)).get(part));
            } catch (RefusedException e) {
                // A partial clone lacks some.
                return Optional.empty();
            }
        });
        Optional<Bytes> value = valueIn.apply(commit.blob());
        return value.isPresent() && commit.before().stream().map(valueIn).noneMatch(value::equals);
    }

    private Bytes whole(Past past) throws RefusedException {
        return past.commit().isPresent()
                ? git.read(past.commit().get().blob())
                : workspace.history().read(past.version().orElseThrow());
    }

    private Map<String, Bytes> parts(Past past) throws RefusedException {
        return past.time().isPresent() ? parts(whole(past)) : States.read(present(past.when()));
    }

    private Map<String, Bytes> parts(Bytes bytes) {
        Map<String, Bytes> parts = new TreeMap<>(Names.ORDER);
        try {
            ObjectFile object = ObjectFile.parse(file, bytes, false);
            parts.putAll(object.stored());
            ObjectInternals.assemble(object, List.of())
                    .freeData()
                    .ifPresent(data -> parts.put(PerlObject.FREE_DATA, data));
        } catch (RefusedException e) {
            if (isModule(bytes)) {
                Bytes text = SourceEncoding.legible(bytes);
                subs(bytes).forEach((name, range) -> parts.put(name, text.slice(range.start(), range.end())));
            }
        }
        return parts;
    }

    private boolean isModule(Bytes bytes) {
        return ObjectFiles.isModule(file, bytes);
    }

    private Map<String, Range> subs(Bytes bytes) {
        Map<String, Range> subs = new HashMap<>();
        try {
            ModuleFile.parse(file, bytes)
                    .packages()
                    .forEach(owner ->
                            owner.subs().forEach((name, sub) -> subs.put(owner.name() + "::" + name, sub.range())));
        } catch (RefusedException e) {
            // Then only the whole of it can be restored.
        }
        return subs;
    }

    private static String describe(History.Reason reason) {
        return switch (reason) {
            case REPLACED -> "before a save";
            case OVERTAKEN -> "before an outside change";
            case OUTSIDE -> "written by another program";
        };
    }
}
