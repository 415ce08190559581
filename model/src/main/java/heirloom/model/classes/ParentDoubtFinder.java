package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.UnreadableModule;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds every reason that a class's parents might not be those that were read. */
final class ParentDoubtFinder {
    private static final Pattern FLAG = Pattern.compile("[\\s'\"(]-[a-zA-Z]");
    private static final int MOST_STEPS = 2;

    /** What {@link #adopts} has answered, for each depth. Nearly every module uses the same few others. */
    private final List<Map<PerlClass, Boolean>> adopters = Stream.<Map<PerlClass, Boolean>>generate(
                    ConcurrentHashMap::new)
            .limit(MOST_STEPS + 1)
            .toList();

    List<ParentDoubt> of(PerlClass one) {
        List<ParentDoubt> doubts = new ArrayList<>();
        ModuleFile module = one.module();
        one.source().declarations().stream()
                .filter(declaration -> !declaration.doubt().isEmpty())
                .filter(declaration -> !one.hierarchy().resolved(one).hasFramework
                        || !declaration.doubt().equals(Declaration.UNKNOWN_EXTENDS))
                .forEach(declaration -> doubts.add(at(module, declaration.statement(), declaration.doubt())));
        module.stop()
                .ifPresent(stop ->
                        doubts.add(new ParentDoubt(stop.file(), stop.line(), "the file could not be read whole")));
        for (Remark use : one.source().remarks(Remark.Kind.IMPORT)) {
            if (mayAdopt(one, use, 0)) {
                doubts.add(at(module, use.range(), use.name() + " can change the parents of its user"));
            } else if (!Rules.explain(use.name())) {
                one.hierarchy()
                        .unreadable(use.name())
                        .ifPresent(refusal -> doubts.add(at(
                                module,
                                use.range(),
                                "a module that it uses might change them, and "
                                        + UnreadableModule.describe(use.name(), refusal))));
            }
        }
        for (Remark call : one.source().remarks(Remark.Kind.CLASS_CALL)) {
            if (!Rules.explain(call.name()) && setsParents(one, call.name())) {
                doubts.add(at(module, call.range(), "`" + call.name() + "` can change them"));
            }
        }
        for (PerlClass part : one.hierarchy().partsOf(one.name())) {
            if (!part.equals(one)
                    && !part.module().isNamedFor(one.name())
                    && !part.module().isScript()
                    && !one.name().equals("main")) {
                part.source()
                        .declarations()
                        .forEach(declaration -> doubts.add(at(
                                part.module(), declaration.statement(), "another file changes them, if it is loaded")));
            }
        }
        return doubts;
    }

    /** Says whether a {@code use} runs code that can set its user's parents. */
    private boolean mayAdopt(PerlClass user, Remark use, int depth) {
        Optional<PerlClass> found = user.hierarchy().find(use.name());
        if (depth > MOST_STEPS || found.isEmpty() || Rules.explain(use.name())) {
            return false;
        }
        PerlClass used = found.get();
        return adopters.get(depth).computeIfAbsent(used, key -> adopts(used, depth))
                || (used.source().setsAnyParents() && hasFlag(user, use));
    }

    /** Says whether a module's {@code import} can set its user's parents, whatever it is given. */
    private boolean adopts(PerlClass used, int depth) {
        if (used.source().setsParents("import") || setsParents(used, "import")) {
            return true;
        }
        // It may have been given a parent in the same way, and with that an import.
        return declared(used, "import").isEmpty()
                && used.source().remarks(Remark.Kind.IMPORT).stream()
                        .anyMatch(inner -> mayAdopt(used, inner, depth + 1));
    }

    private static boolean hasFlag(PerlClass user, Remark use) {
        return FLAG.matcher(user.module().source())
                .region(use.range().start(), use.range().end())
                .find();
    }

    /** Mojo::Base's own import does nothing unless it is given a flag, which its rule reads. */
    private static boolean setsParents(PerlClass one, String method) {
        return declared(one, method).stream()
                .anyMatch(found -> found.home().source().setsParents(method)
                        && !Rules.explain(found.home().name()));
    }

    private static ParentDoubt at(ModuleFile module, Range range, String reason) {
        return new ParentDoubt(module.path(), module.lineAt(range.start()), reason);
    }

    private static Optional<Method> declared(PerlClass one, String method) {
        return one.lineage().stream()
                .flatMap(each -> Stream.ofNullable(each.declaredMethods().get(method)))
                .findFirst();
    }
}
