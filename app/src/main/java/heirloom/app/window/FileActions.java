package heirloom.app.window;

import heirloom.app.state.Address;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenFile;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.EditorPage;
import heirloom.app.tabs.Page;
import heirloom.app.tabs.Pages;
import heirloom.app.window.Dialogs.Choice;
import heirloom.model.runtime.PerlRefusal;
import java.util.List;
import java.util.stream.Collectors;

/** Saving, reloading and closing. Nothing unsaved is dropped without a question. */
record FileActions(Workbench workbench, Dialogs dialogs, Navigator navigator, Pages pages) {
    private static final int MOST_NAMED = 8;

    /** Saves objects in turn, and goes on only if all were saved. */
    void save(List<OpenFile<?>> objects, Runnable then) {
        if (objects.isEmpty()) {
            then.run();
            return;
        }
        OpenFile<?> object = objects.get(0);
        workbench
                .save(object)
                .then(saved -> save(objects.subList(1, objects.size()), then))
                .orElse(failure -> {
                    workbench.status.set(object.label() + " was not saved; your changes are still here");
                    Choice copy = new Choice("Save a Copy\u2026", () -> saveCopy(object));
                    String heading = object.label() + " was not saved";
                    if (failure instanceof PerlRefusal refusal) {
                        Choice[] choices = refusal.problem()
                                .member()
                                .map(name -> new Choice(
                                        "Go to Line " + refusal.lineInValue(),
                                        () -> navigator.show(
                                                new Address(object.subjects().get(0), name),
                                                refusal.lineInValue(),
                                                0,
                                                Integer.MAX_VALUE)))
                                .map(line -> new Choice[] {line, copy})
                                .orElse(new Choice[] {copy});
                        dialogs.failed(heading, failure, choices);
                    } else {
                        dialogs.failed(heading, failure, copy, new Choice("Reload", () -> reload(object)));
                    }
                });
    }

    void saveCopy(OpenFile<?> object) {
        dialogs.chooseTarget(
                        "Save a Copy",
                        String.valueOf(object.path().getFileName()).replaceFirst("(\\.pm)?$", "-copy$1"))
                .ifPresent(target -> object.saveCopy(target)
                        .then(written -> workbench.status.set("Saved a copy as " + written))
                        .orElse(failure -> dialogs.failed("The copy was not saved", failure)));
    }

    void reload(OpenFile<?> object) {
        Runnable reload = () -> workbench
                .reload(object)
                .orElse(failure -> dialogs.failed(object.label() + " was not reloaded", failure));
        if (object.document().get().isUnsaved()) {
            dialogs.ask(
                    "Reload " + object.label() + "?",
                    "Text that you are still editing stays in its tab. Every other unsaved change is dropped.",
                    new Choice("Reload", reload));
        } else {
            reload.run();
        }
    }

    void closePage(Page page) {
        if (page instanceof EditorPage editor && editor.hasDraft()) {
            OpenFile<?> object = page.address().subject().file();
            dialogs.ask(
                    "Save " + (page.address().isInObject() ? page.address().name() : object.label()) + "?",
                    "It has changes that are not saved in " + object.label() + ".",
                    new Choice("Save", () -> save(List.of(object), () -> pages.close(page))),
                    new Choice("Discard", () -> pages.close(page)));
        } else {
            pages.close(page);
        }
    }

    void closeObject(OpenFile<?> object) {
        whenSettled(List.of(object), () -> workbench.close(List.of(object)));
    }

    void closeAll() {
        whenSettled(workbench.files, () -> {
            workbench.stopLoading();
            workbench.close(List.copyOf(workbench.files));
            workbench.failures.clear();
        });
    }

    /** Goes on once each of these objects is saved, or the user has given up its changes. */
    void whenSettled(List<OpenFile<?>> objects, Runnable then) {
        List<OpenFile<?>> unsaved =
                objects.stream().filter(object -> object.unsaved().get()).toList();
        if (unsaved.isEmpty()) {
            then.run();
            return;
        }
        String names = unsaved.stream().limit(MOST_NAMED).map(OpenFile::label).collect(Collectors.joining(", "));
        dialogs.ask(
                "Save before closing?",
                "There are unsaved changes in " + names + (unsaved.size() > MOST_NAMED ? " and others." : "."),
                new Choice(unsaved.size() == 1 ? "Save" : "Save All", () -> save(unsaved, then)),
                new Choice("Discard", then));
    }
}
