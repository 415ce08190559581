package heirloom.app.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Where each command goes, by name. A dash is a line between groups, and a capital starts the name of a submenu. */
final class MenuLayout {
    static final String RECENT = "Open Recent";

    static final List<String> BAR = List.of("_File", "_Edit", "_Attribute", "Fa_mily", "_Run", "_View", "_Go", "_Help");

    private static final List<String> BENCH = names("bench.new-instance bench.empty-subclass bench.confirm");
    private static final List<String> CLASSES = join(BENCH, names("class.new-subclass class.override"));
    private static final List<String> ATTRIBUTES = names(
            "attribute.new attribute.new-namespace attribute.rename attribute.duplicate attribute.delete attribute.import attribute.export");
    private static final List<String> PARENTS = names("""
            object.new-child family.add-parent family.remove-parent class.reorder-parents object.point-parent
            object.update object.update-descendants object.make-self-contained object.make-indirect object.compare""");

    static final Map<String, List<String>> MENUS = Map.of(
            "_File", join(names("object.new class.new file.open file.open-folder"), List.of(RECENT), names("""
                    file.samples - file.save file.save-all file.save-as file.save-copy file.reload History
                    - tab.close file.close file.close-all - window.quit""")),
            "History", names("history.file history.member history.recover history.clear"),
            "_Edit", names("""
                    edit.undo edit.redo - edit.cut edit.copy edit.paste
                    - edit.find edit.replace edit.find-next edit.find-previous go.search"""),
            "_Attribute", join(ATTRIBUTES, names("- attribute.override")),
            "Fa_mily",
                    join(
                            names("go.graph Export - class.new-subclass class.override"),
                            PARENTS,
                            names(
                                    "- attribute.move-up attribute.copy-to attribute.merge attribute.revert - class.library-folders")),
            "Export", names("graph.export-svg graph.export-png graph.export-dot"),
            "_Run",
                    join(
                            names("run.function run.shell -"),
                            BENCH,
                            names("bench.confirm-library - run.stop - trust.review")),
            "_View", names("""
                    view.inherited view.inspector view.bottom - view.wrap view.dark
                    - view.larger view.smaller view.usual-size"""),
            "_Go", names("""
                    go.anything go.overview go.definition go.bracket - tab.next tab.previous
                    - go.tree go.tree-filter go.editor go.problems go.bench go.inspector"""),
            "_Help", names("help.palette help.keys - help.about"));

    static final List<String> TREE_MENU = join(
            CLASSES,
            names("run.function run.shell -"),
            ATTRIBUTES,
            names("- file.save file.reload file.close - history.file history.member"));

    static final List<String> GRAPH_MENU = join(CLASSES, PARENTS);

    static final List<Map.Entry<String, Ikon>> TOOLBAR = List.of(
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
