package heirloom.app.tree;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.LatestTask;
import heirloom.app.state.Navigator;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.Drags;
import heirloom.model.Definition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The tree of objects, namespaces and members, with its filter. */
public final class TreePane extends BorderPane {
    /** A filter opens rows to show what it found, until this many members are in view. */
    private static final int MOST_REVEALED = 400;

    private static final double ROW_HEIGHT = 1.85;

    private final Workbench workbench;
    private final Navigator navigator;
    private final TextField filterText = Controls.searchField("Filter", Feather.FILTER);
    private final TreeItem<Address> root = new TreeItem<>();
    private final TreeView<Address> tree = styled(new TreeView<>(root), Styles.DENSE, "edge-to-edge");
    private final Label placeholder = Controls.paragraph("", Css.QUIET, "placeholder-text");
    private final Set<Address> expanded = new HashSet<>();
    private Map<Subject, Built> built = Map.of();
    private final LatestTask filtering = new LatestTask();
    private Filter filter;
    private boolean updating;

    /** An object's row, and what it was made from. */
    private record Built(Definition definition, Filter filter, Row row) {}

    public TreePane(Workbench workbench, Navigator navigator, Drags drags) {
        this.workbench = workbench;
        this.navigator = navigator;
        filter = Filter.of("", workbench.preferences.showInherited.get());
        CheckBox inherited = new CheckBox("Show inherited");
        inherited.selectedProperty().bindBidirectional(workbench.preferences.showInherited);
        setTop(styled(new VBox(filterText, inherited), "tree-header"));
        setCenter(new StackPane(tree, placeholder));
        setUpTree(drags);

        filterText.setId("filter");
        Runnable refilter = Controls.debounced(120, () -> refilter(() -> {}));
        filterText.textProperty().addListener((observable, old, text) -> refilter.run());
        inherited.selectedProperty().addListener((observable, old, shown) -> refilter(() -> {}));
        filterText.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                filterText.clear();
            } else if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                refilter(this::selectFirstMember);
                event.consume();
            }
        });
        workbench.onChange(() -> rebuild());
        workbench.family.graph.addListener((observable, old, graph) -> tree.refresh());
        workbench.selection.addListener((observable, old, selection) -> selection.ifPresent(this::reveal));
        rebuild();
    }

    public void setContextMenu(ContextMenu menu) {
        tree.setContextMenu(menu);
    }

    public void focusFilter() {
        filterText.requestFocus();
    }

    public void focusTree() {
        tree.requestFocus();
    }

    /** Returns the tree itself, without the filter above it. */
    public Node rows() {
        return tree;
    }

    /** Opens an object's row. */
    public void expand(Subject object) {
        rowOf(Address.of(object)).ifPresent(row -> row.setExpanded(true));
    }

    private void setUpTree(Drags drags) {
        tree.setId("tree");
        tree.setAccessibleText("Objects, classes and their members");
        tree.setShowRoot(false);
        // With rows of one height, the tree need not lay out those that it does not show.
        tree.fixedCellSizeProperty()
                .bind(workbench.preferences.textSize.map(size -> Math.rint(size.doubleValue() * ROW_HEIGHT)));
        tree.setCellFactory(view -> {
            RowCell cell = new RowCell(workbench.family);
            drags.source(
                    cell,
                    () -> Optional.ofNullable(cell.getItem())
                            .filter(address -> address.name().isEmpty()
                                    || (address.isInObject() && address.member().isPresent())));
            drags.target(
                    cell,
                    () -> Optional.ofNullable(cell.getItem())
                            .map(address -> address.subject().id()),
                    false,
                    verdict -> workbench.status.set(
                            verdict.map(Family.Verdict::text).orElse("")));
            cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                boolean twice = event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2;
                if (twice && !cell.isEmpty() && open(cell.getTreeItem())) {
                    event.consume();
                }
            });
            return cell;
        });
        tree.setOnKeyPressed(event -> {
            TreeItem<Address> item = tree.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && item != null && !open(item)) {
                item.setExpanded(!item.isExpanded());
            }
        });
        tree.getSelectionModel().selectedItemProperty().addListener((observable, old, item) -> {
            if (!updating && item != null) {
                workbench.selection.set(Optional.ofNullable(item.getValue()));
            }
        });
        root.addEventHandler(TreeItem.<Address>branchExpandedEvent(), event -> remember(event.getTreeItem()));
        root.addEventHandler(TreeItem.<Address>branchCollapsedEvent(), event -> remember(event.getTreeItem()));
        placeholder.setMouseTransparent(true);
    }

    /** Opens a member or an object, and says whether the item was one. */
    private boolean open(TreeItem<Address> item) {
        Address address = item.getValue();
        if (!address.name().isEmpty() && address.member().isEmpty()) {
            return false;
        }
        item.setExpanded(true);
        navigator.show(address);
        return true;
    }

    private void remember(TreeItem<Address> item) {
        if (item.getValue() != null && filter.words().isEmpty()) {
            expanded.remove(item.getValue());
            if (item.isExpanded()) {
                expanded.add(item.getValue());
            }
        }
    }

    /** Matches the names off the JavaFX thread, and then goes on. */
    private void refilter(Runnable then) {
        Filter next = Filter.of(filterText.getText(), workbench.preferences.showInherited.get());
        Map<Definition, String> labels = new HashMap<>();
        workbench.subjects().forEach(subject -> labels.put(subject.current(), subject.label()));
        filtering
                .run(() -> labels.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> Branch.root(entry.getKey(), next, entry.getValue()))))
                .then(roots -> {
                    filter = next;
                    rebuild(roots);
                    then.run();
                });
    }

    private void rebuild() {
        rebuild(Map.of());
    }

    /** Makes new rows for the objects that changed, from these roots if they are there, and keeps the others. */
    private void rebuild(Map<Definition, Branch> roots) {
        Map<Subject, Built> next = new HashMap<>();
        List<TreeItem<Address>> rows = new ArrayList<>();
        int revealed = 0;
        for (Subject object : workbench.subjects().stream()
                .sorted(Comparator.comparing(Subject::label))
                .toList()) {
            Built entry = built.get(object);
            if (entry == null
                    || !entry.definition().equals(object.current())
                    || !entry.filter().equals(filter)) {
                entry = build(object, roots, revealed < MOST_REVEALED);
            }
            next.put(object, entry);
            revealed += entry.row().branch().members().size();
            if (filter.words().isEmpty() || !entry.row().isLeaf()) {
                rows.add(entry.row());
            }
        }
        built = next;
        expanded.removeIf(address -> !next.containsKey(address.subject()));
        if (rows.equals(root.getChildren())) {
            tree.refresh();
        } else {
            updating = true;
            tree.getSelectionModel().clearSelection();
            root.getChildren().setAll(rows);
            workbench
                    .selection
                    .get()
                    .flatMap(this::rowOf)
                    .filter(row -> tree.getRow(row) >= 0 && isInView(row))
                    .ifPresent(tree.getSelectionModel()::select);
            updating = false;
        }
        placeholder.setVisible(rows.isEmpty());
        placeholder.setText(
                workbench.files.isEmpty()
                        ? "Open a file or a folder, or drop one here."
                        : "No name matches the filter." + (filter.inherited() ? "" : " Inherited members are hidden."));
    }

    private Built build(Subject object, Map<Definition, Branch> roots, boolean reveal) {
        Definition definition = object.current();
        Supplier<List<String>> namespaces = filter.showsAll() ? definition::namespaceNames : List::of;
        Row row = new Row(
                object,
                Objects.requireNonNullElseGet(
                        roots.get(definition), () -> Branch.root(definition, filter, object.label())),
                namespaces);
        row.expand(filter.words().isEmpty() ? expanded::contains : address -> reveal);
        return new Built(definition, filter, row);
    }

    private static boolean isInView(TreeItem<Address> item) {
        TreeItem<Address> parent = item.getParent();
        return parent == null || (parent.isExpanded() && isInView(parent));
    }

    private Optional<Row> rowOf(Address address) {
        return Optional.ofNullable(built.get(address.subject()))
                .map(Built::row)
                .filter(row -> row.getParent() != null)
                .flatMap(row -> row.find(address.name()));
    }

    private void reveal(Address address) {
        Optional<Row> row = rowOf(address);
        if (row.isPresent() && row.get().equals(tree.getSelectionModel().getSelectedItem())) {
            return;
        }
        updating = true;
        tree.getSelectionModel().clearSelection();
        row.ifPresent(tree.getSelectionModel()::select);
        updating = false;
        if (row.isPresent() && tree.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            tree.layout();
            flow.scrollTo(tree.getRow(row.get()));
        }
    }

    private void selectFirstMember() {
        TreeItem<Address> item = root;
        while (!item.isLeaf() && item.isExpanded()) {
            item = item.getChildren().get(0);
        }
        if (!item.equals(root)) {
            tree.getSelectionModel().select(item);
            tree.requestFocus();
        }
    }
}
