package heirloom.app.window;

import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.model.Member;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;

/** The commands of inheritance: for every drag and drop, a way by menu and by key. */
final class FamilyMenu {
    final Menu menu = new Menu("Fa_mily");

    final Command showGraph;

    private final Workbench workbench;

    FamilyMenu(Commands commands, Relinking relinking, GraphExport export, Runnable goToGraph, ContextMenu graphMenu) {
        FamilyActions actions = relinking.objects();
        workbench = export.workbench();
        Family family = workbench.family;
        TransferActions transfers = actions.transfers;
        var withParents = object(open -> !actions.parentsOf(open).isEmpty());

        showGraph = commands.when(() -> !workbench.files.isEmpty(), "Show the Graph", "Shortcut+G", goToGraph);
        List<Command> ofObjects = List.of(
                commands.on(workbench::selectedObject, "New Child\u2026", "Shortcut+Shift+K", actions::newChild),
                commands.on(workbench::selectedSubject, "Add Parent\u2026", "Shortcut+K", relinking::addParent),
                commands.on(
                        () -> workbench
                                .selectedSubject()
                                .filter(open -> !actions.parentsOf(open).isEmpty()),
                        "Remove Parent\u2026",
                        "Shortcut+Shift+R",
                        relinking::removeParent),
                commands.on(
                        () -> workbench
                                .selectedClass()
                                .filter(open -> open.current().parents().size() > 1),
                        "Reorder Parents\u2026",
                        "Shortcut+Shift+U",
                        relinking.classes()::reorder),
                commands.on(withParents, "Point Parent at a File\u2026", "", actions::relocateParent),
                commands.on(withParents, "Update\u2026", "F7", actions::update),
                commands.on(
                        object(open -> family.graph.get().hasChildren(open.id())),
                        "Update All Descendants\u2026",
                        "Shift+F7",
                        actions::updateDescendants),
                commands.on(
                        object(open -> open.current().isIndirect()), "Make Self-Contained\u2026", "", actions::convert),
                commands.on(
                        () -> withParents.get().filter(open -> !open.current().isIndirect()),
                        "Make Indirect\u2026",
                        "",
                        actions::convert),
                commands.on(
                        object(open -> workbench.objects().size() > 1), "Compare With\u2026", "", transfers::compare));
        List<Command> ofAttributes = ofAttributes(commands, transfers);
        Menu exports = new Menu("Export");
        for (String format : List.of("svg", "png", "dot")) {
            exports.getItems()
                    .add(commands.when(
                                    export::isPossible,
                                    "Graph as " + format.toUpperCase(Locale.ROOT) + "\u2026",
                                    "",
                                    () -> export.ask(format))
                            .menuItem());
        }
        menu.getItems().addAll(showGraph.menuItem(), exports, new SeparatorMenuItem());
        ofObjects.forEach(command -> menu.getItems().add(command.menuItem()));
        menu.getItems().add(new SeparatorMenuItem());
        ofAttributes.forEach(command -> menu.getItems().add(command.menuItem()));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        commands.always("Library Folders\u2026", "", relinking.classes()::libraryFolders)
                                .menuItem());
        ofObjects.forEach(command -> graphMenu.getItems().add(command.contextItem()));
    }

    private Supplier<Optional<OpenObject>> object(Predicate<OpenObject> test) {
        return () -> workbench.selectedObject().filter(test);
    }

    private Supplier<Optional<Address>> member(Predicate<Member> test) {
        return () -> workbench
                .selection
                .get()
                .filter(address ->
                        address.isInObject() && address.member().filter(test).isPresent());
    }

    private List<Command> ofAttributes(Commands commands, TransferActions transfers) {
        var divergent = member(found -> found.status() == Member.Status.DIVERGENT);
        return List.of(
                commands.on(
                        member(found -> found.status() != Member.Status.INHERITED),
                        "Move Attribute Up\u2026",
                        "F6",
                        address -> transfers.send(address, true)),
                commands.on(
                        member(found -> true),
                        "Copy Attribute To\u2026",
                        "Shift+F6",
                        address -> transfers.send(address, false)),
                commands.on(
                        divergent, "Merge with Parent's\u2026", "", address -> transfers.againstParent(address, false)),
                commands.on(
                        divergent, "Revert to Parent's\u2026", "", address -> transfers.againstParent(address, true)));
    }
}
