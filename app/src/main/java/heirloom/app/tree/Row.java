package heirloom.app.tree;

import heirloom.app.state.Address;
import heirloom.app.state.Subject;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;

/** An item of the tree, whose children are made when first needed. */
final class Row extends TreeItem<Address> {
    private final Branch branch;
    private final Supplier<List<String>> namespaces;
    private boolean filled;

    Row(Subject object, Branch branch, Supplier<List<String>> namespaces) {
        super(new Address(object, branch.name()));
        this.branch = branch;
        this.namespaces = namespaces;
    }

    Branch branch() {
        return branch;
    }

    @Override
    public boolean isLeaf() {
        return branch.member().isPresent() || branch.members().isEmpty();
    }

    @Override
    public ObservableList<TreeItem<Address>> getChildren() {
        if (!filled) {
            filled = true;
            super.getChildren()
                    .setAll(branch.children(namespaces.get()).stream()
                            .map(child -> new Row(getValue().subject(), child, List::of))
                            .toList());
        }
        return super.getChildren();
    }

    /** Returns the row of this name, at or beneath this one. */
    Optional<Row> find(String name) {
        if (branch.name().equals(name)) {
            return Optional.of(this);
        } else if (isLeaf() || !name.startsWith(branch.name())) {
            return Optional.empty();
        }
        return getChildren().stream()
                .flatMap(child -> ((Row) child).find(name).stream())
                .findFirst();
    }

    /** Opens this row and those beneath it that pass the test. */
    void expand(Predicate<Address> test) {
        if (!isLeaf() && test.test(getValue())) {
            setExpanded(true);
            getChildren().forEach(child -> ((Row) child).expand(test));
        }
    }
}
