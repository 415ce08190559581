package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Refactorings;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.AttributeName;
import heirloom.model.objects.Mention;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the uses of attributes, and renames them. A whole object has no uses but the links that the graph shows. */
final class ObjectRefactorings implements Refactorings {
    private static final Pattern IN_OBJECT = Pattern.compile("([^:]++):(\\w++::.++)");

    /** Takes a full name. Where unrelated objects have one, {@code todo:function::add} says whose is meant. */
    @Override
    public Optional<Address> resolve(Snapshot snapshot, String name) throws RefusedException {
        Matcher qualified = IN_OBJECT.matcher(name);
        boolean anywhere = !qualified.matches();
        String attribute = anywhere ? name : qualified.group(2);
        Set<DefinitionId> seen = new HashSet<>();
        List<Address> found = new ArrayList<>();
        for (ObjectInfo info : snapshot.kind(ObjectKind.class).all()) {
            if ((anywhere || info.label().equals(qualified.group(1))) && !seen.contains(info.id())) {
                List<DefinitionId> holders = new AttributeFamily(snapshot, new Address(info.id(), attribute)).holders;
                seen.addAll(holders);
                holders.stream().findFirst().ifPresent(source -> found.add(new Address(source, attribute)));
            }
        }
        if (found.size() > 1) {
            throw new RefusedException(
                    found.get(0).definition().file().orElseThrow(),
                    "unrelated objects have " + attribute + "; write "
                            + found.stream()
                                    .map(source -> snapshot.labelOf(source.definition()) + ":" + attribute)
                                    .collect(Collectors.joining(" or ")));
        }
        return found.stream().findFirst();
    }

    @Override
    public List<Usage> usages(Snapshot snapshot, Address subject) {
        return uses(snapshot, subject).map(AttributeUses.Use::usage).toList();
    }

    @Override
    public Optional<String> renamable(Snapshot snapshot, Address subject) {
        return snapshot.member(subject)
                .map(Member::name)
                .filter(name -> !AttributeName.isFixed(AttributeName.withoutTwin(name)));
    }

    @Override
    public List<Usage> presumed(Snapshot snapshot, Address subject) {
        return uses(snapshot, subject)
                .filter(use -> use.is(Mention.Confidence.LIKELY))
                .map(AttributeUses.Use::usage)
                .toList();
    }

    @Override
    public Operation rename(Address subject, String name, Optional<Set<Usage>> ticked, boolean force) {
        return new RenameAttribute(subject, name, ticked, force);
    }

    /** A name that is put together cannot be ticked, so it appears only in a rename's refusal. */
    private static Stream<AttributeUses.Use> uses(Snapshot snapshot, Address subject) {
        AttributeFamily family = new AttributeFamily(snapshot, subject);
        return family.holders.isEmpty()
                ? Stream.empty()
                : new AttributeUses(family, family.name).find().stream().filter(use -> !use.isComputed());
    }
}
