package heirloom.model.classes;

import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.Place;
import heirloom.model.modules.UnreadableModule;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Sub;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The methods that one class has by itself once its files have loaded, and where it may have more. */
final class ClassMethods {
    /** Made by compiled code, with no methods but for plumbing. */
    private static final Set<String> BUILT_IN = Set.of("UNIVERSAL", "Object::Pad::UNIVERSAL", "Regexp");

    final Map<String, Method> methods = new TreeMap<>(Names.ORDER);
    final List<PackageTable.Gap> gaps = new ArrayList<>();
    final List<PackageTable.Fault> faults = new ArrayList<>();
    final Set<String> roles = new LinkedHashSet<>();

    /** The parts are the package as each file that adds to it has it, the class itself first. */
    ClassMethods(PerlClass one, List<PerlClass> parts) {
        for (PerlClass part : parts) {
            PackageTable table = one.hierarchy().methodIndex().tableOf(part.module(), part.name());
            table.subs().forEach((name, sub) -> methods.computeIfAbsent(name, any -> methodOf(part, name, sub)));
            gaps.addAll(table.gaps());
            roles.addAll(table.roles);
            faults.addAll(part.equals(one) ? table.faults() : List.of());
        }
        // Object::Pad composes its roles as it compiles.
        one.roles().stream().filter(role -> one.source().heading().map(range -> !one.module().source().startsWith("package", range.start())).orElse(false)).forEach(role -> one.hierarchy().find(role).filter(found -> !found.roles().contains(one.name()) && !found.equals(one)).ifPresentOrElse(
                found -> found.declaredMethods().forEach(methods::putIfAbsent),
                () -> gaps.add(gapAt(one, one.source().offset(), "the role " + role + " was not found"))));
        one.module().stopOffset().ifPresent(offset -> gaps.add(gapAt(one, offset, "the file could not be read whole")));
    }

    /** Returns why a class may have more methods than are known, or fewer: in itself, and then in its ancestors. */
    static List<MethodListing.Gap> gapsOf(PerlClass one, boolean withFunctions) {
        Set<MethodListing.Gap> all = new LinkedHashSet<>();
        for (PerlClass ancestor : one.lineage()) {
            if (ancestor.isUncertain()) {
                ParentDoubt doubt = ancestor.doubts().get(0);
                all.add(new MethodListing.Gap(doubt.file(), doubt.line(), "the parents of " + ancestor.name() + " are uncertain: " + doubt.reason()));
            }
            ancestor.parents().stream()
                    .filter(parent -> one.hierarchy().find(parent).isEmpty() && !BUILT_IN.contains(parent))
                    .forEach(parent -> all.add(new MethodListing.Gap(ancestor.file(), lineOf(ancestor, parent), absence(one, parent))));
            ancestor.loaded().gaps.stream()
                    .filter(gap -> withFunctions || gap.scope() != PackageTable.Scope.FUNCTIONS)
                    .forEach(gap -> all.add(new MethodListing.Gap(gap.place().file().path(), gap.place().line(), gap.reason())));
        }
        return List.copyOf(all);
    }

    static MethodListing listingOf(PerlClass one) {
        Map<String, MethodListing.Row> rows = new TreeMap<>(Names.ORDER);
        for (PerlClass ancestor : one.lineage()) {
            ancestor.ownMethods().forEach((name, method) -> rows.computeIfAbsent(name, any -> new MethodListing.Row(
                    name,
                    ancestor.name(),
                    method.isImported() ? method.sub().generator() : method.home().name(),
                    method.home().file(),
                    method.line(),
                    Words.of(method.sort()))));
        }
        Map<Boolean, List<MethodListing.Row>> imported = rows.values().stream().collect(Collectors.partitioningBy(row -> row.kind().equals("import")));
        return new MethodListing(one.name(), false, gapsOf(one, false), imported.getOrDefault(false, List.of()), imported.getOrDefault(true, List.of()));
    }

    private static Method methodOf(PerlClass part, String name, InstalledSub installed) {
        Place place = installed.place();
        Optional<PerlClass> home = place.file().equals(part.module()) && place.packageName().equals(part.name()) ? Optional.of(part) : part.hierarchy().modules().classAt(place);
        Sub written = home.map(found -> found.source().subs().get(name)).filter(sub -> sub.range().equals(place.range())).orElse(null);
        Range range = home.isPresent() ? place.range() : new Range(part.source().offset(), part.source().offset());
        return new Method(home.orElse(part), written != null && written.generator().equals(installed.generator()) ? written : new Sub(name, range, installed.generator(), Optional.empty()), installed.sort(), installed.modifiers());
    }

    private static String absence(PerlClass one, String parent) {
        return one.hierarchy().unreadable(parent).map(cause -> UnreadableModule.describe(parent, cause)).orElse(parent + " was not found");
    }

    private static int lineOf(PerlClass child, String parent) {
        return child.source().declarations().isEmpty()
                ? child.line()
                : child.links().stream().filter(link -> link.parent().equals(parent)).findFirst().map(link -> child.module().lineAt(link.word().start())).orElse(child.line());
    }

    private static PackageTable.Gap gapAt(PerlClass one, int offset, String reason) {
        return new PackageTable.Gap(PackageTable.Scope.METHODS, new Place(one.module(), one.name(), new Range(offset, offset)), reason);
    }
}
