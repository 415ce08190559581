package heirloom.model.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed when first asked for. Two threads may both compute it, so the supplier must be pure. */
public final class Lazy<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    public T get() {
        T known = value;
        if (known == null) {
            known = supplier.get();
            value = known;
        }
        return known;
    }
}
