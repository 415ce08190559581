package heirloom.app.tree;

import heirloom.model.engine.DefinitionInfo;
import heirloom.model.outline.Address;
import heirloom.model.outline.Branch;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;

/** An item of the tree, whose children are made when first needed. */
final class Row extends TreeItem<Address> {
    private final Branch branch;
    private final TreeViewModel.Root root;
    private boolean filled;

    Row(TreeViewModel.Root root, Branch branch) {
        super(new Address(root.info.id(), branch.name()));
        this.root = root;
        this.branch = branch;
    }

    DefinitionInfo info() {
        return root.info;
    }

    boolean isFor(TreeViewModel.Root other) {
        return root.equals(other);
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
                    .setAll(branch.children(getValue().isWhole() ? root.namespaces.get() : List.of()).stream()
                            .map(child -> new Row(root, child))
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
