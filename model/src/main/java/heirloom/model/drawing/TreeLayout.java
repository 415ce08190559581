package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Lays out the parts of a family in which each node has one parent. Children that would make too wide a row are set in
 * several, on a comb that hangs from their parent.
 *
 * @param limit the widest that a row may be
 */
record TreeLayout(double limit) {
    private static final double GAP = 10;
    private static final double DROP = 13;
    private static final double STEM = 15;
    private static final double SPINE = 10;
    private static final double WIDER_THAN_HIGH = 3;
    private static final double WIDTH_OF_A_SHORT_ROW = 480;

    /** Returns a node with its children beneath it. */
    Block tree(DefinitionId id, NodeLabel label, List<Block> children) {
        Block node = Block.of(id, label);
        if (children.isEmpty()) {
            return node;
        }
        Block fan = fan(children);
        Block tree = new Block();
        tree.entry = Math.max(node.entry, fan.entry);
        double x = tree.entry - fan.entry;
        tree.add(node, tree.entry - node.entry, 0);
        tree.add(fan, x, node.height + STEM);
        tree.connect(id, List.of(new Point(tree.entry, node.height)), fan, x, node.height + STEM);
        tree.ways.put(id, List.of(new Point(tree.entry, 0)));
        return tree;
    }

    /** Returns siblings as one block. The leaves among them are stacked beside the taller ones. */
    Block fan(List<Block> siblings) {
        List<Block> leaves =
                siblings.stream().filter(block -> block.boxes.size() == 1).toList();
        List<Block> parts = siblings.stream()
                .filter(block -> block.boxes.size() > 1)
                .sorted(Comparator.comparingDouble(block -> -block.height))
                .collect(Collectors.toCollection(ArrayList::new));
        double area = leaves.stream()
                .mapToDouble(leaf -> (leaf.width + GAP) * (leaf.height + GAP + DROP))
                .sum();
        double squarish = Math.min(limit, Math.max(WIDTH_OF_A_SHORT_ROW, Math.sqrt(WIDER_THAN_HIGH * area)));
        if (parts.isEmpty()) {
            return rows(leaves, squarish);
        }
        double tallest = parts.get(0).height;
        Optional<Block> stack = leaves.size() < 2
                ? Optional.empty()
                : DoubleStream.iterate(area / tallest, width -> width <= squarish, width -> width * 1.1 + GAP)
                        .mapToObj(width -> rows(leaves, width))
                        .filter(block -> block.height <= tallest + 2 * DROP)
                        .findFirst()
                        .filter(block -> block.width
                                < leaves.stream()
                                        .mapToDouble(leaf -> leaf.width)
                                        .sum());
        parts.addAll(stack.map(List::of).orElse(leaves));
        return rows(parts, limit);
    }

    private static Block rows(List<Block> parts, double limit) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<List<Block>> rows = shelves(parts, limit);
        double left = rows.size() > 1 ? SPINE : 0;
        List<Block> first = rows.get(0);
        Block last = first.get(first.size() - 1);
        Block fan = new Block();
        fan.entry = left + Math.floor((first.get(0).entry + widthOf(first) - GAP - last.width + last.entry) / 2);
        double across = left;
        for (Block part : first) {
            // A stem that just missed a child's would look like a mistake.
            fan.entry = Math.abs(across + part.entry - fan.entry) < 2 * DROP ? across + part.entry : fan.entry;
            across += part.width + GAP;
        }
        double y = 0;
        for (List<Block> row : rows) {
            double x = left;
            for (Block part : row) {
                List<Point> approach = new ArrayList<>(List.of(new Point(fan.entry, 0)));
                approach.addAll(y == 0 ? List.of() : List.of(new Point(0, 0), new Point(0, y)));
                approach.add(new Point(x + part.entry, y));
                fan.add(part, x, y + DROP);
                for (Map.Entry<DefinitionId, List<Point>> way : part.ways.entrySet()) {
                    fan.ways.put(way.getKey(), Block.joined(approach, way.getValue(), x, y + DROP));
                }
                x += part.width + GAP;
            }
            y = fan.height + GAP;
        }
        return fan;
    }

    /** Cuts blocks into rows, in their order. */
    static List<List<Block>> shelves(List<Block> parts, double limit) {
        List<List<Block>> rows = new ArrayList<>();
        double x = 0;
        for (Block part : parts) {
            if (rows.isEmpty() || x + part.width > limit) {
                rows.add(new ArrayList<>());
                x = SPINE;
            }
            rows.get(rows.size() - 1).add(part);
            x += part.width + GAP;
        }
        return rows;
    }

    private static double widthOf(List<Block> row) {
        return row.stream().mapToDouble(block -> block.width + GAP).sum();
    }
}
