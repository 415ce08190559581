package heirloom.app.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Where each command goes, by name. A dash is a line between groups, and a capital starts the name of a submenu. */
final class MenuLayout {
    static final String RECENT = "Open Recent";

    static final List<String> BAR =
            List.of("_File", "_Edit", "_Attribute", "Fa_mily", "Gra_ph", "_Run", "_View", "_Go", "_Help");

    private static final List<String> BENCH = names("bench.new-instance bench.empty-subclass bench.confirm");
    private static final List<String> CLASSES = join(BENCH, names("class.new-subclass class.override class.move-up"));
    private static final List<String> ATTRIBUTES = names(
            "attribute.new attribute.new-namespace attribute.rename attribute.duplicate attribute.delete attribute.import attribute.export");
    private static final List<String> LINKS =
            names("family.add-parent family.remove-parent class.reorder-parents family.add-role family.remove-role");
    private static final List<String> REPAIRS = names("object.locate-parent object.point-parent object.merge-parents");
    private static final List<String> UPDATES = names("object.update object.update-descendants");
    private static final List<String> FORMS = names("object.make-self-contained object.make-indirect");

    static final Map<String, List<String>> MENUS = Map.ofEntries(
            Map.entry(
                    "_File",
                    join(names("object.new class.new file.open file.open-folder"), List.of(RECENT), names("""
                    file.samples - file.save file.save-all file.save-as file.save-copy file.reload History Git
                    - tab.close file.close file.close-all - window.quit"""))),
            Map.entry("Git", names("git.setup git.undo-setup - file.finish-merge")),
            Map.entry("History", names("history.file history.member history.recover history.forget history.clear")),
            Map.entry("_Edit", names("""
                    edit.undo edit.redo - edit.cut edit.copy edit.paste - edit.complete edit.describe edit.comment
                    - edit.find edit.replace edit.find-next edit.find-previous go.search - edit.usages edit.rename problem.fix""")),
            Map.entry("_Attribute", join(ATTRIBUTES, names("""
                    - attribute.override attribute.merge attribute.revert - attribute.move-up attribute.copy-to
                    - attribute.derived"""))),
            Map.entry(
                    "Fa_mily",
                    join(
                            names("object.new-child class.new-subclass -"),
                            LINKS,
                            names("Repair -"),
                            UPDATES,
                            names("object.compare Convert - class.override class.move-up - class.library-folders"))),
            Map.entry("Repair", REPAIRS),
            Map.entry("Convert", FORMS),
            Map.entry("Gra_ph", names("""
                    go.graph - graph.focus graph.widen graph.narrow graph.overview - graph.members graph.children graph.unfold-all
                    - graph.shared-roots graph.roles graph.implied graph.minimap - Export""")),
            Map.entry("Export", names("graph.export-svg graph.export-png graph.export-dot")),
            Map.entry(
                    "_Run",
                    join(
                            names("run.function run.shell -"),
                            BENCH,
                            names("bench.confirm-library - run.stop - trust.review"))),
            Map.entry("_View", names("""
                    view.by-inheritance view.inherited view.bookkeeping - view.inspector view.bottom - view.wrap view.formatted view.dark
                    - view.larger view.smaller view.usual-size""")),
            Map.entry("_Go", names("""
                    go.back go.forward - go.anything go.overview go.definition go.overridden go.overriders go.link go.line go.heading go.bracket - tab.next tab.previous
                    Pane""")),
            Map.entry("Pane", names("go.tree go.tree-filter go.editor go.problems go.bench go.inspector")),
            Map.entry("_Help", names("help.palette help.keys - help.about")));

    static final List<String> TREE_MENU = join(
            names("graph.focus -"),
            CLASSES,
            names("run.function run.shell -"),
            ATTRIBUTES,
            names("- edit.usages edit.rename - file.save file.reload file.close - history.file history.member"));

    static final List<String> GRAPH_MENU = join(
            names("graph.focus graph.members graph.children graph.overview -"),
            CLASSES,
            names("object.new-child"),
            LINKS,
            REPAIRS,
            UPDATES,
            FORMS,
            names("object.compare"));

    static final List<Map.Entry<String, Ikon>> TOOLBAR = List.of(
            Map.entry("go.back", Feather.ARROW_LEFT),
            Map.entry("go.forward", Feather.ARROW_RIGHT),
            Map.entry("file.open", Feather.FOLDER),
            Map.entry("file.save", Feather.SAVE),
            Map.entry("edit.undo", Feather.CORNER_UP_LEFT),
            Map.entry("edit.redo", Feather.CORNER_UP_RIGHT),
            Map.entry("attribute.new", Feather.FILE_PLUS),
            Map.entry("run.function", Feather.PLAY),
            Map.entry("run.shell", Feather.TERMINAL),
            Map.entry("go.graph", Feather.SHARE_2));

    private MenuLayout() {}

    private static List<String> names(String text) {
        return List.of(text.split("\\s+"));
    }

    @SafeVarargs
    private static List<String> join(List<String>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }
}
