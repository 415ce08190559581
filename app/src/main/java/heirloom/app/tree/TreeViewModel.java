package heirloom.app.tree;

import heirloom.app.session.SessionModel;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Branch;
import heirloom.model.outline.MemberFilter;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The open definitions in the tree's order, each with the members that pass the filter. */
public final class TreeViewModel {
    public final StringProperty filterText = new SimpleStringProperty("");

    private final SessionModel session;
    private final BooleanProperty showInherited;
    private final LatestTask filtering;
    private MemberFilter filter;
    private Map<DefinitionInfo, Root> known = Map.of();
    private List<Root> roots = List.of();
    private Runnable listener = () -> {};

    /** One definition and its members. It stays the same object while neither it nor the filter changes. */
    public static final class Root {
        public final DefinitionInfo info;
        public final Branch branch;

        /** The namespaces to show even if they are empty. */
        final Supplier<List<String>> namespaces;

        private Root(DefinitionInfo info, MemberFilter filter) {
            this.info = info;
            branch = Branch.root(info.definition(), filter, info.label());
            namespaces = filter.showsAll() ? info.definition()::namespaceNames : List::of;
        }
    }

    public TreeViewModel(SessionModel session, BooleanProperty showInherited, Tasks tasks) {
        this.session = session;
        this.showInherited = showInherited;
        filtering = new LatestTask(tasks);
        filter = MemberFilter.of("", showInherited.get());
        Runnable soon = tasks.debounced(Duration.ofMillis(120), () -> refilter(() -> {}));
        filterText.addListener((observable, old, text) -> soon.run());
        showInherited.addListener((observable, old, shown) -> refilter(() -> {}));
        session.onChange(this::rebuild);
        rebuild();
    }

    public List<Root> roots() {
        return roots;
    }

    public boolean isFiltered() {
        return !filter.words().isEmpty();
    }

    /** Returns what to say while there are no rows. */
    public String placeholder() {
        return session.snapshot().files().isEmpty()
                ? "Open a file or a folder, or drop one here."
                : "No name matches the filter." + (filter.inherited() ? "" : " Inherited members are hidden.");
    }

    void onChange(Runnable next) {
        listener = next;
    }

    /** Matches the names in the background, and then goes on. */
    void refilter(Runnable then) {
        MemberFilter next = MemberFilter.of(filterText.get(), showInherited.get());
        Snapshot snapshot = session.snapshot();
        Map<DefinitionInfo, Root> unchanged = next.equals(filter) ? known : Map.of();
        filtering.run(() -> rootsOf(snapshot, next, unchanged), found -> {
            filter = next;
            known = found;
            rebuild();
            then.run();
        });
    }

    private void rebuild() {
        known = rootsOf(session.snapshot(), filter, known);
        roots = known.values().stream()
                .filter(root -> !isFiltered() || !root.branch.members().isEmpty())
                .sorted(Comparator.comparing(root -> root.info.label()))
                .toList();
        listener.run();
    }

    private static Map<DefinitionInfo, Root> rootsOf(
            Snapshot snapshot, MemberFilter filter, Map<DefinitionInfo, Root> reusable) {
        Map<DefinitionInfo, Root> all = new LinkedHashMap<>();
        snapshot.definitions()
                .forEach(info ->
                        all.put(info, Objects.requireNonNullElseGet(reusable.get(info), () -> new Root(info, filter))));
        return all;
    }
}
