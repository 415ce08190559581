package heirloom.model.usages;

import heirloom.model.Problem;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the library's modules that the open files load have to do with a method's name. */
final class ForeignModules {
    private final String name;
    private final List<PerlClass> loaded;
    private final List<PerlClass> owners;
    private final Function<ModuleFile, CodeTokens> tokens;

    ForeignModules(Sight sight, MethodFamily family, Function<ModuleFile, CodeTokens> tokens) {
        this.name = family.name;
        this.tokens = tokens;
        loaded = sight.loadedClasses(tokens).stream()
                .filter(one -> !family.has(one) && !sight.isInside(one.module()))
                .toList();
        owners = loaded.stream()
                .filter(one -> one.lineage().stream()
                        .anyMatch(above -> above.module().source().contains(name)
                                && family.methodIn(above).isPresent()))
                .filter(one -> !one.constructors().isEmpty())
                .toList();
    }

    boolean answers(String className) {
        return owners.stream().anyMatch(one -> one.name().equals(className));
    }

    /** A module may return objects of a class that is out of sight, and its text then shows their methods. */
    Optional<PerlClass> namesake() {
        Pattern call = Pattern.compile("->" + Pattern.quote(name) + "\\b");
        return Stream.concat(
                        owners.stream(),
                        strangers()
                                .filter(one ->
                                        call.matcher(one.module().source()).find()))
                .findFirst();
    }

    /** Returns their calls that none of their own classes explains, and that may be made on the family's objects. */
    List<Problem> calls() {
        return strangers()
                .filter(any -> owners.isEmpty())
                .map(PerlClass::module)
                .distinct()
                .filter(file -> file.source().contains(name))
                .map(tokens)
                .flatMap(code -> IntStream.range(0, code.size())
                        .filter(i -> code.is(i, Token.Kind.WORD) && code.is(i, name) && code.is(i - 1, "->"))
                        .filter(i -> Receiver.before(code, i - 1).sort() == Receiver.Sort.UNKNOWN)
                        .limit(1)
                        .mapToObj(i -> code.hazardAt(i, "a module outside what was opened may call it")))
                .toList();
    }

    /** Pragmas, Carp, Exporter and the modules for testing are loaded everywhere, and have objects only for themselves. */
    private Stream<PerlClass> strangers() {
        return loaded.stream()
                .filter(one -> !name.startsWith("_") && !one.name().matches("Test2?::.*|Carp|Exporter|[a-z].*"));
    }
}
