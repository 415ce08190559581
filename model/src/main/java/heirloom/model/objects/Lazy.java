package heirloom.model.objects;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed when first asked for. Two threads may both compute it, so the supplier must be pure. */
final class Lazy<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    T get() {
        T known = value;
        if (known == null) {
            known = supplier.get();
            value = known;
        }
        return known;
    }
}
