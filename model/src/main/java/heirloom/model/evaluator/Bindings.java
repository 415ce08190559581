package heirloom.model.evaluator;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lexical variables in scope, newest first. */
record Bindings(
        String name,
        @Nullable Container container,
        @Nullable Bindings outer) {
    static final Bindings NONE = new Bindings("", null, null);

    Bindings with(String variable, Container storage) {
        return new Bindings(variable, storage, this);
    }

    Optional<Container> find(String variable) {
        for (Bindings each = this; each != null; each = each.outer) {
            if (each.name.equals(variable)) {
                return Optional.ofNullable(each.container);
            }
        }
        return Optional.empty();
    }
}
