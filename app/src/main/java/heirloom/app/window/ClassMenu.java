package heirloom.app.window;

import heirloom.app.state.Workbench;
import heirloom.model.Member;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;

/** The commands that make classes and run them. */
final class ClassMenu {
    final Command newClass;
    final Command newSubclass;
    final Command override;
    final List<Command> running;

    ClassMenu(Commands commands, BenchActions bench, Dialogs dialogs, Consumer<List<Path>> open) {
        Workbench workbench = bench.workbench();
        newClass = commands.always(
                "New Class\u2026",
                "Shortcut+Shift+A",
                () -> new NewClassForm(workbench, dialogs).show(Optional.empty(), open));
        newSubclass = commands.on(
                workbench::selectedClass,
                "New Subclass\u2026",
                "Shortcut+Shift+J",
                parent -> new NewClassForm(workbench, dialogs).show(Optional.of(parent), open));
        override = commands.on(
                () -> workbench
                        .selection
                        .get()
                        .filter(address -> address.method().isPresent()
                                && !address.subject().file().isLocked()
                                && address.member()
                                        .filter(member -> member.status() == Member.Status.INHERITED)
                                        .isPresent()),
                "Override Method",
                "Shortcut+Shift+G",
                new ClassActions(workbench, dialogs, bench.navigator())::override);
        running = List.of(
                commands.on(workbench::selectedClass, "New Instance\u2026", "F8", bench::construct),
                commands.on(
                        workbench::selectedClass, "Empty Subclass Test\u2026", "Shift+F8", bench::testEmptySubclass),
                commands.on(workbench::selectedClass, "Confirm with Perl", "Shift+F9", bench::confirm));
    }

    /** Returns those that act on a class or a method, for its context menu. */
    List<MenuItem> contextItems() {
        return Stream.concat(running.stream(), Stream.of(newSubclass, override))
                .map(Command::contextItem)
                .toList();
    }
}
