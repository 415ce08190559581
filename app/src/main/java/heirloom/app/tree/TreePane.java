package heirloom.app.tree;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.command.CommandRegistry;
import heirloom.app.family.Drags;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.settings.Preferences;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The tree of definitions, namespaces and members, with its filter. */
public final class TreePane extends BorderPane {
    /** A filter opens rows to show what it found, until this many members are in view. */
    private static final int MOST_REVEALED = 400;

    private static final double ROW_HEIGHT = 1.85;

    private final TreeViewModel model;
    private final Selection selection;
    private final Navigator navigator;
    private final TextField filterText = Controls.searchField("Filter", Feather.FILTER);
    private final TreeView<String> tree = styled(new TreeView<>(), Styles.DENSE, "edge-to-edge");
    private final Label placeholder = Controls.paragraph("", Css.QUIET, "placeholder-text");
    private final Map<String, Boolean> expanded = new HashMap<>();
    private final Set<RowCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final TypeAhead typeAhead = new TypeAhead();
    private List<Object> arrangement = List.of();
    private int revealed;
    private boolean updating;

    public TreePane(
            TreeViewModel model,
            SessionModel session,
            Selection selection,
            Navigator navigator,
            Preferences preferences,
            Drags drags,
            Status status) {
        this.model = model;
        this.selection = selection;
        this.navigator = navigator;
        setTop(styled(new VBox(filterText, switches(preferences)), "tree-header"));
        setCenter(new StackPane(tree, placeholder));
        placeholder.setMouseTransparent(true);
        // With rows of one height, the tree need not lay out those that it does not show.
        tree.fixedCellSizeProperty().bind(preferences.textSize.map(size -> Math.rint(size.doubleValue() * ROW_HEIGHT)));
        tree.setCellFactory(view -> cell(session, drags, status));
        setUpTree();
        filterText.setId("filter");
        filterText.textProperty().bindBidirectional(model.filterText);
        filterText.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                filterText.clear();
            } else if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                model.refilter(this::selectFirstMember);
                event.consume();
            }
        });
        model.onChange(this::rebuild);
        selection.onChange(() -> selection.address().ifPresent(this::reveal));
        rebuild();
    }

    public void register(CommandRegistry commands) {
        commands.add("go.tree", "Tree", "Shortcut+1").always(tree::requestFocus);
        commands.add("go.tree-filter", "Tree Filter", "Shortcut+L").always(filterText::requestFocus);
    }

    /** Returns the tree itself, without the filter above it. */
    public Control rows() {
        return tree;
    }

    /** Opens a definition's row. */
    public void expand(DefinitionId id) {
        rowOf(Address.of(id)).ifPresent(row -> row.setExpanded(true));
    }

    private static Node switches(Preferences preferences) {
        CheckBox inherited = new CheckBox("Show inherited");
        inherited.selectedProperty().bindBidirectional(preferences.showInherited);
        ToggleButton byInheritance =
                Controls.toggle("By inheritance", "Nest the tree by inheritance, parents above children");
        byInheritance.selectedProperty().bindBidirectional(preferences.treeByInheritance);
        return styled(new FlowPane(inherited, byInheritance), "links");
    }

    private RowCell cell(SessionModel session, Drags drags, Status status) {
        RowCell cell = new RowCell(session);
        cells.add(cell);
        Supplier<Optional<Address>> address =
                () -> cell.row().flatMap(row -> row.entry().address());
        drags.source(
                cell,
                () -> address.get()
                        .filter(found -> cell.row()
                                .filter(row -> row.entry().sort() != Entry.Sort.GROUP)
                                .isPresent())
                        .filter(found -> session.snapshot()
                                .findOpen(found.definition())
                                .filter(info -> info.canDrag(found.name()))
                                .isPresent()));
        drags.target(
                cell,
                () -> address.get()
                        .flatMap(found -> session.snapshot().find(found.definition()))
                        .map(DefinitionInfo::node),
                false,
                verdict -> status.say(verdict.map(Verdict::text).orElse("")));
        cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            boolean onArrow =
                    cell.getDisclosureNode() != null && cell.getDisclosureNode().isHover();
            if (event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() == 2
                    && !onArrow
                    && cell.row().filter(this::open).isPresent()) {
                event.consume();
            }
        });
        return cell;
    }

    private void setUpTree() {
        tree.setId("tree");
        tree.setAccessibleText("Objects, classes and their members");
        tree.setShowRoot(false);
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                selectedRow().filter(row -> !open(row)).ifPresent(row -> row.setExpanded(!row.isExpanded()));
            }
        });
        tree.setOnKeyTyped(event -> {
            if (!event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCharacter().matches("[^\\p{Cntrl}\\s*+]")) {
                typeAhead
                        .type(
                                event.getCharacter(),
                                System.currentTimeMillis(),
                                tree.getSelectionModel().getSelectedIndex(),
                                tree.getExpandedItemCount(),
                                index -> ((Row) tree.getTreeItem(index)).entry().label())
                        .ifPresent(index -> {
                            tree.getSelectionModel().select(index);
                            scrollToSelection();
                        });
            }
        });
        tree.getSelectionModel().selectedItemProperty().addListener((observable, old, item) -> {
            if (!updating && item instanceof Row row) {
                row.entry()
                        .address()
                        .ifPresent(
                                address -> navigator.whenOpen(address.definition(), () -> selection.select(address)));
            }
        });
    }

    /** Opens a member or a definition, and says whether the row was one. */
    private boolean open(Row row) {
        Optional<Address> address =
                row.entry().address().filter(any -> row.entry().sort() != Entry.Sort.GROUP);
        address.ifPresent(found -> {
            row.setExpanded(!row.isLeaf());
            navigator.show(found);
        });
        return address.isPresent();
    }

    private boolean startsOpen(Row row) {
        Entry entry = row.entry();
        boolean nests = entry.sort() == Entry.Sort.CONTAINER || entry.sort() == Entry.Sort.PARENT;
        if (!model.isFiltered()) {
            return expanded.getOrDefault(row.getValue(), model.isMain(entry, row.depth()));
        }
        boolean open = revealed < MOST_REVEALED
                && (nests
                        || entry.address()
                                .filter(address -> model.isSearched(address.definition()))
                                .isPresent());
        revealed +=
                open ? entry.branch().map(branch -> branch.children().size()).orElse(1) : 0;
        return open;
    }

    /** Keeps the rows, and so what is open and in view, unless the filter or the nesting has changed. */
    private void rebuild() {
        updating = true;
        Optional<Row> selected = selectedRow();
        boolean afresh = !arrangement.equals(model.arrangement());
        revealed = 0;
        if (afresh) {
            arrangement = model.arrangement();
            tree.getSelectionModel().clearSelection();

            tree.setRoot(newTop());
        } else {
            ((Row) tree.getRoot()).refresh();
        }
        Optional<Row> next = selected.filter(row -> !afresh && isInView(row))
                .or(() -> selection
                        .address()
                        .flatMap(this::rowOf)
                        .filter(row -> isInView(row) || (afresh && !model.isFiltered())));
        if (!next.equals(selectedRow())
                || next.filter(row ->
                                tree.getRow(row) != tree.getSelectionModel().getSelectedIndex())
                        .isPresent()) {
            select(next);
        }
        updating = false;
        cells.forEach(RowCell::redraw);
        if (afresh) {
            scrollToSelection();
        }
        placeholder.setVisible(model.entries().isEmpty());
        placeholder.setText(model.placeholder());
    }

    private Row newTop() {
        Row top = Row.top(model::entries, this::startsOpen);
        top.refresh();
        EventHandler<TreeItem.TreeModificationEvent<String>> remember = event -> {
            if (!model.isFiltered()) {
                expanded.put(event.getTreeItem().getValue(), event.getTreeItem().isExpanded());
            }
        };
        top.addEventHandler(TreeItem.branchExpandedEvent(), remember);
        top.addEventHandler(TreeItem.branchCollapsedEvent(), remember);
        return top;
    }

    private boolean isInView(TreeItem<String> item) {
        TreeItem<String> parent = item.getParent();
        return parent == null ? item.equals(tree.getRoot()) : parent.isExpanded() && isInView(parent);
    }

    private Optional<Row> selectedRow() {
        return Optional.ofNullable((Row) tree.getSelectionModel().getSelectedItem());
    }

    /** A definition with several parents has several rows, of which the one nearest to the selected row is meant. */
    private Optional<Row> rowOf(Address address) {
        TreeItem<String> start = selectedRow()
                .filter(this::isInView)
                .<TreeItem<String>>map(row -> row)
                .orElse(tree.getRoot());
        for (TreeItem<String> item = start; item != null; item = item.getParent()) {
            Optional<Row> found = ((Row) item).find(address);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private void reveal(Address address) {
        if (!address.isWhole() && rowOf(address).isEmpty()) {
            model.askFor(address);
        }
        Optional<Row> row = rowOf(address);
        if (row.isEmpty() || !row.equals(selectedRow())) {
            updating = true;
            select(row);
            updating = false;
            scrollToSelection();
        }
    }

    private void select(Optional<Row> row) {
        tree.getSelectionModel().clearSelection();
        row.ifPresent(tree.getSelectionModel()::select);
    }

    private void scrollToSelection() {
        if (selectedRow().isPresent() && tree.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            tree.layout();
            flow.scrollTo(tree.getSelectionModel().getSelectedIndex());
        }
    }

    private void selectFirstMember() {
        TreeItem<String> item = tree.getRoot();
        while (!item.isLeaf() && item.isExpanded() && !item.getChildren().isEmpty()) {
            item = item.getChildren().get(0);
        }
        if (!item.equals(tree.getRoot())) {
            tree.getSelectionModel().select(item);
            tree.requestFocus();
        }
    }
}
