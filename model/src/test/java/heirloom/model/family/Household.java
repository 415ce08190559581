package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The engine at work in one folder, which is on the search path as it is for {@link Fixtures#perl}. */
record Household(Fixtures files, Workspace workspace) {
    Household(Path folder) {
        this(new Fixtures(folder), new Workspace(List.of(folder), folder, folder.resolve(".git")));
    }

    Inheritance engine() {
        return new Inheritance(workspace.relatives());
    }

    PerlObject open(String name) throws RefusedException {
        return workspace.store().open(files.path(name));
    }

    void child(String parent, String name, boolean indirect) throws RefusedException {
        Plan plan = engine().child(open(parent), files.path(name), indirect);
        SafeFile.write(
                plan.object().file(),
                plan.change(Map.of()).applyTo(plan.object()).object().bytes(),
                SafeFile.Access.PROGRAM);
    }

    Plan link(String name, String parent) throws RefusedException {
        return engine().link(open(name), open(parent));
    }

    Plan update(String name) throws RefusedException {
        return engine().update(open(name));
    }

    PerlObject apply(Plan plan) throws RefusedException {
        return edit(plan.object().file(), plan.change(Map.of()));
    }

    PerlObject apply(Plan plan, Difference.Side side) throws RefusedException {
        return edit(plan.object().file(), plan.change(plan.favouring(side)));
    }

    void set(String name, String attribute, String value) throws RefusedException {
        edit(files.path(name), Change.set(attribute, Bytes.ofUtf8(value)));
    }

    PerlObject edit(Path file, Change change) throws RefusedException {
        return workspace.store().edit(file, object -> change).object();
    }
}
