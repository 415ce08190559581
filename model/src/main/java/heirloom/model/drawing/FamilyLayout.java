package heirloom.model.drawing;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lays out one family. Its branches with single parents are trees, and ELK arranges what is left around them. */
final class FamilyLayout {
    private final Graph graph;
    private final Map<DefinitionId, NodeLabel> labels;
    private final Drawing.Size room;
    private final TreeLayout trees;
    private final Map<DefinitionId, List<Block>> branches = new HashMap<>();

    /** The graph has just the edges to draw, and each of them once. */
    FamilyLayout(Graph graph, Map<DefinitionId, NodeLabel> labels, Drawing.Size room) {
        this.graph = graph;
        this.labels = labels;
        this.room = room;
        trees = new TreeLayout(room.width());
    }

    Block layOut(List<DefinitionId> family) {
        Map<DefinitionId, Integer> place = new HashMap<>();
        family.forEach(id -> place.put(id, place.size()));
        Comparator<Block> inOrder = Comparator.comparing(
                block -> place.getOrDefault(block.ways.keySet().iterator().next(), 0));
        Set<DefinitionId> core = new LinkedHashSet<>(family);
        Deque<DefinitionId> waiting = new ArrayDeque<>(family);
        while (!waiting.isEmpty()) {
            DefinitionId id = waiting.remove();
            List<Graph.Edge> parents = graph.parentsOf(id);
            if (parents.size() <= 1 && hasOnlyBranches(id) && core.remove(id)) {
                branchesOf(id).sort(inOrder);
                Block tree = trees.tree(id, labelOf(id), branchesOf(id));
                branches.remove(id);
                if (parents.isEmpty()) {
                    return tree;
                }
                branchesOf(parents.get(0).parent()).add(tree);
                waiting.add(parents.get(0).parent());
            }
        }
        Map<DefinitionId, Block> nodes = new LinkedHashMap<>();
        Map<DefinitionId, Block> fans = new HashMap<>();
        for (DefinitionId id : core) {
            branchesOf(id).sort(inOrder);
            nodes.put(id, trees.tree(id, labelOf(id), hasOnlyBranches(id) ? branchesOf(id) : List.of()));
            if (!hasOnlyBranches(id) && !branchesOf(id).isEmpty()) {
                fans.put(id, trees.fan(branchesOf(id)));
            }
        }
        return LayeredLayout.best(graph, nodes, fans, room);
    }

    private boolean hasOnlyBranches(DefinitionId id) {
        return branchesOf(id).size() == graph.childrenOf(id).size();
    }

    private List<Block> branchesOf(DefinitionId id) {
        return branches.computeIfAbsent(id, key -> new ArrayList<>());
    }

    private NodeLabel labelOf(DefinitionId id) {
        return Objects.requireNonNull(labels.get(id));
    }
}
