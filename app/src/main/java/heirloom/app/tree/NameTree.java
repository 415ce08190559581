package heirloom.app.tree;

import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Symbol;
import heirloom.model.support.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Nests definitions by their names: classes at each {@code ::}, and objects by folder. A chain with no fork is one row. */
final class NameTree {
    private static final int DEEPEST = 32;

    private final String separator;
    private final Map<List<String>, NameTree> parts = new HashMap<>();
    private final List<TreeViewModel.Root> here = new ArrayList<>(1);

    private final Lazy<Set<DefinitionId>> ids = new Lazy<>(this::findIds);

    private NameTree(String separator) {
        this.separator = separator;
    }

    static List<Entry> of(List<TreeViewModel.Root> roots) {
        NameTree top = new NameTree("");
        for (TreeViewModel.Root root : roots) {
            NameTree node = top;
            String separator = root.info.separator();
            List<String> names = root.info.nesting();
            for (String name : names.size() > DEEPEST ? List.of(root.info.label()) : names) {
                node = node.parts.computeIfAbsent(List.of(name, separator), key -> new NameTree(separator));
            }
            node.here.add(root);
        }
        return top.entries();
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        parts.forEach((key, part) -> part.addTo(entries, key.get(0)));
        entries.sort(Comparator.comparing(Entry::label, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Entry::key));
        return entries;
    }

    private void addTo(List<Entry> entries, String label) {
        if (here.isEmpty() && parts.size() == 1) {
            parts.forEach((key, only) -> only.addTo(entries, label + separator + key.get(0)));
        } else if (here.isEmpty()) {
            entries.add(new Entry(
                    label + separator,
                    Entry.Sort.CONTAINER,
                    "",
                    label,
                    Symbol.NAMESPACE,
                    Optional.empty(),
                    Optional.empty(),
                    address -> holds(address.definition()),
                    Optional.of(this::entries)));
        } else {
            // Namesakes from different folders each have a row, and the first has what is beneath the name.
            for (TreeViewModel.Root root : here) {
                boolean nests = !parts.isEmpty() && root.equals(here.get(0));
                entries.add(Entry.of(
                        root.key,
                        "",
                        label,
                        root,
                        id -> nests && holds(id),
                        nests ? Optional.of(this::entries) : Optional.empty()));
            }
        }
    }

    private boolean holds(DefinitionId id) {
        return ids.get().contains(id);
    }

    private Set<DefinitionId> findIds() {
        Set<DefinitionId> all = new HashSet<>();
        here.forEach(root -> all.add(root.info.id()));
        parts.values().forEach(part -> all.addAll(part.ids.get()));
        return all;
    }
}
