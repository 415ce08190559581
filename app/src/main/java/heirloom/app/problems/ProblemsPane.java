package heirloom.app.problems;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Problem;
import heirloom.model.graph.Graph;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The problems of every open object, and the files that could not be read. Errors come first. */
public final class ProblemsPane extends BorderPane {
    private final Workbench workbench;
    private final ListView<Entry> list;

    /** The address is empty for a file that could not be read. */
    private record Entry(Problem problem, String label, Optional<Address> address) {}

    public ProblemsPane(Workbench workbench, Navigator navigator) {
        this.workbench = workbench;
        list = Controls.list(
                ProblemsPane::row,
                entry -> entry.address().ifPresent(address -> {
                    if (address.isInObject()) {
                        navigator.show(address);
                    } else {
                        navigator.show(address, entry.problem().line(), 0, 0);
                    }
                }));
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.setPlaceholder(Controls.label("No problems in the open files.", Css.QUIET));
        setCenter(list);
        workbench.onChange(() -> collect());
        workbench.family.graph.addListener((observable, old, graph) -> collect());
        workbench.failures.addListener((ListChangeListener<Problem>) change -> collect());
    }

    public IntegerBinding count() {
        return Bindings.size(list.getItems());
    }

    public void focus() {
        list.requestFocus();
    }

    private void collect() {
        List<Entry> entries = new ArrayList<>();
        for (Problem failure : workbench.failures) {
            entries.add(new Entry(failure, String.valueOf(failure.file().getFileName()), Optional.empty()));
        }
        for (Subject object : workbench.subjects()) {
            if (object instanceof OpenClass one && one.file().isOutside()) {
                continue;
            }
            for (Problem problem : object.current().problems()) {
                Address address = new Address(
                        object, problem.member().orElse(object instanceof OpenClass ? ModuleFile.SOURCE : ""));
                entries.add(new Entry(problem, object.file().label(), Optional.of(address)));
            }
        }
        // A class reports its own cycle, with the line.
        Graph graph = workbench.family.objectGraph();
        for (List<String> cycle : graph.cycles()) {
            String way =
                    String.join(" \u2192 ", cycle.stream().map(graph::nameOf).toList());
            Problem problem =
                    Problem.error(Path.of(""), 0, "its parents form a cycle: " + way + "; unlink one of them");
            entries.add(new Entry(
                    problem,
                    graph.nameOf(cycle.get(0)),
                    workbench.byId(cycle.get(0)).map(Address::of)));
        }
        entries.sort(Comparator.comparing((Entry entry) -> entry.problem().severity())
                .thenComparing(Entry::label));
        if (!entries.equals(list.getItems())) {
            list.getItems().setAll(entries);
        }
    }

    private static Node row(Entry entry) {
        Problem problem = entry.problem();
        Label place = Controls.rigid(
                Controls.label(entry.label() + (problem.line() > 0 ? ":" + problem.line() : ""), "object-name"));
        Label message = Controls.label(problem.message());
        message.setTooltip(new Tooltip(problem.toString()));
        return styled(new HBox(Controls.icon(problem.severity()), place, message), "row");
    }
}
