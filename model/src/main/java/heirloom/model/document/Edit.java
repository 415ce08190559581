package heirloom.model.document;

import heirloom.model.RefusedException;
import heirloom.model.classes.ParentEdit;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import java.util.List;

/** One step to undo, for any kind of file. */
public record Edit<T>(String description, Step<T> step) {
    /** Gives the changed version, or refuses. */
    public interface Step<T> {
        Result<T> take(T version) throws RefusedException;
    }

    /** A changed version, and what the user might not expect of it. */
    public record Result<T>(T version, List<String> notes) {}

    public static Edit<PerlObject> of(Change change) {
        return new Edit<>(change.description(), object -> {
            Change.Outcome outcome = change.applyTo(object);
            return new Result<>(outcome.object(), outcome.notes());
        });
    }

    public static Edit<ModuleFile> of(ParentEdit edit) {
        return new Edit<>(edit.description(), file -> new Result<>(edit.applyTo(file), List.of()));
    }
}
