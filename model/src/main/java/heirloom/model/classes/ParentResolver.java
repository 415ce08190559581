package heirloom.model.classes;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.rules.Rules;
import heirloom.model.modules.syntax.FilePackages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Carries each class's declarations out in Perl's order, and fetches what they name from the library. */
final class ParentResolver {
    private static final String USUAL_COMPONENTS = "DBIx::Class";

    private static final Pattern ADDS_ITSELF =
            Pattern.compile("ISA['\"]?\\s*}\\s*[,=]\\s*\\(?\\s*(?:\\$(?:class|self|pkg|package)\\b|__PACKAGE__)");
    private static final Pattern FLAG = Pattern.compile("(?i)-\\??(?:base|isa|subclass)");

    private final Hierarchy hierarchy;
    private final Set<PerlClass> started = new HashSet<>();
    private final Set<List<Object>> missed = new HashSet<>();
    private int depth;

    ParentResolver(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    void resolve(PerlClass one) {
        if (depth > LookupOrders.DEEPEST || !started.add(one)) {
            return;
        }
        depth++;
        one.source().declarations().forEach(declaration -> apply(one, declaration));
        adoptFramework(one);
        if (one.links.isEmpty() && hierarchy.isOpened(one)) {
            guess(one);
        }
        one.parentNames = one.links.stream().map(Link::parent).toList();
        one.parents().forEach(parent -> load(parent, one));
        hierarchy.observed(one).ifPresent(seen -> seen.linear().stream().skip(1).forEach(name -> load(name, one)));
        depth--;
        for (Remark.Kind kind : List.of(Remark.Kind.ROLE, Remark.Kind.IMPORT, Remark.Kind.LOAD)) {
            one.source().remarks(kind).stream()
                    .filter(remark -> matters(remark, one))
                    .forEach(remark -> hierarchy.seek(remark.name(), one));
        }
    }

    /** What a library's module loads in turn would be most of the library, and bears on no opened class's parents. */
    private boolean matters(Remark remark, PerlClass user) {
        return remark.kind() == Remark.Kind.ROLE
                || (hierarchy.isOpened(user)
                        && (remark.kind() == Remark.Kind.IMPORT
                                || !remark.detail().isEmpty()));
    }

    private void apply(PerlClass one, Declaration declaration) {
        List<Link> links = one.links;
        String prefix = declaration.style() == Declaration.Style.COMPONENTS ? componentPrefix(one) : "";
        List<Link> named = declaration.names().stream()
                .map(word -> new Link(
                        FilePackages.canonical(
                                word.text().startsWith("+") ? word.text().substring(1) : prefix + word.text()),
                        declaration,
                        word))
                .toList();
        switch (declaration.effect()) {
            case SET -> {
                links.clear();
                links.addAll(named);
            }
            case APPEND -> links.addAll(named);
            case PREPEND -> links.addAll(0, named);
            case DEFAULT -> links.addAll(links.isEmpty() ? named : List.of());
            case APPEND_NEW -> links.addAll(onlyNew(one, named));
            case PREPEND_NEW -> links.addAll(0, reversed(onlyNew(one, reversed(named))));
            case UNKNOWN -> {}
        }
    }

    /** A module of the project's own can turn a framework on, which then gives its root and its {@code extends}. */
    private void adoptFramework(PerlClass one) {
        boolean unexplained = one.source().declarations().stream()
                .anyMatch(declaration -> declaration.doubt().equals(Declaration.UNKNOWN_EXTENDS));
        for (Remark use :
                unexplained || hierarchy.isOpened(one) ? one.source().remarks(Remark.Kind.IMPORT) : List.<Remark>of()) {
            for (Remark framework : hierarchy
                    .seek(use.name(), one)
                    .map(used -> used.source().remarks(Remark.Kind.FRAMEWORK))
                    .orElse(List.of())) {
                Word root =
                        Word.implied(framework.name() + "::Object", use.range().start());
                one.hasFramework = true;
                apply(
                        one,
                        new Declaration(
                                Declaration.Style.ROOT,
                                Declaration.Effect.DEFAULT,
                                List.of(root),
                                use.range(),
                                use.range(),
                                true,
                                ""));
            }
        }
    }

    /** A module whose import adds its own class to its user's parents is likely to do so here. It stays in doubt. */
    private void guess(PerlClass one) {
        for (Remark use : one.source().remarks(Remark.Kind.IMPORT)) {
            Optional<PerlClass> used = hierarchy.seek(use.name(), one).filter(found -> !found.equals(one));
            used.ifPresent(this::resolve);
            Optional<String> code = used.stream()
                    .flatMap(found -> lineage(found).stream())
                    .flatMap(name -> hierarchy.find(name).stream())
                    .flatMap(found -> Stream.ofNullable(found.source().subs().get("import"))
                            .map(sub -> found.source().setsParents("import") && !Rules.explain(found.name())
                                    ? new Method(found, sub).text().latin1()
                                    : ""))
                    .findFirst();
            String statement = one.module()
                    .source()
                    .substring(use.range().start(), use.range().end());
            if (code.filter(text -> ADDS_ITSELF.matcher(text).find()
                            && (FLAG.matcher(text).find()
                                    ? FLAG.matcher(statement).find()
                                    : statement.endsWith(use.name() + ";")))
                    .isPresent()) {
                Word word =
                        new Word(use.name(), use.range().start(), use.range().start(), Word.Form.IMPLIED);
                one.links.add(new Link(
                        use.name(),
                        new Declaration(
                                Declaration.Style.ROOT,
                                Declaration.Effect.APPEND,
                                List.of(word),
                                use.range(),
                                use.range(),
                                true,
                                "guessed"),
                        word));
                return;
            }
        }
    }

    /** Returns those that are no ancestor yet, nor become one through those before them. */
    private List<Link> onlyNew(PerlClass one, List<Link> named) {
        Set<String> known = new HashSet<>(lineage(one));
        List<Link> fresh = new ArrayList<>();
        for (Link link : named) {
            if (!known.contains(link.parent())) {
                fresh.add(link);
                load(link.parent(), one);
                known.addAll(hierarchy.orders.depthFirst(one.name(), List.of(link.parent())));
            }
        }
        return fresh;
    }

    private static List<Link> reversed(List<Link> links) {
        List<Link> copy = new ArrayList<>(links);
        Collections.reverse(copy);
        return copy;
    }

    /** Returns the class and its ancestors so far. */
    private List<String> lineage(PerlClass one) {
        List<String> direct = one.links.stream().map(Link::parent).toList();
        direct.forEach(parent -> load(parent, one));
        return hierarchy.orders.depthFirst(one.name(), direct);
    }

    private String componentPrefix(PerlClass one) {
        return lineage(one).stream()
                        .flatMap(name -> hierarchy.find(name).stream())
                        .flatMap(
                                found -> Stream.ofNullable(found.source().subs().get("component_base_class")))
                        .findFirst()
                        .flatMap(Sub::constant)
                        .orElse(USUAL_COMPONENTS)
                + "::";
    }

    /** A package with no file of its own is in one that its user loads, or in that of a package around it. */
    private void load(String name, PerlClass user) {
        if (hierarchy.seek(name, user).isEmpty() && missed.add(List.of(name, user.file()))) {
            List<String> places = new ArrayList<>();
            for (int end = name.lastIndexOf("::"); end > 0; end = name.lastIndexOf("::", end - 1)) {
                places.add(name.substring(0, end));
            }
            places.addAll(user.module().loaded());
            for (int i = 0; i < places.size() && hierarchy.find(name).isEmpty(); i++) {
                hierarchy.seek(places.get(i), user);
            }
        }
        hierarchy.find(name).ifPresent(this::resolve);
    }
}
