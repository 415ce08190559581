package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * In a diamond, depth-first lookup reaches the shared ancestor before the second parent, so that parent's overrides
 * are never called. Only the class that makes the diamond reports it.
 *
 * <pre>{@code
 * package Animal;
 * sub speak { 'hm' }
 * package Pet;
 * our @ISA = ('Animal');
 * package Hunter;
 * our @ISA = ('Animal');
 * sub speak { 'grr' }
 * package Dog;
 * our @ISA = ('Pet', 'Hunter');
 * }</pre>
 */
final class HiddenOverrideCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "hidden-override";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        List<ClassView.Parent> parents = one.declaredParents();
        if (parents.size() < 2 || one.usesC3() || !FamilyTooDeepCheck.hasWholeOrder(one)) {
            return;
        }
        Map<String, ClassView> first = new HashMap<>();
        Map<List<String>, List<String>> hidden = new LinkedHashMap<>();
        for (ClassView ancestor : one.lineage()) {
            for (String method : ancestor.writtenMethods()) {
                ClassView winner = first.putIfAbsent(method, ancestor);
                if (winner != null
                        && ancestor.linear().contains(winner.name())
                        && !arisesAbove(one, winner, ancestor)) {
                    hidden.computeIfAbsent(List.of(winner.name(), ancestor.name()), key -> new ArrayList<>())
                            .add(method);
                }
            }
        }
        hidden.forEach((pair, methods) -> findings.warning(
                parents.get(0).offset(),
                "in this diamond, depth-first lookup finds " + pair.get(0) + " before " + pair.get(1)
                        + ", and so hides its override of "
                        + String.join(", ", methods.subList(0, Math.min(3, methods.size())))
                        + (methods.size() > 3 ? " and others" : "") + "; add `use mro 'c3'`, or reorder the parents"));
    }

    private static boolean arisesAbove(ClassView one, ClassView winner, ClassView loser) {
        return one.parents().stream()
                .flatMap(name -> one.find(name).stream())
                .filter(parent -> !parent.usesC3())
                .map(ClassView::linear)
                .anyMatch(order ->
                        order.contains(winner.name()) && order.indexOf(loser.name()) > order.indexOf(winner.name()));
    }
}
