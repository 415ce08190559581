package heirloom.model.kind.classes;

import heirloom.model.Member;
import heirloom.model.classes.ClassAttributes;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Symbol;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Groups a class's members: attributes, public and private methods, what comes from elsewhere, and the rest. */
final class ClassOutline {
    private final PerlClass one;
    private final ClassAttributes attributes;

    /** The groups, in order. */
    private enum Part {
        ATTRIBUTES("Attributes", Symbol.GROUP),
        PUBLIC("Methods", Symbol.GROUP),
        PRIVATE("Private methods", Symbol.GROUP),
        ROLE("from ", Symbol.ROLE),
        INHERITED("from ", Symbol.INHERITED),
        IMPORTS("Imported functions", Symbol.GROUP),
        DATA("Class data", Symbol.GROUP);

        private final String title;
        private final Symbol symbol;

        Part(String title, Symbol symbol) {
            this.title = title;
            this.symbol = symbol;
        }
    }

    private record Group(Part part, String origin) {}

    ClassOutline(PerlClass one) {
        this.one = one;
        attributes = one.attributes();
    }

    List<Branch> of(List<Member> members) {
        Map<Group, List<Branch>> groups = new TreeMap<>(Comparator.comparing(Group::part)
                .thenComparingInt(group -> Math.floorMod(one.linear().indexOf(group.origin()), Integer.MAX_VALUE))
                .thenComparing(Group::origin));
        List<Branch> source = new ArrayList<>();
        for (Member member : members) {
            if (member.name().equals(ModuleFile.SOURCE)) {
                source.add(Branch.leaf(member, member.name(), Symbol.SOURCE));
            } else {
                groups.computeIfAbsent(groupOf(member), group -> new ArrayList<>())
                        .add(Branch.leaf(
                                member,
                                Names.local(member.name()),
                                symbolsOf(member).get(0)));
            }
        }
        List<Branch> rows = new ArrayList<>();
        groups.forEach((group, leaves) -> {
            leaves.sort(Comparator.comparing((Branch leaf) -> leaf.label().startsWith("_"))
                    .thenComparing(Branch::label, Names.ORDER));
            rows.add(Branch.group("", group.part().title + group.origin(), group.part().symbol, leaves));
        });
        rows.addAll(source);
        return rows;
    }

    /** Returns a member's marks, the most telling first. */
    List<Symbol> symbolsOf(Member member) {
        Optional<Method> own = ownMethod(member);
        if (own.isEmpty()) {
            return List.of(
                    member.status() == Member.Status.INHERITED
                            ? Symbol.INHERITED
                            : member.name().startsWith(PerlClass.ATTRIBUTES)
                                    ? Symbol.ATTRIBUTE
                                    : member.name().equals(ModuleFile.SOURCE) ? Symbol.SOURCE : Symbol.VARIABLE);
        }
        Method method = own.get();
        boolean wraps = method.sort() == InstalledSub.Sort.MODIFIER;
        List<Symbol> symbols = new ArrayList<>();
        if (method.isImported()) {
            symbols.add(Symbol.IMPORTED);
        } else if (attributes.isAccessor(method)) {
            symbols.add(Symbol.ATTRIBUTE);
        } else if (method.sub().isGenerated() && !wraps) {
            symbols.add(Symbol.GENERATED);
        }
        if (wraps || !method.modifiers().isEmpty()) {
            symbols.add(Symbol.WRAPPED);
        }
        if (member.status() == Member.Status.DIVERGENT && !wraps) {
            symbols.add(Symbol.OVERRIDE);
        }
        return symbols.isEmpty() ? List.of(Symbol.OWN) : symbols;
    }

    private Group groupOf(Member member) {
        Optional<Method> method = ownMethod(member);
        if (member.status() == Member.Status.INHERITED) {
            return new Group(Part.INHERITED, member.origin().orElse(""));
        } else if (method.isEmpty()) {
            return new Group(member.name().startsWith(PerlClass.ATTRIBUTES) ? Part.ATTRIBUTES : Part.DATA, "");
        } else if (method.get().isImported()) {
            return new Group(Part.IMPORTS, "");
        }
        PerlClass home = method.get().home();
        if (home.source().isRole() && !home.name().equals(one.name())) {
            return new Group(Part.ROLE, home.name());
        }
        return new Group(
                attributes.isAccessor(method.get())
                        ? Part.ATTRIBUTES
                        : method.get().sub().name().startsWith("_") ? Part.PRIVATE : Part.PUBLIC,
                "");
    }

    private Optional<Method> ownMethod(Member member) {
        return ClassInfo.methodOf(member.name())
                .filter(name -> member.status() != Member.Status.INHERITED)
                .map(one.ownMethods()::get);
    }
}
