package heirloom.app.bench;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.runtime.BenchReply;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** What is inside one instance. A row asks Perl for its contents when it is opened, and stays open across calls. */
final class InstanceTree extends StackPane {
    private final BenchViewModel bench;
    private final TreeView<BenchReply.Slot> tree = styled(new TreeView<>(), Styles.DENSE, "edge-to-edge");
    private final Label placeholder =
            Controls.paragraph("Select an instance to look inside it.", Css.QUIET, "placeholder-text");
    private final Set<List<String>> open = new HashSet<>();
    private String name = "";

    InstanceTree(BenchViewModel bench) {
        this.bench = bench;
        tree.setId("inside");
        tree.setAccessibleText("Inside the instance");
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new TreeCell<>() {
            @Override
            protected void updateItem(BenchReply.@Nullable Slot slot, boolean empty) {
                super.updateItem(slot, empty);
                setGraphic(slot == null || empty ? null : row(slot));
                setAccessibleText(
                        slot == null || empty
                                ? null
                                : slot.label() + " " + slot.text() + (slot.changed() ? ", changed" : ""));
            }
        });
        getChildren().addAll(tree, placeholder);
    }

    void show(Optional<String> instance) {
        placeholder.setVisible(instance.isEmpty());
        if (!instance.equals(Optional.of(name))) {
            open.clear();
        }
        name = instance.orElse("");
        TreeItem<BenchReply.Slot> root = new TreeItem<>();
        tree.setRoot(root);
        instance.ifPresent(present -> fill(root, List.of()));
    }

    private void fill(TreeItem<BenchReply.Slot> parent, List<String> path) {
        bench.inspect(name, path, reply -> {
            List<TreeItem<BenchReply.Slot>> rows = new ArrayList<>();
            reply.slots()
                    .forEach(slot -> rows.add(item(
                            slot,
                            Stream.concat(path.stream(), Stream.of(slot.label()))
                                    .toList())));
            reply.code().ifPresent(code -> code.lines().forEach(line -> rows.add(remark(line))));
            if (reply.more() > 0 || rows.isEmpty()) {
                rows.add(remark(rows.isEmpty() ? "(empty)" : "and " + reply.more() + " more"));
            }
            parent.getChildren().setAll(rows);
        });
    }

    private TreeItem<BenchReply.Slot> item(BenchReply.Slot slot, List<String> path) {
        TreeItem<BenchReply.Slot> item = new TreeItem<>(slot);
        if (slot.opens()) {
            item.getChildren().add(remark("\u2026"));
            item.expandedProperty().addListener((observable, old, expanded) -> {
                open.remove(path);
                if (expanded) {
                    open.add(path);
                    fill(item, path);
                }
            });
            item.setExpanded(open.contains(path));
        }
        return item;
    }

    private static TreeItem<BenchReply.Slot> remark(String text) {
        return new TreeItem<>(new BenchReply.Slot("", text, false, false));
    }

    private static Node row(BenchReply.Slot slot) {
        HBox row = styled(new HBox(Controls.label(slot.text(), Css.CODE)), "row");
        if (!slot.label().isEmpty()) {
            row.getChildren().add(0, Controls.label(slot.label().replaceAll("\\p{Cntrl}", " "), "object-name"));
        }
        if (slot.changed()) {
            // Before the value, which may be wider than the pane.
            row.getChildren().add(row.getChildren().size() - 1, Controls.label("changed", "changed-mark"));
        }
        return row;
    }
}
