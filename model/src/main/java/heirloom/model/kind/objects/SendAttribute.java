package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.family.Transfers;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.workspace.ObjectFormat;
import java.util.List;
import java.util.Optional;

/**
 * Copies an attribute to another object.
 *
 * @param up whether that is an ancestor, which is then saved so that the source can be updated to inherit the attribute
 */
public record SendAttribute(Address source, DefinitionId to, boolean up) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> from = ObjectKind.fileOf(snapshot, source.definition());
        OpenFile<PerlObject> target = ObjectKind.fileOf(snapshot, to);
        List<Difference> differences = Transfers.copying(
                from.edited().current(), source.name(), target.edited().current());
        String title = (up ? "Move " + source.name() + " up" : "Copy " + source.name()) + " to " + target.label();
        String note =
                target.label() + " is saved, so that " + from.label() + " can then be updated to inherit the attribute";
        Rewrite<PerlObject> rewrite = new Rewrite<>(
                target,
                Preview.of(target.label(), differences, up ? List.of(note) : List.of()),
                (document, choices) ->
                        document.apply(ObjectFormat.editOf(Transfers.change(title, differences, choices))));
        return Proposal.of(title, rewrite).offering(up ? new Proposal.Offer("Move Up", true) : Proposal.Offer.APPLY);
    }

    @Override
    public Verdict judge(Snapshot snapshot) {
        String name = snapshot.graph().nameOf(to);
        Optional<Member> there = snapshot.member(new Address(to, source.name()));
        Optional<ObjectInfo> from = snapshot.kind(ObjectKind.class).object(source.definition());
        if (to.equals(source.definition())) {
            return Verdict.refused("It is there already");
        } else if (snapshot.isLocked(to)) {
            return Verdict.refused(name + " is locked");
        } else if (!up) {
            return Verdict.allowed(
                    (there.isPresent() ? "Replace " + source.name() + " in " : "Copy " + source.name() + " to ")
                            + name);
        } else if (from.filter(info -> Offer.isInheritable(info.definition(), source.name()))
                .isEmpty()) {
            return Verdict.refused("Children do not inherit " + source.prefix() + " attributes");
        } else if (snapshot.member(source)
                .filter(member -> member.status() == Member.Status.INHERITED)
                .isPresent()) {
            return Verdict.refused("It is inherited already");
        } else if (there.filter(member -> member.status() != Member.Status.OWN).isPresent()) {
            return Verdict.refused(name + " only inherits it, and could not pass an override on");
        }
        return Verdict.allowed("Move " + source.name() + " up to " + name);
    }

    @Override
    public Optional<DefinitionId> target() {
        return Optional.of(to);
    }

    @Override
    public Optional<Operation> next() {
        return up ? Optional.of(new UpdateObject(source.definition(), false)) : Optional.empty();
    }

    @Override
    public String failure(Snapshot snapshot) {
        return "Nothing was copied";
    }
}
