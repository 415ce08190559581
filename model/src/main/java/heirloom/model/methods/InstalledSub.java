package heirloom.model.methods;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * One sub in a package's symbol table.
 *
 * @param generator what made it, such as {@code has}; empty if it is written out
 * @param place its text, or the statement that made it
 * @param modifiers those that wrap it, in the order in which they were applied
 */
public record InstalledSub(Code code, Sort sort, String generator, Place place, List<Modifier> modifiers) {
    /** How a sub came to be there. */
    public enum Sort {
        METHOD,
        ACCESSOR,
        DELEGATION,
        CONSTANT,
        GENERATED,
        /** It wraps an inherited method. */
        MODIFIER,
        /** A function of another package's. */
        IMPORT
    }

    /** A {@code before}, {@code after}, {@code around}, {@code override} or {@code augment}. */
    public record Modifier(String word, Value method, Place place) {}

    InstalledSub wrappedBy(Modifier modifier) {
        return new InstalledSub(
                code,
                sort,
                generator,
                place,
                Stream.concat(modifiers.stream(), Stream.of(modifier)).toList());
    }
}
