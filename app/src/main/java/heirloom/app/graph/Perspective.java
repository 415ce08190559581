package heirloom.app.graph;

import heirloom.model.graph.DefinitionId;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * What the user has chosen to see of the graph.
 *
 * @param focus the definition whose family it is; none for the overview
 * @param shown the nodes that are not folded, once that is no longer left to Heirloom
 * @param sharedRoots whether those are shown, once that is no longer left to Heirloom
 * @param opened the nodes that list their members
 */
public record Perspective(
        Optional<DefinitionId> focus,
        int levels,
        Optional<Set<DefinitionId>> shown,
        Optional<Boolean> sharedRoots,
        Set<DefinitionId> opened) {
    public static final Perspective OVERVIEW =
            new Perspective(Optional.empty(), 1, Optional.empty(), Optional.empty(), Set.of());

    Perspective focusedOn(DefinitionId id, int wide) {
        return new Perspective(
                Optional.of(id),
                wide,
                Optional.empty(),
                focus.flatMap(old -> sharedRoots),
                opened.contains(id) ? Set.of(id) : Set.of());
    }

    Perspective showing(Optional<Set<DefinitionId>> ids) {
        return new Perspective(focus, levels, ids.map(Set::copyOf), sharedRoots, opened);
    }

    Perspective withSharedRoots(Optional<Boolean> on) {
        return new Perspective(focus, levels, shown, on, opened);
    }

    Perspective toggling(DefinitionId id) {
        Set<DefinitionId> next = new HashSet<>(opened);
        if (!next.remove(id)) {
            next.add(id);
        }
        return new Perspective(focus, levels, shown, sharedRoots, next);
    }
}
