package heirloom.model.drawing;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Folding;
import heirloom.model.graph.Graph;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses as much of a graph as can be read in some room. */
public final class Overview {
    /** A graph this small is never folded, however small its room. */
    private static final int ALWAYS_WHOLE = 12;

    private static final double NEARLY = 0.94;
    private static final double SMALLEST_NODE = 90 * 45;

    /** After the first step that does not fit, this many later ones are tried, which may fill other gaps. */
    private static final int FURTHER_TRIES = 24;

    private final Folding folding;
    private final GraphLayout layout;
    private final Drawing.Size room;
    private final int capacity;

    public Overview(Folding folding, GraphLayout layout) {
        this.folding = folding;
        this.layout = layout;
        room = layout.room();
        capacity = (int) (room.width() * room.height() / SMALLEST_NODE);
    }

    public boolean fitsWhole() {
        return folding.whole().nodes().size() <= ALWAYS_WHOLE || fits(everyNode());
    }

    /** Returns the nodes to show: all of them if they fit, and otherwise what fits of {@link Folding#steps}. */
    public Set<DefinitionId> choose() {
        if (fitsWhole()) {
            return everyNode();
        }
        List<List<DefinitionId>> steps = folding.steps();
        int low = 1;
        int high = Math.min(capacity, steps.size());
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (fits(with(Set.of(), steps.subList(0, middle)))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Set<DefinitionId> shown = with(Set.of(), steps.subList(0, low));
        int tries = 0;
        for (int at = low + 1; at < steps.size() && tries < FURTHER_TRIES; at++) {
            Set<DefinitionId> more = with(shown, List.of(steps.get(at)));
            if (more.size() > shown.size()) {
                tries++;
                shown = fits(more) ? more : shown;
            }
        }
        return withoutLoneFolds(shown);
    }

    /** A fold that hides one node saves little room, so the node is worth a slightly smaller scale. */
    private Set<DefinitionId> withoutLoneFolds(Set<DefinitionId> shown) {
        Set<DefinitionId> more = with(
                shown,
                folding.fold(shown).nodes().stream()
                        .filter(node -> node.id() instanceof Fold && node.own() == 1)
                        .map(node -> folding.contents((Fold) node.id(), shown))
                        .toList());
        return scaleOf(more) >= NEARLY ? more : shown;
    }

    private Set<DefinitionId> with(Set<DefinitionId> shown, List<List<DefinitionId>> steps) {
        return folding.whole()
                .withAncestors(Stream.concat(shown.stream(), steps.stream().flatMap(List::stream))
                        .toList());
    }

    private boolean fits(Set<DefinitionId> shown) {
        return shown.size() <= capacity && scaleOf(shown) >= 1;
    }

    private double scaleOf(Set<DefinitionId> shown) {
        return layout.layOut(folding.fold(shown), NodeLabel::closed).scaleFor(room);
    }

    private Set<DefinitionId> everyNode() {
        return folding.whole().nodes().stream().map(Graph.Node::id).collect(Collectors.toSet());
    }
}
