package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Remark;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A class in the shape that the tree shows. An override counts as divergent. */
final class ClassMembers {
    private static final String EXTENSION = ".pm";
    private static final Set<String> PLUMBING = Set.of("@ISA", "@EXPORT", "@EXPORT_OK", "%EXPORT_TAGS", "$AUTOLOAD");

    private ClassMembers() {}

    static List<Member> of(PerlClass one) {
        Map<String, Member> members = new TreeMap<>(Names.ORDER);
        Stream<List<Member>> bequests = one.isObserved()
                ? one.linear().stream().skip(1).map(owner -> bequest(owner, one.methodsIn(owner)))
                : one.lineage().stream().skip(1).map(PerlClass::bequest);
        bequests.forEach(bequest -> bequest.forEach(member -> members.putIfAbsent(member.name(), member)));
        for (String name : Lookup.UNIVERSAL) {
            members.putIfAbsent(
                    PerlClass.METHODS + name,
                    new Member(
                            PerlClass.METHODS + name,
                            Bytes.EMPTY,
                            Member.Status.INHERITED,
                            Optional.of("UNIVERSAL"),
                            EXTENSION));
        }
        one.ownMethods().forEach((name, method) -> {
            Optional<Member> hidden = Optional.ofNullable(members.remove(PerlClass.METHODS + name));
            members.put(
                    method.memberName(),
                    new Member(
                            method.memberName(),
                            method.text(),
                            hidden.isPresent() ? Member.Status.DIVERGENT : Member.Status.OWN,
                            hidden.flatMap(Member::origin),
                            EXTENSION));
        });
        Bytes source = one.module().bytes();
        data(one)
                .forEach(variable -> members.putIfAbsent(
                        PerlClass.DATA + variable.name(),
                        own(
                                PerlClass.DATA + variable.name(),
                                source.slice(
                                        variable.range().start(),
                                        variable.range().end()))));
        one.attributes()
                .withoutAccessor()
                .forEach((name, range) -> members.put(
                        PerlClass.ATTRIBUTES + name,
                        own(PerlClass.ATTRIBUTES + name, source.slice(range.start(), range.end()))));
        members.put(ModuleFile.SOURCE, own(ModuleFile.SOURCE, source));
        return List.copyOf(members.values());
    }

    /** Made once for each class, and shared by all its descendants. */
    static List<Member> bequest(PerlClass one) {
        return bequest(one.name(), one.ownMethods());
    }

    private static List<Member> bequest(String owner, Map<String, Method> methods) {
        Optional<String> origin = Optional.of(owner);
        return methods.values().stream()
                .filter(method -> !method.isImported())
                .map(method -> new Member(
                        PerlClass.METHODS + method.sub().name(),
                        method.text(),
                        Member.Status.INHERITED,
                        origin,
                        EXTENSION))
                .toList();
    }

    static Stream<Remark> data(PerlClass one) {
        return Stream.of(Remark.Kind.PACKAGE_VARIABLE, Remark.Kind.LEXICAL)
                .flatMap(kind -> one.source().remarks(kind).stream())
                .filter(variable -> !PLUMBING.contains(variable.name()));
    }

    private static Member own(String name, Bytes value) {
        return new Member(name, value, Member.Status.OWN, Optional.empty(), EXTENSION);
    }
}
