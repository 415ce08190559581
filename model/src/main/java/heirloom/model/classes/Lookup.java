package heirloom.model.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The search that Perl makes for a method.
 *
 * @param searched the classes looked in, in order, up to the one that has it
 * @param method the sub that is called, which may be an {@code AUTOLOAD}; empty for one of UNIVERSAL's, or none
 * @param result the sub as {@code Package::name}, or empty if Perl would die
 */
public record Lookup(List<String> searched, Optional<Method> method, Optional<String> result) {
    /** The methods that every class has from Perl itself. */
    public static final List<String> UNIVERSAL = List.of("DOES", "VERSION", "can", "isa");

    /** Looks in these classes, then in UNIVERSAL, and then in all of them again for AUTOLOAD. */
    static Lookup in(PerlClass asker, List<String> order, String name) {
        List<String> all = new ArrayList<>(order);
        asker.hierarchy().find("UNIVERSAL").map(PerlClass::linear).orElse(List.of("UNIVERSAL")).stream()
                .filter(one -> !order.contains(one))
                .forEach(all::add);
        for (int i = 0; i < all.size(); i++) {
            Optional<Method> method = own(asker, all.get(i), name);
            if (method.isPresent()) {
                return new Lookup(all.subList(0, i + 1), method, method.map(Method::fullName));
            } else if (all.get(i).equals("UNIVERSAL") && UNIVERSAL.contains(name)) {
                return new Lookup(all.subList(0, i + 1), method, Optional.of("UNIVERSAL::" + name));
            }
        }
        // Perl lets these two be missing, and asks no AUTOLOAD for them.
        Optional<Method> autoload = name.equals("import") || name.equals("unimport")
                ? Optional.empty()
                : all.stream()
                        .flatMap(one -> own(asker, one, "AUTOLOAD").stream())
                        .findFirst();
        return new Lookup(all, autoload, autoload.map(Method::fullName));
    }

    private static Optional<Method> own(PerlClass asker, String className, String name) {
        return Optional.ofNullable(asker.methodsIn(className).get(name));
    }
}
