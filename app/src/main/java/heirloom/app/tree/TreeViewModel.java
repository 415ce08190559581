package heirloom.app.tree;

import heirloom.app.session.SessionModel;
import heirloom.app.settings.Preferences;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.Member;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import heirloom.model.outline.Branch;
import heirloom.model.outline.MemberFilter;
import heirloom.model.support.Lazy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The open definitions as the tree nests them, each with the members that pass the filter. */
public final class TreeViewModel {
    private static final int FEW_ROWS = 2;
    private static final int FEW_DEFINITIONS = 5;
    private static final int SAMPLES = 100;

    public final StringProperty filterText = new SimpleStringProperty("");

    private final SessionModel session;
    private final Preferences preferences;
    private final LatestTask filtering;
    private final AtomicReference<Optional<Listing>> prepared = new AtomicReference<>(Optional.empty());
    private volatile Listing shown;
    private Optional<Address> askedFor = Optional.empty();
    private int loads;
    private Runnable listener = () -> {};

    /** One definition and its members. It stays the same object while neither it nor the filter changes. */
    public final class Root {
        public final DefinitionInfo info;
        final String key;

        /** Whether the filter matches members, rather than just the definition's name. */
        final boolean searched;

        private final Lazy<List<Member>> members;
        private List<Object> outlinedFor = List.of();
        private List<Branch> outline = List.of();

        private Root(DefinitionInfo info, MemberFilter filter) {
            this.info = info;
            key = keyOf(info.id());
            members = new Lazy<>(() -> filter.members(info.definition(), info.label()));
            searched = !filter.wordsBeyond(info.label()).isEmpty();
        }

        public List<Member> members() {
            return members.get();
        }

        /** Lists the members only if the filter looks at them. */
        boolean hasMembers() {
            return !searched || !members().isEmpty();
        }

        List<Branch> outline() {
            boolean everything = preferences.showBookkeeping.get();
            String wanted = askedFor.filter(address -> address.definition().equals(info.id()))
                    .map(Address::name)
                    .orElse("");
            if (!outlinedFor.equals(List.of(everything, wanted))) {
                outlinedFor = List.of(everything, wanted);
                outline = info.outline(members(), name -> everything || searched || wanted.startsWith(name)).stream()
                        .filter(branch -> !branch.isEmpty()
                                || (!searched && (filter().inherited() || wanted.startsWith(branch.name()))))
                        .toList();
            }
            return outline;
        }
    }

    /** All definitions of a snapshot, those that pass a filter, and their top rows. */
    private record Listing(Basis basis, Map<DefinitionInfo, Root> known, List<Root> roots, List<Entry> entries) {}

    /** All that a listing depends on. */
    private record Basis(Snapshot snapshot, MemberFilter filter, boolean byInheritance) {}

    public TreeViewModel(SessionModel session, Preferences preferences, Tasks tasks) {
        this.session = session;
        this.preferences = preferences;
        filtering = new LatestTask(tasks);
        shown = list(basisFor(MemberFilter.of("", preferences.showInherited.get())), Map.of());
        Runnable soon = tasks.debounced(Duration.ofMillis(120), () -> refilter(() -> {}));
        filterText.addListener((observable, old, text) -> soon.run());
        preferences.showInherited.addListener((observable, old, on) -> refilter(() -> {}));
        Stream.of(preferences.showBookkeeping, preferences.treeByInheritance)
                .forEach(flag -> flag.addListener((observable, old, on) -> {
                    askedFor = Optional.empty();
                    rebuild();
                }));
        session.onPrepare(this::prepare);
        session.onChange(this::rebuild);
    }

    public List<Root> roots() {
        return shown.roots();
    }

    /** Returns the top rows. */
    public List<Entry> entries() {
        return shown.entries();
    }

    /** Returns what the rows rest on, apart from small edits. When it changes, so do the rows that should be open. */
    List<Object> arrangement() {
        return List.of(filter().words(), preferences.treeByInheritance.get(), loads);
    }

    public boolean isFiltered() {
        return !filter().words().isEmpty();
    }

    /** Says whether the filter matches members of a definition, and not only its name. */
    boolean isSearched(DefinitionId id) {
        return session.snapshot()
                .find(id)
                .map(shown.known()::get)
                .filter(root -> root.searched)
                .isPresent();
    }

    /** Says whether a row starts open: it has a third of the definitions beneath it, or is one of few at the top. */
    public boolean isMain(Entry entry, int depth) {
        if (entry.sort() != Entry.Sort.CONTAINER && entry.sort() != Entry.Sort.PARENT) {
            return false;
        }
        List<Root> roots = roots();
        int step = 1 + roots.size() / SAMPLES;
        long beneath = IntStream.iterate(0, at -> at < roots.size(), at -> at + step)
                .filter(at -> entry.leadsTo().test(Address.of(roots.get(at).info.id())))
                .count();
        return (depth == 1 && entries().size() <= FEW_ROWS) || 3 * beneath * step > roots.size();
    }

    /** Gives a row to an empty namespace, or to bookkeeping, that would not have one. */
    public void askFor(Address address) {
        if (!askedFor.equals(Optional.of(address))) {
            askedFor = Optional.of(address);
            listener.run();
        }
    }

    /** Returns what to say while there are no rows. */
    public String placeholder() {
        return session.snapshot().files().isEmpty()
                ? "Open a file or a folder, or drop one here."
                : "No name matches the filter." + (filter().inherited() ? "" : " Inherited members are hidden.");
    }

    static String keyOf(DefinitionId id) {
        return id.text() + " " + id.file().map(Path::toString).orElse("");
    }

    void onChange(Runnable next) {
        listener = next;
    }

    /** Matches the names in the background, and then goes on. */
    void refilter(Runnable then) {
        Basis next = basisFor(MemberFilter.of(filterText.get(), preferences.showInherited.get()));
        Map<DefinitionInfo, Root> unchanged = next.filter().equals(filter()) ? shown.known() : Map.of();
        filtering.run(() -> list(next, unchanged), found -> {
            shown = found;
            rebuild();
            then.run();
        });
    }

    /** Lists a snapshot that is on its way, as listing thousands of definitions would pause the window. */
    private void prepare(Snapshot next) {
        Listing last = shown;
        prepared.set(Optional.of(
                list(new Basis(next, last.basis().filter(), last.basis().byInheritance()), last.known())));
    }

    private void rebuild() {
        Basis now = basisFor(filter());
        if (!now.equals(shown.basis())) {
            Listing next = prepared.getAndUpdate(ahead ->
                            ahead.filter(listing -> listing.basis().snapshot().isNewerThan(now.snapshot())))
                    .filter(listing -> listing.basis().equals(now))
                    .orElseGet(() -> list(now, shown.known()));
            loads += Math.abs(next.known().size() - shown.known().size()) > FEW_DEFINITIONS ? 1 : 0;
            shown = next;
        }
        listener.run();
    }

    private MemberFilter filter() {
        return shown.basis().filter();
    }

    private Basis basisFor(MemberFilter filter) {
        return new Basis(session.snapshot(), filter, preferences.treeByInheritance.get());
    }

    private Listing list(Basis basis, Map<DefinitionInfo, Root> reusable) {
        Snapshot snapshot = basis.snapshot();
        Map<DefinitionInfo, Root> all = new LinkedHashMap<>();
        snapshot.definitions()
                .forEach(info -> all.put(
                        info, Objects.requireNonNullElseGet(reusable.get(info), () -> new Root(info, basis.filter()))));
        List<Root> passing = all.values().stream()
                .filter(Root::hasMembers)
                .sorted(Comparator.comparing(root -> root.info.label()))
                .toList();
        return new Listing(
                basis,
                all,
                passing,
                basis.byInheritance() ? InheritanceTree.of(snapshot, passing) : NameTree.of(passing));
    }
}
