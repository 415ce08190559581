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
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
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

/** The tree of definitions, namespaces and members, with its filter. */
public final class TreePane extends BorderPane {
    /** A filter opens rows to show what it found, until this many members are in view. */
    private static final int MOST_REVEALED = 400;

    private static final double ROW_HEIGHT = 1.85;

    private final TreeViewModel model;
    private final Selection selection;
    private final Navigator navigator;
    private final TextField filterText = Controls.searchField("Filter", Feather.FILTER);
    private final TreeItem<Address> root = new TreeItem<>();
    private final TreeView<Address> tree = styled(new TreeView<>(root), Styles.DENSE, "edge-to-edge");
    private final Label placeholder = Controls.paragraph("", Css.QUIET, "placeholder-text");
    private final Set<Address> expanded = new HashSet<>();
    private Map<DefinitionId, Row> rows = Map.of();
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
        CheckBox inherited = new CheckBox("Show inherited");
        inherited.selectedProperty().bindBidirectional(preferences.showInherited);
        setTop(styled(new VBox(filterText, inherited), "tree-header"));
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
        model.onChange(() -> {
            expanded.removeIf(
                    address -> session.snapshot().findOpen(address.definition()).isEmpty());
            rebuild();
        });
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

    private RowCell cell(SessionModel session, Drags drags, Status status) {
        RowCell cell = new RowCell(session);
        drags.source(
                cell,
                () -> cell.row()
                        .filter(row -> row.info().canDrag(row.getValue().name()))
                        .map(Row::getValue));
        drags.target(
                cell,
                () -> cell.row().map(row -> row.info().node()),
                false,
                verdict -> status.say(verdict.map(Verdict::text).orElse("")));
        cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() == 2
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
            if (event.getCode() == KeyCode.ENTER
                    && tree.getSelectionModel().getSelectedItem() instanceof Row row
                    && !open(row)) {
                row.setExpanded(!row.isExpanded());
            }
        });
        tree.getSelectionModel().selectedItemProperty().addListener((observable, old, item) -> {
            if (!updating && item instanceof Row row) {
                selection.select(row.getValue());
            }
        });
        root.addEventHandler(TreeItem.<Address>branchExpandedEvent(), event -> remember(event.getTreeItem()));
        root.addEventHandler(TreeItem.<Address>branchCollapsedEvent(), event -> remember(event.getTreeItem()));
    }

    /** Opens a member or a definition, and says whether the row was one. */
    private boolean open(Row row) {
        if (!row.getValue().isWhole() && row.branch().member().isEmpty()) {
            return false;
        }
        row.setExpanded(true);
        navigator.show(row.getValue());
        return true;
    }

    private void remember(TreeItem<Address> item) {
        if (item.getValue() != null && !model.isFiltered()) {
            expanded.remove(item.getValue());
            if (item.isExpanded()) {
                expanded.add(item.getValue());
            }
        }
    }

    /** Makes new rows for the definitions that changed, and keeps the others. */
    private void rebuild() {
        Map<DefinitionId, Row> next = new LinkedHashMap<>();
        int revealed = 0;
        for (TreeViewModel.Root top : model.roots()) {
            Row row = rows.get(top.info.id());
            if (row == null || !row.isFor(top)) {
                boolean reveal = revealed < MOST_REVEALED;
                row = new Row(top, top.branch);
                row.expand(model.isFiltered() ? address -> reveal : expanded::contains);
            }
            next.put(top.info.id(), row);
            revealed += top.branch.members().size();
        }
        rows = next;
        if (List.copyOf(next.values()).equals(root.getChildren())) {
            tree.refresh();
        } else {
            updating = true;
            tree.getSelectionModel().clearSelection();
            root.getChildren().setAll(next.values());
            selection
                    .address()
                    .flatMap(this::rowOf)
                    .filter(row -> tree.getRow(row) >= 0 && isInView(row))
                    .ifPresent(tree.getSelectionModel()::select);
            updating = false;
        }
        placeholder.setVisible(rows.isEmpty());
        placeholder.setText(model.placeholder());
    }

    private static boolean isInView(TreeItem<Address> item) {
        TreeItem<Address> parent = item.getParent();
        return parent == null || (parent.isExpanded() && isInView(parent));
    }

    private Optional<Row> rowOf(Address address) {
        return Optional.ofNullable(rows.get(address.definition())).flatMap(row -> row.find(address.name()));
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
