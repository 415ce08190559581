package heirloom.model.modules.facts;

import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What one file says of one package. It does not change once the file has been read. */
public final class PackageSource {
    final List<Declaration> declarations = new ArrayList<>();
    final Map<String, Sub> subs = new TreeMap<>(Names.ORDER);
    final Map<Remark.Kind, List<Remark>> remarks = new EnumMap<>(Remark.Kind.class);
    final Set<String> parentSetters = new HashSet<>();

    Optional<Range> heading = Optional.empty();
    Optional<String> version = Optional.empty();
    Optional<Set<String>> composed = Optional.empty();
    boolean role;
    boolean c3;
    boolean hidesSubs;
    private final String name;
    private final int offset;

    PackageSource(String name, int offset) {
        this.name = name;
        this.offset = offset;
    }

    public String name() {
        return name;
    }

    /** Returns where the file first opens the package, or else first mentions it. */
    public int offset() {
        return heading.map(Range::start).orElse(offset);
    }

    /** Returns its first {@code package} statement, through the semicolon or the opening brace. */
    public Optional<Range> heading() {
        return heading;
    }

    /** Returns the declarations in the order in which Perl carries them out. */
    public List<Declaration> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    /** Returns the subs by name, sorted. */
    public Map<String, Sub> subs() {
        return Collections.unmodifiableMap(subs);
    }

    public List<Remark> remarks(Remark.Kind kind) {
        return Collections.unmodifiableList(remarks.getOrDefault(kind, List.of()));
    }

    /** Returns {@code $VERSION}, if it is a constant. */
    public Optional<String> version() {
        return version;
    }

    public boolean isRole() {
        return role;
    }

    /** Says whether a role gives this sub to its consumers. One of Object::Pad's gives only methods and accessors. */
    public boolean composes(String sub) {
        return composed.map(names -> names.contains(sub)).orElse(true);
    }

    public boolean usesC3() {
        return c3;
    }

    /** Says whether it makes or loads subs whose names cannot be read. */
    public boolean hidesSubs() {
        return hidesSubs;
    }

    /** Says whether calling this sub may change the parents of whichever class it is called for. */
    public boolean setsParents(String sub) {
        return parentSetters.contains(sub);
    }

    public boolean setsAnyParents() {
        return !parentSetters.isEmpty();
    }

    /** Says whether the file only mentions the package. */
    public boolean isEmpty() {
        return heading.isEmpty() && subs.isEmpty() && declarations.isEmpty();
    }
}
