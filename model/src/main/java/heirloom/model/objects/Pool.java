package heirloom.model.objects;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;

/** Keeps one of each set of equal values, for as long as something else holds it. */
final class Pool<T> {
    private final Map<T, WeakReference<T>> known = new WeakHashMap<>();
    private final UnaryOperator<T> copy;

    /** The function makes the equal value that is kept, the first time that one is met. */
    Pool(UnaryOperator<T> copy) {
        this.copy = copy;
    }

    synchronized T intern(T value) {
        WeakReference<T> held = known.get(value);
        T shared = held == null ? null : held.get();
        if (shared == null) {
            shared = copy.apply(value);
            known.put(shared, new WeakReference<>(shared));
        }
        return shared;
    }
}
