package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.Problem.Severity;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What is wrong with a class. Where the source does not show enough to be sure, it says nothing. */
final class ClassCheck {
    /** Made by compiled code, so that no file declares them. */
    private static final Set<String> BUILT_IN = Set.of("UNIVERSAL", "Object::Pad::UNIVERSAL", "Regexp");

    private final PerlClass one;
    private final Hierarchy hierarchy;
    private final List<Problem> problems = new ArrayList<>();

    ClassCheck(PerlClass one) {
        this.one = one;
        this.hierarchy = one.hierarchy();
    }

    List<Problem> problems() {
        if (one.module().packages().get(0).equals(one.source())) {
            one.module().stop().ifPresent(problems::add);
        }
        remarks(Remark.Kind.ONE_ARGUMENT_BLESS)
                .forEach(bless -> add(
                        Severity.WARNING,
                        bless.range(),
                        "`bless` with one argument always makes a " + one.name()
                                + ", even for a subclass; give it the class as a second argument"));
        remarks(Remark.Kind.LEXICAL_ISA)
                .forEach(isa -> add(
                        Severity.WARNING,
                        isa.range(),
                        "`my @ISA` is a private variable, which method lookup never sees; write `our @ISA`"));
        if (!one.source().declarations().isEmpty()) {
            parents();
        }
        remarks(Remark.Kind.SUPER_CALL).forEach(this::superCall);
        autoload();
        Stream.concat(remarks(Remark.Kind.IMPORT).stream(), remarks(Remark.Kind.LOAD).stream())
                .forEach(this::version);
        problems.sort(Comparator.comparingInt(Problem::line));
        return List.copyOf(problems);
    }

    private void parents() {
        for (Link link : one.links()) {
            if (hierarchy.find(link.parent()).isEmpty() && !BUILT_IN.contains(link.parent()) && !one.isUncertain()) {
                add(
                        Severity.WARNING,
                        link,
                        "parent " + link.parent()
                                + " was not found; install it, or add its folder to the library folders");
            }
        }
        Optional<Link> cyclic = one.links().stream()
                .filter(link -> hierarchy
                        .find(link.parent())
                        .filter(parent -> parent.linear().contains(one.name()))
                        .isPresent())
                .findFirst();
        if (cyclic.isPresent()) {
            add(
                    Severity.ERROR,
                    cyclic.get(),
                    one.name() + " inherits from itself by way of "
                            + cyclic.get().parent() + ", a cycle; remove one of the links");
        } else if (one.links().isEmpty()) {
            return;
        } else if (one.linear().size() > LookupOrders.DEEPEST
                && hierarchy.orders.levelsAbove(one.name()) > LookupOrders.DEEPEST) {
            add(Severity.ERROR, one.links().get(0), "the family is deeper than the limit of " + LookupOrders.DEEPEST);
        } else if (one.usesC3()
                && hierarchy.orders.c3(one.name(), one.parents()).isEmpty()) {
            add(
                    Severity.ERROR,
                    one.links().get(0),
                    "no C3 order is consistent with the parents' own; list each class before its ancestors, in the same order everywhere");
        } else if (!one.usesC3() && one.links().size() > 1) {
            diamond();
        }
    }

    private void diamond() {
        Map<String, PerlClass> first = new HashMap<>();
        Map<List<String>, List<String>> hidden = new LinkedHashMap<>();
        for (PerlClass ancestor : one.lineage()) {
            for (String method : ancestor.ownMethods().keySet()) {
                PerlClass winner = first.putIfAbsent(method, ancestor);
                if (winner != null && ancestor.linear().contains(winner.name()) && !arisesAbove(winner, ancestor)) {
                    hidden.computeIfAbsent(List.of(winner.name(), ancestor.name()), key -> new ArrayList<>())
                            .add(method);
                }
            }
        }
        hidden.forEach((pair, methods) -> add(
                Severity.WARNING,
                one.links().get(0),
                "in this diamond, depth-first lookup finds " + pair.get(0) + " before " + pair.get(1)
                        + ", and so hides its override of "
                        + String.join(", ", methods.subList(0, Math.min(3, methods.size())))
                        + (methods.size() > 3 ? " and others" : "") + "; add `use mro 'c3'`, or reorder the parents"));
    }

    private boolean arisesAbove(PerlClass winner, PerlClass loser) {
        return one.parents().stream()
                .flatMap(name -> hierarchy.find(name).stream())
                .filter(parent -> !parent.usesC3())
                .map(PerlClass::linear)
                .anyMatch(order ->
                        order.contains(winner.name()) && order.indexOf(loser.name()) > order.indexOf(winner.name()));
    }

    private void superCall(Remark call) {
        boolean guarded = one.module().source().contains("SUPER::" + call.name() + "'")
                || one.module().source().contains("SUPER::" + call.name() + "\"");
        boolean optional = call.name().equals("import") || call.name().equals("unimport");
        if (!guarded
                && !optional
                && !one.source().isRole()
                && one.lookUpSuper(call.name()).result().isEmpty()
                && isKnownWhole()
                && one.lineage().stream().skip(1).noneMatch(ancestor -> mayHave(ancestor, call.name()))) {
            add(
                    Severity.WARNING,
                    call.range(),
                    "no ancestor of " + one.name() + " has `" + call.name()
                            + "` for SUPER:: to call; add the parent that has it, or remove the call");
        }
    }

    private void autoload() {
        Sub autoload = one.source().subs().get("AUTOLOAD");
        if (autoload != null
                && !autoload.isGenerated()
                && isKnownWhole()
                && one.definitions("DESTROY").isEmpty()
                && !new Method(one, autoload).text().latin1().contains("DESTROY")
                && one.lineage().stream()
                        .anyMatch(ancestor ->
                                !ancestor.source().remarks(Remark.Kind.BLESS).isEmpty())) {
            add(
                    Severity.WARNING,
                    autoload.range(),
                    "with no DESTROY, Perl calls AUTOLOAD whenever an object goes; add `sub DESTROY {}`");
        }
    }

    private void version(Remark use) {
        hierarchy
                .find(use.name())
                .filter(used -> !use.detail().isEmpty() && !used.ownMethods().containsKey("VERSION"))
                .ifPresent(used -> {
                    Optional<String> has = used.source().version();
                    if (has.isPresent()
                            ? VersionOrder.isBefore(has.get(), use.detail())
                            : !used.module().source().contains("VERSION")) {
                        add(
                                Severity.ERROR,
                                use.range(),
                                "this asks for " + use.name() + " " + use.detail() + ", which "
                                        + has.map(version -> "is only at " + version)
                                                .orElse("has no $VERSION") + "; upgrade it, or ask for less");
                    }
                });
    }

    private boolean isKnownWhole() {
        return one.lineage().size() == one.linear().size()
                && one.lineage().stream()
                        .noneMatch(ancestor -> ancestor.isUncertain()
                                || ancestor.roles().stream()
                                        .anyMatch(role -> hierarchy.find(role).isEmpty()));
    }

    /** Says whether a class might have a method that is not among its subs: from compiled code, say, or an import. */
    private boolean mayHave(PerlClass ancestor, String method) {
        String source = ancestor.module().source();
        return ancestor.source().hidesSubs()
                || source.contains("XSLoader")
                || source.contains("DynaLoader")
                || ancestor.source().remarks(Remark.Kind.IMPORT).stream()
                        .anyMatch(use -> source.substring(
                                                use.range().start(), use.range().end())
                                        .contains(method)
                                || installs(use.name()))
                || !ancestor.source().remarks(Remark.Kind.CLASS_CALL).isEmpty();
    }

    private boolean installs(String module) {
        return Character.isUpperCase(module.charAt(0))
                && hierarchy
                        .find(module)
                        .map(used -> used.source().hidesSubs()
                                && used.ownMethods().containsKey("import")
                                && !module.equals("Exporter"))
                        .orElse(true);
    }

    private List<Remark> remarks(Remark.Kind kind) {
        return one.source().remarks(kind);
    }

    private void add(Severity severity, Link link, String message) {
        add(severity, new Range(link.word().start(), link.word().end()), message);
    }

    private void add(Severity severity, Range range, String message) {
        problems.add(new Problem(
                severity, one.file(), one.module().lineAt(range.start()), Optional.of(ModuleFile.SOURCE), message));
    }
}
