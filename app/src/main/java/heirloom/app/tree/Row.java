package heirloom.app.tree;

import heirloom.model.outline.Address;
import heirloom.model.outline.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;

/** An item of the tree. Its children are made when first needed, and are kept while their keys stay. */
final class Row extends TreeItem<String> {
    private final Predicate<Row> startsOpen;
    private final int depth;
    private Entry entry;
    private boolean filled;

    /** Its value is the keys from the top down. The test says whether a new row starts open. */
    private Row(String path, int depth, Entry entry, Predicate<Row> startsOpen) {
        super(path);
        this.depth = depth;
        this.entry = entry;
        this.startsOpen = startsOpen;
    }

    /** Returns the unseen row above all others. */
    static Row top(Supplier<List<Entry>> entries, Predicate<Row> startsOpen) {
        Row top = new Row(
                "",
                0,
                new Entry(
                        "",
                        Entry.Sort.CONTAINER,
                        "",
                        "",
                        Symbol.NAMESPACE,
                        Optional.empty(),
                        Optional.empty(),
                        any -> true,
                        Optional.of(entries)),
                startsOpen);
        top.setExpanded(true);
        return top;
    }

    Entry entry() {
        return entry;
    }

    int depth() {
        return depth;
    }

    @Override
    public boolean isLeaf() {
        return entry.children().isEmpty();
    }

    @Override
    public ObservableList<TreeItem<String>> getChildren() {
        if (!filled) {
            fill();
        }
        return super.getChildren();
    }

    /** Catches up with the entries: now if it is open, and otherwise when it is opened. */
    void refresh() {
        filled = false;
        if (isExpanded()) {
            fill();
        }
    }

    /** Returns the row of an address, at or beneath this one. */
    Optional<Row> find(Address address) {
        if (entry.address().equals(Optional.of(address))) {
            return Optional.of(this);
        } else if (isLeaf() || !entry.leadsTo().test(address)) {
            return Optional.empty();
        }
        for (TreeItem<String> child : getChildren()) {
            Optional<Row> found = ((Row) child).find(address);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private void fill() {
        filled = true;
        Map<String, Row> old = new HashMap<>();
        super.getChildren().forEach(child -> old.put(((Row) child).entry.key(), (Row) child));
        List<TreeItem<String>> next = new ArrayList<>();
        for (Entry child : entry.beneath()) {
            Row row = old.remove(child.key());
            // A cell looks only once at whether its row is a leaf.
            if (row == null || row.isLeaf() != child.children().isEmpty()) {
                row = new Row(getValue() + "\n" + child.key(), depth + 1, child, startsOpen);
                row.setExpanded(!row.isLeaf() && startsOpen.test(row));
            }
            row.entry = child;
            row.refresh();
            next.add(row);
        }
        if (!next.equals(super.getChildren())) {
            super.getChildren().setAll(next);
        }
    }
}
