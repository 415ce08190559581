package heirloom.model.usages;

import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.methods.InstalledSub;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The classes and roles that must agree on a method's name: those that have it, or call it on themselves, and are
 * joined by inheritance or composition.
 */
final class MethodFamily {
    final String name;
    private final Sight sight;
    private final Map<PerlClass, Set<PerlClass>> givers = new LinkedHashMap<>();
    private final Map<String, String> leaders = new HashMap<>();
    private final Set<String> defined = new HashSet<>();
    private final String own;

    /** The users are the packages that call it on themselves, wrap it or require it. */
    MethodFamily(Sight sight, PerlClass subject, String name, Set<PerlClass> users) {
        this.sight = sight;
        this.name = name;
        Stream.concat(sight.hierarchy().classes().stream(), Stream.of(subject))
                .flatMap(one -> sight.givers(one).stream())
                .forEach(one -> givers.computeIfAbsent(one, sight::givers));
        Set<PerlClass> definers = givers.keySet().stream()
                .filter(one -> methodIn(one).isPresent())
                .collect(Collectors.toSet());
        givers.forEach((one, above) -> above.stream()
                .filter(giver -> definers.contains(giver) || users.contains(giver))
                .forEach(giver -> join(one, giver)));
        definers.forEach(one -> methodIn(one).ifPresent(method -> join(one, method.home())));
        definers.stream()
                .filter(one -> methodIn(one).orElseThrow().sort() != InstalledSub.Sort.MODIFIER)
                .forEach(one -> defined.add(leaderOf(one)));
        own = leaderOf(subject);
    }

    boolean has(PerlClass one) {
        return leaderOf(one).equals(own);
    }

    /** Says whether a class has an unrelated method of the same name. */
    boolean isRival(PerlClass one) {
        return !has(one) && defined.contains(leaderOf(one));
    }

    List<PerlClass> members() {
        return givers.keySet().stream().filter(this::has).toList();
    }

    /** Returns the members with all their ancestors and roles. */
    Set<PerlClass> relatives() {
        return members().stream()
                .flatMap(one -> sight.givers(one).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    List<Method> definitions() {
        return members().stream()
                .flatMap(one -> methodIn(one).stream())
                .filter(method -> method.sort() != InstalledSub.Sort.MODIFIER)
                .distinct()
                .toList();
    }

    List<Method> rivalDefinitions() {
        return givers.keySet().stream()
                .filter(this::isRival)
                .flatMap(one -> methodIn(one).stream())
                .distinct()
                .toList();
    }

    /** Returns the method as a package has it by itself. */
    Optional<Method> methodIn(PerlClass one) {
        Optional<Method> written =
                Optional.ofNullable(one.source().subs().get(name)).map(sub -> new Method(one, sub));
        return written.filter(method -> !method.sub().isGenerated())
                .or(() -> Optional.ofNullable(one.ownMethods().get(name)).filter(method -> !method.isImported()))
                .or(() -> written);
    }

    private void join(PerlClass one, PerlClass other) {
        String first = leaderOf(one);
        String second = leaderOf(other);
        if (!first.equals(second)) {
            leaders.put(first, second);
        }
    }

    /** The parts of a package in several modules are one; the packages of two scripts are not. */
    private String leaderOf(PerlClass one) {
        boolean local = one.name().equals("main")
                || sight.hierarchy().find(one.name()).orElse(one).module().isScript();
        String key = local ? one.name() + " " + one.file() : one.name();
        for (String next = leaders.get(key); next != null; next = leaders.get(key)) {
            key = next;
        }
        return key;
    }
}
