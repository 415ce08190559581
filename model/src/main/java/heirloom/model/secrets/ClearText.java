package heirloom.model.secrets;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The clear text that the history and the drafts still hold of attributes which an object has since encrypted. */
public final class ClearText {
    private final Workspace workspace;
    private final PerlObject object;
    private final List<String> names;
    private final ClearTextFilter filter;
    private final DraftStore drafts;
    private final Path file;
    private final Set<String> found = new TreeSet<>(Names.ORDER);
    private final Set<Path> otherFiles = new TreeSet<>();

    /**
     * What was found.
     *
     * @param attributes those that hold it: the secrets, and copies of them under other names
     * @param wholeVersions how many of the versions cannot be taken apart, and so go whole
     * @param otherFiles other files whose versions or drafts hold it, such as children
     * @param unreadable drafts of the file that cannot be searched
     * @param stillHeld attributes of the object as it is now that hold it, which forgetting leaves alone
     */
    public record Finding(
            List<String> attributes,
            int versions,
            int wholeVersions,
            int drafts,
            List<Path> otherFiles,
            List<Path> unreadable,
            List<String> stillHeld) {
        public boolean isEmpty() {
            return versions == 0 && drafts == 0;
        }

        /** Returns such words as "2 versions in the history and 1 draft". */
        public String places() {
            return Stream.of(
                            versions > 0 ? Words.count(versions, "version") + " in the history" : "",
                            drafts > 0 ? Words.count(drafts, "draft") : "")
                    .filter(place -> !place.isEmpty())
                    .collect(Collectors.joining(" and "));
        }

        /** Returns what else the user should know, as sentences. */
        public List<String> remarks() {
            List<String> remarks = new ArrayList<>();
            if (wholeVersions > 0) {
                remarks.add(
                        "Dropped whole, being unreadable as an object: " + Words.count(wholeVersions, "version") + ".");
            }
            otherFiles.forEach(other ->
                    remarks.add("That includes what is kept of " + other + ". The file itself is not changed."));
            unreadable.forEach(draft ->
                    remarks.add("The draft " + draft + " cannot be read, and may hold it. Delete it yourself."));
            stillHeld.forEach(name -> remarks.add("The file still has the same text in " + name
                    + ", which stays in the history too. Remove it there before you forget."));
            return remarks;
        }
    }

    /** Refuses unless the object has each of these names in encrypted form, and only so. */
    public static void requireHidden(PerlObject object, List<String> names) throws RefusedException {
        for (String name : names) {
            if (!Secrets.isEncrypted(object, name)) {
                throw new RefusedException(object.file(), "there is no attribute " + Secrets.PREFIX + name);
            } else if (object.attributes().containsKey(name)) {
                throw new RefusedException(
                        object.file(),
                        name
                                + " is in clear in the file, so the next save would keep it again; remove or hide it first");
            }
        }
    }

    private ClearText(Workspace workspace, PerlObject object, List<String> names) throws RefusedException {
        requireHidden(object, names);
        this.workspace = workspace;
        this.object = object;
        this.names = names;
        filter = new ClearTextFilter(object, names);
        drafts = new DraftStore(workspace.dataFolder());
        file = ObjectFiles.canonical(object.file());
    }

    /** Returns the hidden names whose clear text is in this file's own history or drafts. It reads no other's. */
    public static List<String> remembered(Workspace workspace, PerlObject object) throws RefusedException {
        List<String> hidden = Secrets.hiddenIn(object);
        if (hidden.isEmpty()) {
            return hidden;
        }
        ClearText search = new ClearText(workspace, object, hidden);
        Set<String> seen = new HashSet<>();
        Consumer<Bytes> look = copy -> search.filter
                .parse(copy)
                .ifPresent(parsed -> seen.addAll(parsed.stored().keySet()));
        for (History.Version version : workspace.history().versions(object.file())) {
            workspace.history().content(version.hash()).ifPresent(look);
        }
        for (DraftStore.Work work : search.drafts.all()) {
            if (search.isOwn(work)) {
                look.accept(work.saved());
                look.accept(work.current());
                seen.addAll(work.typed().keySet());
            }
        }
        return hidden.stream().filter(seen::contains).toList();
    }

    /** Returns what {@link #forget} would remove. */
    public static Finding find(Workspace workspace, PerlObject object, List<String> names) throws RefusedException {
        return new ClearText(workspace, object, names).sweep(false);
    }

    /** Takes the clear text of some names out of every version and draft, of any file, and keeps the rest of each. */
    public static Finding forget(Workspace workspace, PerlObject object, List<String> names) throws RefusedException {
        return new ClearText(workspace, object, names).sweep(true);
    }

    private Finding sweep(boolean forgetting) throws RefusedException {
        History history = workspace.history();
        Map<String, Set<Path>> holders = history.holders();
        Set<String> own = learn(holders);
        int versions = 0;
        int whole = 0;
        for (Map.Entry<String, Set<Path>> kept : holders.entrySet()) {
            Optional<Bytes> copy = history.content(kept.getKey());
            Optional<Bytes> clean = copy.flatMap(bytes -> cleaned(bytes, own.contains(kept.getKey())));
            // One of this file's that cannot be unpacked may still have the text in the part that can.
            if (!clean.equals(copy) || (copy.isEmpty() && kept.getValue().contains(file))) {
                versions++;
                whole += clean.isEmpty() ? 1 : 0;
                otherFiles.addAll(kept.getValue());
                if (forgetting) {
                    history.replace(kept.getKey(), clean);
                }
            }
        }
        int changed = drafts.revise(this::cleaned, forgetting);
        if (forgetting) {
            history.deleteLeftovers();
        }
        otherFiles.remove(file);
        return new Finding(
                found.isEmpty() ? names : List.copyOf(found),
                versions,
                whole,
                changed,
                List.copyOf(otherFiles),
                drafts.unreadable(object.file()),
                filter.stillHeld());
    }

    /** Gathers the clear values, and returns the hashes of the object's own versions. */
    private Set<String> learn(Map<String, Set<Path>> holders) {
        Set<String> own = new HashSet<>();
        holders.forEach((hash, files) -> workspace
                .history()
                .content(hash)
                .filter(copy -> files.contains(file) || filter.isSameObject(copy))
                .ifPresent(copy -> {
                    own.add(hash);
                    filter.learn(copy);
                }));
        for (DraftStore.Work work : drafts.all()) {
            if (isOwn(work)) {
                filter.learn(work.saved());
                filter.learn(work.current());
                work.typed().forEach(filter::learn);
            }
        }
        return own;
    }

    private boolean isOwn(DraftStore.Work work) {
        return ObjectFiles.canonical(work.file()).equals(file) || filter.isSameObject(work.saved());
    }

    private DraftStore.Work cleaned(DraftStore.Work work) {
        boolean own = isOwn(work);
        Map<String, Bytes> typed = new TreeMap<>(work.typed());
        typed.entrySet().removeIf(part -> filter.isClearText(part.getKey(), part.getValue(), own));
        work.typed().keySet().stream().filter(name -> !typed.containsKey(name)).forEach(found::add);
        Bytes saved = cleaned(work.saved(), own).orElse(own ? object.bytes() : Bytes.EMPTY);
        DraftStore.Work clean = new DraftStore.Work(
                work.file(), saved, cleaned(work.current(), own).orElse(saved), typed);
        if (!clean.equals(work)) {
            otherFiles.add(ObjectFiles.canonical(work.file()));
        }
        return clean;
    }

    /** Returns a copy without the clear text, or nothing if it has to go whole. */
    private Optional<Bytes> cleaned(Bytes copy, boolean own) {
        if (!own && !filter.mayTaint(copy)) {
            return Optional.of(copy);
        }
        Optional<ObjectFile> parsed = filter.parse(copy);
        if (parsed.isEmpty()) {
            return filter.taints(copy, own) ? Optional.empty() : Optional.of(copy);
        }
        Set<String> doomed = filter.clearTextIn(parsed.get(), own);
        found.addAll(doomed);
        return Optional.of(
                doomed.isEmpty() ? copy : stamped(parsed.get(), ObjectInternals.without(parsed.get(), doomed)));
    }

    /** The old header would be untrue, and its hash would let a guess at the secret be tested. */
    private Bytes stamped(ObjectFile whole, Bytes cut) {
        try {
            return ObjectInternals.stamp(
                            ObjectInternals.withBytes(workspace.loader().resolve(whole), cut))
                    .bytes();
        } catch (RefusedException e) {
            // Its hashes cannot be worked out, for want of a parent perhaps. The text has to go all the same.
            return cut;
        }
    }
}
