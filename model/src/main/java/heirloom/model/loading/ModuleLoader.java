package heirloom.model.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.loading.ObjectFiles.Candidate;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.storage.Cache;
import heirloom.model.support.Parallel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Reads modules into a hierarchy. For questions about a few classes of a large folder it keeps a {@link ModuleIndex}, and
 * reads only the files that they need. The index is checked against every file each time, and any change that could
 * alter which files the hierarchy holds has them all read again.
 */
public record ModuleLoader(ModuleSources sources) {
    private static final List<Remark.Kind> NAMING_MODULES =
            List.of(Remark.Kind.IMPORT, Remark.Kind.LOAD, Remark.Kind.ROLE, Remark.Kind.FRAMEWORK);

    /** What a file held, if it is Perl and was not refused. */
    private record Reading(Path path, Optional<ModuleFile> module, boolean refused) {}

    /** Reads them all. A file that is named is a module, whatever its name ends in. */
    public Hierarchy readAll() {
        return join(readEach());
    }

    /**
     * Returns a hierarchy that is good for what {@link Hierarchy#onDemand} is.
     *
     * @param question is asked while the index is being checked, so that the hierarchy has the answer ready
     */
    public Hierarchy readOnDemand(Cache cache, Consumer<Hierarchy> question) {
        Optional<String> key = sources.key().map(name -> name + ModuleIndex.VERSION);
        Optional<ModuleIndex> stored = key.flatMap(cache::get).map(ModuleIndex::decode);
        if (stored.isPresent()) {
            CompletableFuture<Optional<ModuleIndex>> checked =
                    CompletableFuture.supplyAsync(() -> refreshed(stored.get()));
            Hierarchy hierarchy = Hierarchy.onDemand(new IndexedCatalog(stored.get()), sources.library());
            question.accept(hierarchy);
            if (checked.join().isPresent()) {
                checked.join()
                        .filter(index -> !index.given().equals(stored.get().given()))
                        .ifPresent(index -> cache.put(key.orElseThrow(), index.encode()));
                return hierarchy;
            }
        }
        List<Reading> readings = readEach();
        Hierarchy whole = join(readings);
        if (key.isPresent() && sources.isWorthKeeping()) {
            whole.fetched()
                    .ifPresent(fetched ->
                            cache.put(key.get(), indexOf(readings, fetched).encode()));
        }
        return whole;
    }

    private List<Reading> readEach() {
        return Parallel.map(sources.files(), file -> read(file, sources::report));
    }

    private Hierarchy join(List<Reading> readings) {
        return Hierarchy.of(
                readings.stream().flatMap(reading -> reading.module().stream()).toList(), sources.library(), Map.of());
    }

    private static Reading read(Candidate file, Consumer<Problem> refusals) {
        try {
            return new Reading(file.path(), file.readIfModule(), false);
        } catch (RefusedException e) {
            refusals.accept(e.problem());
            return new Reading(file.path(), Optional.empty(), true);
        }
    }

    /** The files from the library need no stamps of their own, as they are among the probes. */
    private ModuleIndex indexOf(List<Reading> readings, List<ModuleFile> fetched) {
        List<Long> stamps = sources.stamps();
        return new ModuleIndex(
                Parallel.map(placesIn(readings), i -> entryOf(readings.get(i), stamps.get(i))),
                fetched.stream()
                        .map(file -> entryOf(new Reading(file.path(), Optional.of(file), false), ChangeStamp.UNKNOWN))
                        .toList(),
                sources.probes());
    }

    /** Returns the index with new stamps for the files that have changed, unless the changes are too deep for that. */
    private Optional<ModuleIndex> refreshed(ModuleIndex index) {
        List<ModuleIndex.Entry> known = index.given();
        List<Candidate> files = sources.files();
        if (known.size() != files.size()
                || !placesIn(known).stream()
                        .allMatch(i ->
                                known.get(i).path().equals(files.get(i).path().toString()))
                || !sources.adopt(index.probes())) {
            return Optional.empty();
        }
        List<Long> stamps = sources.stamps();
        Queue<Problem> refused = new ConcurrentLinkedQueue<>();
        List<ModuleIndex.Entry> now = Parallel.map(
                placesIn(known),
                i -> ChangeStamp.same(known.get(i).stamp(), stamps.get(i))
                        ? known.get(i)
                        : entryOf(read(files.get(i), refused::add), stamps.get(i)));
        if (placesIn(known).stream()
                .anyMatch(i -> now.get(i).outline() != known.get(i).outline())) {
            return Optional.empty();
        }
        refused.forEach(sources::report);
        return Optional.of(new ModuleIndex(now, index.fetched(), index.probes()));
    }

    /** A file that was refused gets no stamp, so that each run reports it. */
    private ModuleIndex.Entry entryOf(Reading reading, long stamp) {
        return new ModuleIndex.Entry(
                reading.path().toString(),
                reading.refused() ? ChangeStamp.UNKNOWN : stamp,
                reading.module().map(this::outlineOf).orElse(0L),
                reading.module().stream()
                        .flatMap(file -> file.packages().stream())
                        .map(PackageSource::name)
                        .toList());
    }

    private long outlineOf(ModuleFile file) {
        StringBuilder outline = new StringBuilder();
        for (PackageSource one : file.packages()) {
            outline.append('\0').append(one.name()).append(one.heading().isPresent());
            for (Declaration declaration : one.declarations()) {
                outline.append('\1')
                        .append(declaration.style())
                        .append(declaration.effect())
                        .append(declaration.doubt());
                declaration.names().forEach(word -> outline.append(' ').append(word.text()));
            }
            for (Remark.Kind kind : NAMING_MODULES) {
                one.remarks(kind)
                        .forEach(remark -> outline.append('\2')
                                .append(kind)
                                .append(remark.name())
                                .append(' ')
                                .append(remark.detail()));
            }
            Optional.ofNullable(one.subs().get("component_base_class"))
                    .flatMap(Sub::constant)
                    .ifPresent(outline::append);
        }
        if (file.addsFolders()) {
            Stream.concat(Stream.of(""), file.loaded().stream())
                    .forEach(name -> outline.append(sources.foldersFor(name, file)));
        }
        CRC32 sum = new CRC32();
        sum.update(outline.toString().getBytes(UTF_8));
        return (sum.getValue() << Integer.SIZE) ^ outline.toString().hashCode();
    }

    private static List<Integer> placesIn(List<?> list) {
        return IntStream.range(0, list.size()).boxed().toList();
    }
}
