package heirloom.app.window;

import heirloom.app.state.Address;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.EditorPage;
import heirloom.app.tabs.Pages;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Takes the user from one place to another. */
final class Navigation implements Navigator {
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final Supplier<Pages> pages;

    /** The pages need a navigator themselves, and so come later. */
    Navigation(Workbench workbench, Dialogs dialogs, Supplier<Pages> pages) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.pages = pages;
    }

    @Override
    public void show(Address address) {
        if (address.name().isEmpty() || !(address.subject() instanceof OpenClass subject)) {
            pages.get().open(address);
        } else if (address.method().isPresent()) {
            subject.current()
                    .lookUp(address.method().get())
                    .method()
                    .ifPresentOrElse(
                            this::showMethod,
                            () -> workbench.status.set(
                                    address.method().get() + " is built into Perl, and has no source"));
        } else {
            show(
                    address,
                    subject.current()
                            .lineOf(Names.local(address.name()))
                            .orElse(subject.current().line()),
                    0,
                    0);
        }
    }

    @Override
    public void show(Address address, int line, int start, int end) {
        if (pages.get().open(address) instanceof EditorPage page) {
            page.editor().ifPresent(editor -> editor.select(line, start, end));
        }
    }

    @Override
    public void showClass(PerlClass one) {
        workbench.classes.withOpen(one, open -> show(Address.of(open)));
    }

    @Override
    public void showMethod(Method method) {
        workbench.classes.withOpen(
                method.home(),
                home -> show(new Address(home, PerlClass.METHODS + method.sub().name()), method.line(), 0, 0));
    }

    @Override
    public void showLine(Path file, int line) {
        workbench.classes.hierarchy.get().classesIn(file).stream()
                .reduce((first, second) -> second.line() <= line ? second : first)
                .ifPresent(one -> workbench.classes.withOpen(
                        one, open -> show(new Address(open, ModuleFile.SOURCE), line, 0, 0)));
    }

    @Override
    public void showInParent(Address address, String parent) {
        workbench.parentFile(address.object(), parent).then(file -> {
            if (file.isEmpty()) {
                dialogs.ask(
                        "Parent " + parent + " was not found",
                        "It is not beside " + address.object().label() + ", on PATH, or among the open objects."
                                + " Open its file, and Heirloom will know it by its identity.");
                return;
            }
            workbench.open(
                    List.of(file.get()),
                    opened -> opened.subjects().forEach(subject -> {
                        Address same = new Address(subject, address.name());
                        show(same.member().isPresent() ? same : Address.of(subject));
                    }));
        });
    }
}
