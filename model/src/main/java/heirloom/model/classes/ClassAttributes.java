package heirloom.model.classes;

import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The attributes that a class declares itself, with {@code has} or {@code field}. */
public final class ClassAttributes {
    /** What frameworks generate for their own use. */
    private static final Set<String> PLUMBING = Set.of("META", "DOES", "import", "can");

    private static final Set<String> NO_STATE = Set.of("constant", "a glob");

    private final PerlClass owner;
    private final Map<String, Range> declared = new LinkedHashMap<>();

    ClassAttributes(PerlClass owner) {
        this.owner = owner;
        owner.hierarchy()
                .methodIndex()
                .tableOf(owner.module(), owner.name())
                .attributes
                .forEach((name, attribute) -> {
                    if (attribute.place().file().equals(owner.module())
                            && attribute.place().packageName().equals(owner.name())) {
                        declared.put(name, attribute.place().range());
                    }
                });
        owner.source().remarks(Remark.Kind.FIELD).forEach(field -> declared.put(field.name(), field.range()));
    }

    /** Says whether a method stands for an attribute: it is its accessor, and not a helper such as its predicate. */
    public boolean isAccessor(Method method) {
        if (method.sort() != InstalledSub.Sort.ACCESSOR
                || PLUMBING.contains(method.sub().name())
                || NO_STATE.contains(method.sub().generator())) {
            return false;
        }
        return declared.keySet().stream()
                        .anyMatch(name -> stem(name).equals(method.sub().name()))
                || !method.home().equals(owner)
                || !declared.containsValue(method.sub().range());
    }

    /** Returns those that have no accessor of their own name, each with its declaration. */
    Map<String, Range> withoutAccessor() {
        Map<String, Range> rest = new LinkedHashMap<>(declared);
        rest.keySet()
                .removeIf(name -> Optional.ofNullable(owner.ownMethods().get(stem(name)))
                        .filter(this::isAccessor)
                        .isPresent());
        return rest;
    }

    private static String stem(String name) {
        return name.replaceFirst("^[$@%]_?", "");
    }
}
