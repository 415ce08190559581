package heirloom.model.objects;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One thing as the two sides of a merge have it, and as it was before either changed it. Each may have none.
 *
 * @param baseKnown false where there is no telling who changed what, which is not the same as the base having none
 */
public record Versions<T>(boolean baseKnown, Optional<T> base, Optional<T> ours, Optional<T> theirs) {
    /** Says whether the sides differ, and neither is known to have left it alone. */
    boolean bothChanged() {
        return !ours.equals(theirs) && !(baseKnown && (ours.equals(base) || theirs.equals(base)));
    }

    /** Returns that of the side that changed it; or ours, if both did. */
    Optional<T> changed() {
        return baseKnown && ours.equals(base) ? theirs : ours;
    }

    /** Returns the versions of some part of the thing. */
    <U> Versions<U> part(Function<T, Optional<U>> part) {
        return new Versions<>(baseKnown, base.flatMap(part), ours.flatMap(part), theirs.flatMap(part));
    }

    /** Returns the versions that there are: ours, theirs, and the base. */
    List<T> all() {
        return Stream.of(ours, theirs, base).flatMap(Optional::stream).toList();
    }

    /** Returns those of the two sides. */
    List<T> sides() {
        return Stream.of(ours, theirs).flatMap(Optional::stream).toList();
    }
}
