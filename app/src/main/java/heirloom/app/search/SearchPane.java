package heirloom.app.search;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.LatestTask;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.OpenFile;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.PatternField;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.modules.ModuleFile;
import heirloom.model.text.LineSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** Searches the values of every open object as one types, unsaved text included. */
public final class SearchPane extends BorderPane {
    private static final int MOST_RESULTS = 2000;
    private static final int CONTEXT = 40;

    private final Workbench workbench;
    private final PatternField query = Controls.growing(new PatternField("Search in all open files"));
    private final CheckBox inherited = Controls.rigid(new CheckBox("Inherited too"));
    private final Label count = Controls.rigid(Controls.label("", Css.QUIET, "find-count"));
    private final Label placeholder = Controls.label("", Css.QUIET);
    private final ListView<Result> list;
    private final LatestTask jobs = new LatestTask();

    private record Result(Address address, LineSearch.Hit hit) {}

    private record Source(Subject object, List<Member> members, Map<String, Bytes> drafts) {}

    public SearchPane(Workbench workbench, Navigator navigator) {
        this.workbench = workbench;
        list = Controls.list(
                SearchPane::row,
                result -> navigator.show(
                        result.address(),
                        result.hit().line(),
                        result.hit().start(),
                        result.hit().end()));
        list.setId("results");
        list.setAccessibleText("Search results");
        list.setPlaceholder(placeholder);
        setTop(styled(new HBox(query, inherited, count), Css.BAR));
        setCenter(list);

        Runnable soon = Controls.debounced(150, this::search);
        query.text().setId("search");
        query.onChange(soon);
        query.text().setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                list.getSelectionModel().selectFirst();
                list.requestFocus();
                event.consume();
            }
        });
        inherited.setSelected(true);
        inherited.selectedProperty().addListener((observable, old, selected) -> soon.run());
        workbench.onChange(() -> soon.run());
        search();
    }

    public void focus() {
        query.focus();
    }

    private void search() {
        Optional<Pattern> pattern = query.pattern();
        if (pattern.isEmpty()) {
            jobs.cancel();
            show(List.of(), query.complaint(), "Type to search every value. Double-click a result to go there.");
            return;
        }
        List<Source> sources = workbench.files.stream()
                .sorted(Comparator.comparing(OpenFile::label))
                .flatMap(file -> file.subjects().stream().limit(1))
                .map(SearchPane::source)
                .toList();
        boolean all = inherited.isSelected();
        count.setText("Searching\u2026");
        jobs.run(() -> results(sources, pattern.get(), all))
                .then(found -> show(
                        found,
                        found.size() < MOST_RESULTS
                                ? Workbench.count(found.size(), "line")
                                : "First " + MOST_RESULTS + " lines",
                        "No line matches."))
                .orElse(failure -> show(List.of(), "", "The pattern is too complex for these lines."));
    }

    private void show(List<Result> results, String summary, String whenEmpty) {
        if (!results.equals(list.getItems())) {
            list.getItems().setAll(results);
        }
        count.setText(summary);
        placeholder.setText(whenEmpty);
    }

    /** A module is searched once, as a whole, whatever classes it has. */
    private static Source source(Subject object) {
        Map<String, Bytes> drafts = new HashMap<>();
        object.file()
                .drafts()
                .forEach((name, draft) -> draft.snapshot().value().ifPresent(value -> drafts.put(name, value)));
        return new Source(
                object,
                object instanceof OpenClass
                        ? object.current().member(ModuleFile.SOURCE).stream().toList()
                        : object.current().members(),
                drafts);
    }

    /** Inherited copies come after everything else, as they repeat their parent's lines. */
    private static List<Result> results(List<Source> sources, Pattern pattern, boolean all) {
        List<Result> results = new ArrayList<>();
        // Siblings share the values that they inherit.
        IdentityHashMap<Bytes, List<LineSearch.Hit>> searched = new IdentityHashMap<>();
        for (boolean copies : all ? List.of(false, true) : List.of(false)) {
            for (Source source : sources) {
                for (Member member : source.members()) {
                    if (results.size() >= MOST_RESULTS || Thread.currentThread().isInterrupted()) {
                        return results.subList(0, Math.min(results.size(), MOST_RESULTS));
                    } else if ((member.status() == Member.Status.INHERITED) == copies) {
                        Address address = new Address(source.object(), member.name());
                        searched.computeIfAbsent(
                                        source.drafts().getOrDefault(member.name(), member.value()),
                                        value -> LineSearch.in(value, pattern))
                                .forEach(hit -> results.add(new Result(address, hit)));
                    }
                }
            }
        }
        return results;
    }

    private static Node row(Result result) {
        LineSearch.Hit hit = result.hit();
        String text = hit.text();
        int from = Math.max(0, hit.start() - CONTEXT);
        int end = Math.min(hit.end(), hit.start() + 2 * CONTEXT);
        HBox line = new HBox(
                Controls.rigid(code((from > 0 ? "\u2026" : "")
                        + text.substring(from, hit.start()).stripLeading())),
                Controls.rigid(styled(code(text.substring(hit.start(), end)), "match")),
                code(text.substring(end, Math.min(text.length(), end + 4 * CONTEXT))));
        line.setAlignment(Pos.CENTER_LEFT);
        Address address = result.address();
        return styled(
                new HBox(
                        Controls.icon(address),
                        Controls.rigid(Controls.label(address.subject().file().label(), "object-name")),
                        Controls.rigid(Controls.label(
                                (address.isInObject() ? address.name() + ":" : "line ") + hit.line(), Css.QUIET)),
                        line),
                "row");
    }

    private static Label code(String text) {
        return Controls.label(text.replaceAll("\\p{Cntrl}", " "), Css.CODE);
    }
}
