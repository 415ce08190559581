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
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** The methods that one class has by itself once its files have loaded, and where it may have more. */
final class ClassMethods {
    /** Made by compiled code, with no methods but for plumbing. */
    private static final Set<String> BUILT_IN = Set.of("UNIVERSAL", "Object::Pad::UNIVERSAL", "Regexp");

    final Map<String, Method> methods = new TreeMap<>(Names.ORDER);

    /** The methods that come from files which loading the class does not load. */
    final Set<String> addedLater = new HashSet<>();

    final List<PackageTable.Gap> gaps = new ArrayList<>();
    final List<PackageTable.Fault> faults = new ArrayList<>();

    /** The parts are the package as each file that adds to it has it, the class itself first. */
    ClassMethods(PerlClass one, List<PerlClass> parts) {
        for (PerlClass part : parts) {
            PackageTable table = table(part);
            table.subs().forEach((name, sub) -> methods.computeIfAbsent(name, any -> methodOf(part, name, sub)));
            gaps.addAll(table.gaps());
            if (!table.subs().isEmpty() && !ParentLoading.loads(one, part.module())) {
                table.subs().keySet().stream()
                        .filter(name -> !table(one).subs().containsKey(name))
                        .forEach(addedLater::add);
                gaps.add(gapAt(
                        part,
                        part.source().offset(),
                        "this adds to " + one.name() + ", once something has loaded this file"));
            }
            faults.addAll(part.equals(one) ? table.faults() : List.of());
        }
        // Object::Pad composes its roles with keywords of its own, which the evaluator does not see.
        if (one.source()
                .heading()
                .filter(range -> !one.module().source().startsWith("package", range.start()))
                .isPresent()) {
            one.declaredMethods().forEach(methods::putIfAbsent);
            one.roles().stream()
                    .filter(role -> one.hierarchy().find(role).isEmpty())
                    .forEach(
                            role -> gaps.add(gapAt(one, one.source().offset(), "the role " + role + " was not found")));
        }
        if (one.source().hidesSubs()) {
            gaps.add(gapAt(one, one.source().offset(), "it declares subs with keywords that are not known"));
        }
        if (!table(one).framework().isEmpty()
                && !table(one).isRole()
                && one.parents().isEmpty()) {
            gaps.add(gapAt(
                    one, one.source().offset(), table(one).framework() + " gives it a root class that was not read"));
        }
        for (Link link : one.source().declarations().isEmpty() ? List.<Link>of() : one.links()) {
            if (!ParentLoading.isLoaded(one, link)) {
                gaps.add(gapAt(
                        one,
                        link.word().start(),
                        "nothing here loads " + link.parent()
                                + ", so its methods are there only once something else has"));
            }
        }
        one.module().stopOffset().ifPresent(offset -> gaps.add(gapAt(one, offset, "the file could not be read whole")));
    }

    /** Returns why a class may have more methods than are known, or fewer: in itself, and then in its ancestors. */
    static List<MethodListing.Gap> gapsOf(PerlClass one, boolean withFunctions) {
        Set<MethodListing.Gap> all = new LinkedHashSet<>();
        for (PerlClass ancestor : one.lineage()) {
            if (ancestor.isUncertain()) {
                ParentDoubt doubt = ancestor.doubts().get(0);
                all.add(new MethodListing.Gap(
                        doubt.file(),
                        doubt.line(),
                        "the parents of " + ancestor.name() + " are uncertain: " + doubt.reason()));
            }
            ancestor.parents().stream()
                    .filter(parent -> one.hierarchy().find(parent).isEmpty() && !BUILT_IN.contains(parent))
                    .forEach(parent -> all.add(
                            new MethodListing.Gap(ancestor.file(), lineOf(ancestor, parent), absence(one, parent))));
            all.addAll(ancestor.ownGaps(withFunctions));
        }
        return List.copyOf(all);
    }

    static MethodListing listingOf(PerlClass one) {
        Set<String> loaded = ParentLoading.loadedWith(one);
        BiPredicate<PerlClass, String> there = (owner, name) ->
                loaded.contains(owner.name()) && !owner.loaded().addedLater.contains(name);
        Map<String, MethodListing.Row> rows = rowsOf(one, there);
        Map<Boolean, List<MethodListing.Row>> imported =
                rows.values().stream().collect(Collectors.partitioningBy(ClassMethods::isImport));
        List<MethodListing.Row> unloaded = rowsOf(one, (owner, name) -> true).values().stream()
                .filter(row -> !row.equals(rows.get(row.name())) && !isImport(row))
                .toList();
        return new MethodListing(
                one.name(),
                false,
                gapsOf(one, false),
                imported.getOrDefault(false, List.of()),
                imported.getOrDefault(true, List.of()),
                unloaded);
    }

    private static boolean isImport(MethodListing.Row row) {
        return row.kind().equals(Observation.IMPORT);
    }

    private static Map<String, MethodListing.Row> rowsOf(PerlClass one, BiPredicate<PerlClass, String> wanted) {
        Map<String, MethodListing.Row> rows = new TreeMap<>(Names.ORDER);
        one.lineage()
                .forEach(ancestor -> ancestor.ownMethods()
                        .forEach((name, method) -> rows.computeIfAbsent(
                                name,
                                any -> !wanted.test(ancestor, name)
                                        ? null
                                        : new MethodListing.Row(
                                                name,
                                                ancestor.name(),
                                                method.isImported()
                                                        ? method.sub().generator()
                                                        : method.home().name(),
                                                method.home().file(),
                                                method.line(),
                                                Words.of(method.sort())))));
        return rows;
    }

    private static PackageTable table(PerlClass part) {
        return part.hierarchy().methodIndex().tableOf(part.module(), part.name());
    }

    private static Method methodOf(PerlClass part, String name, InstalledSub installed) {
        Place place = installed.place();
        Optional<PerlClass> home =
                place.file().equals(part.module()) && place.packageName().equals(part.name())
                        ? Optional.of(part)
                        : part.hierarchy().modules().classAt(place);
        Sub written = home.map(found -> found.source().subs().get(name))
                .filter(sub -> sub.range().equals(place.range()))
                .orElse(null);
        Range range = home.isPresent()
                ? place.range()
                : new Range(part.source().offset(), part.source().offset());
        return new Method(
                home.orElse(part),
                written != null && written.generator().equals(installed.generator())
                        ? written
                        : new Sub(name, range, installed.generator(), Optional.empty()),
                installed.sort(),
                installed.modifiers());
    }

    private static String absence(PerlClass one, String parent) {
        return one.hierarchy()
                .unreadable(parent)
                .map(cause -> UnreadableModule.describe(parent, cause))
                .orElse(parent + " was not found");
    }

    private static int lineOf(PerlClass child, String parent) {
        return child.source().declarations().isEmpty()
                ? child.line()
                : child.links().stream()
                        .filter(link -> link.parent().equals(parent))
                        .findFirst()
                        .map(link -> child.module().lineAt(link.word().start()))
                        .orElse(child.line());
    }

    private static PackageTable.Gap gapAt(PerlClass one, int offset, String reason) {
        return new PackageTable.Gap(
                PackageTable.Scope.METHODS, new Place(one.module(), one.name(), new Range(offset, offset)), reason);
    }
}
