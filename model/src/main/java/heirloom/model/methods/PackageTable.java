package heirloom.model.methods;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Value;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What one file's loading does to one package. Only that loading changes it. */
public final class PackageTable {
    public final String name;

    /** The options of each attribute, for a subclass or a consumer to build on. */
    public final Map<String, Attribute> attributes = new LinkedHashMap<>();

    /** The methods that a role asks of its consumer. */
    public final Set<String> required = new LinkedHashSet<>();

    /** The modifiers that a role applies to its consumer. */
    public final List<InstalledSub.Modifier> modifiers = new ArrayList<>();

    /** The roles that have been composed into it, theirs included. */
    public final Set<String> roles = new LinkedHashSet<>();

    /** What rules remember from one call to another. */
    public final Map<String, Value> notes = new HashMap<>();

    final Map<String, InstalledSub> subs = new TreeMap<>(Names.ORDER);

    /** Subs that were removed after calls of them had been compiled. */
    final Map<String, Code> removed = new HashMap<>();

    /** The subs that only code which may not run has made. */
    final Map<String, Place> doubtful = new HashMap<>();

    final List<Gap> gaps = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();
    private String framework = "";

    /**
     * Something that may make or remove subs, and was not followed.
     *
     * @param scope what it could have made
     */
    public record Gap(Scope scope, Place place, String reason) {}

    /** What a gap could hide. */
    public enum Scope {
        METHODS,
        /** Subs that an importer makes, and that a module for cleaning would remove. */
        IMPORTS,
        /** Nothing but a library's named functions. */
        FUNCTIONS
    }

    /** A reason for which Perl would refuse to load the package. The code is that of the check that reports it. */
    public record Fault(String code, Place place, String message) {}

    /** One {@code has}. */
    public record Attribute(Map<String, Value> options, Place place) {}

    public PackageTable(String name) {
        this.name = name;
    }

    public Map<String, InstalledSub> subs() {
        return Collections.unmodifiableMap(subs);
    }

    public List<Gap> gaps() {
        List<Gap> all = new ArrayList<>(gaps);
        new TreeMap<>(doubtful)
                .forEach((sub, place) -> all.add(new Gap(
                        Objects.requireNonNull(subs.get(sub)).sort() == InstalledSub.Sort.IMPORT
                                ? Scope.FUNCTIONS
                                : Scope.METHODS,
                        place,
                        "`" + sub + "` depends on a condition")));
        return all;
    }

    public List<Fault> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** Returns the module that gives meaning to its {@code has}, such as {@code Moo::Role}; or the empty string. */
    public String framework() {
        return framework;
    }

    public void setFramework(String module) {
        framework = module;
    }

    public boolean isRole() {
        return framework.contains("Role");
    }

    public void put(String sub, InstalledSub installed) {
        subs.put(sub, installed);
        doubtful.remove(sub);
    }

    public void remove(String sub) {
        Optional.ofNullable(subs.remove(sub)).ifPresent(old -> removed.put(sub, old.code()));
        doubtful.remove(sub);
    }

    public void addGap(Gap gap) {
        if (gaps.stream().noneMatch(known -> known.place().equals(gap.place()) && known.scope() == gap.scope())) {
            gaps.add(gap);
        }
    }

    /** Drops the gaps that could hide only what has now been cleaned away: the imports before an offset. */
    public void forgetImportsBefore(int offset) {
        gaps.removeIf(gap -> gap.scope() != Scope.METHODS && gap.place().range().start() < offset);
    }

    public void addFault(Fault fault) {
        faults.add(fault);
    }

    /** Wraps a method of its own, or else adds one that wraps the inherited. */
    public void wrap(String method, InstalledSub.Modifier modifier) {
        InstalledSub own = subs.get(method);
        InstalledSub wrapped = own != null
                ? own
                : new InstalledSub(
                        new Code(name, method, Code.OPAQUE),
                        InstalledSub.Sort.MODIFIER,
                        modifier.word(),
                        modifier.place(),
                        List.of());
        put(method, wrapped.wrappedBy(modifier));
    }
}
