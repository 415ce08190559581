package heirloom.model.workspace;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Edit;
import heirloom.model.document.Format;
import heirloom.model.objects.Change;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.Transaction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A self-modifying object: a part is an attribute, or the free data. */
public record ObjectFormat(Workspace workspace) implements Format<PerlObject> {
    @Override
    public Path file(PerlObject object) {
        return object.file();
    }

    @Override
    public Bytes bytes(PerlObject object) {
        return object.bytes();
    }

    @Override
    public Map<String, Bytes> values(PerlObject object) {
        Map<String, Bytes> values = new HashMap<>(object.storedAttributes());
        object.freeData().ifPresent(data -> values.put(PerlObject.FREE_DATA, data));
        return values;
    }

    @Override
    public Optional<Bytes> value(PerlObject object, String name) {
        return object.member(name).map(Member::value);
    }

    @Override
    public Edit<PerlObject> setting(String description, Map<String, Optional<Bytes>> values) {
        List<Change> changes = new ArrayList<>();
        new TreeMap<>(values)
                .forEach((name, value) ->
                        changes.add(value.map(bytes -> Change.set(name, bytes)).orElseGet(() -> Change.remove(name))));
        return editOf(Change.all(description, changes));
    }

    @Override
    public Optional<Bytes> merge(Bytes original, Bytes mine, Bytes theirs) {
        return Optional.empty();
    }

    @Override
    public PerlObject parse(Path file, Bytes bytes) throws RefusedException {
        return workspace.loader().resolve(ObjectFile.parse(file, bytes));
    }

    @Override
    public PerlObject save(PerlObject original, PerlObject changed, Transaction transaction) throws RefusedException {
        return workspace.store().save(original, changed, transaction);
    }

    @Override
    public String frame(PerlObject object) {
        return ObjectInternals.frame(object);
    }

    @Override
    public PerlObject open(Path file) throws RefusedException {
        return workspace.store().open(file);
    }

    @Override
    public boolean isProgram(PerlObject object) {
        return true;
    }

    @Override
    public String extensionOf(PerlObject object, String name) {
        return ObjectInternals.extensionFor(object, name);
    }

    @Override
    public Path trustFolder(PerlObject object, Path realPath) {
        return realPath.resolveSibling("");
    }

    /** Returns a change as a step of a document. */
    public static Edit<PerlObject> editOf(Change change) {
        return new Edit<>(change.description(), object -> {
            Change.Outcome outcome = change.applyTo(object);
            return new Edit.Result<>(outcome.object(), outcome.notes());
        });
    }
}
