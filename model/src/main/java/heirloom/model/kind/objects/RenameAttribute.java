package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.RenameStep;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.objects.AttributeUses.Use;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.AttributeName;
import heirloom.model.objects.Change;
import heirloom.model.objects.Mention;
import heirloom.model.objects.Mention.Confidence;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Renames an attribute in every open object of its family, with its twin and its uses.
 *
 * @param name the new name, with or without the namespace
 * @param ticked the possible uses to change too, if the user has gone through them
 */
record RenameAttribute(Address subject, String name, Optional<Set<Usage>> ticked, boolean force) implements Operation {
    /** Other characters could end a string, or mean something in one. */
    private static final Pattern SAFE_NAME = Pattern.compile("[\\p{L}\\p{N}_]++(?:(?:::|[./-]++)[\\p{L}\\p{N}_]++)*+");

    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        AttributeFamily family = new AttributeFamily(snapshot, subject);
        String renamed = newName(family);
        List<Use> uses = new AttributeUses(family, family.name).find();
        List<Use> changed = uses.stream().filter(this::changes).toList();
        AttributeName spelling = AttributeName.in(family.object(family.holders.get(0)), renamed);
        RenameHazards hazards = new RenameHazards(snapshot, family, renamed, uses, changed);
        hazards.refuse(
                changed,
                use -> use.mention().isCall() && !spelling.isPlainlyCallable(),
                "Perl would not take " + Names.local(renamed) + " for the name of a sub in these calls");
        if (!force) {
            hazards.check(ticked.isPresent());
        }
        return new Planner(snapshot, family, renamed, spelling, changed).plan(uses.size() - changed.size());
    }

    @Override
    public String failure(Snapshot snapshot) {
        return subject.name() + " was not renamed";
    }

    private boolean changes(Use use) {
        return use.is(Confidence.CERTAIN)
                || (!use.isComputed()
                        && ticked.map(chosen -> chosen.contains(use.usage())).orElse(use.is(Confidence.LIKELY)));
    }

    private String newName(AttributeFamily family) throws RefusedException {
        Path file = subject.definition().file().orElse(Path.of(""));
        if (family.holders.isEmpty()) {
            throw new RefusedException(file, "there is no attribute " + subject.name());
        } else if (AttributeName.isFixed(family.name)) {
            throw new RefusedException(
                    file, family.name + " cannot be renamed: the object finds it by that name as it loads or saves");
        }
        String prefix = Names.namespace(family.name) + Names.SEPARATOR;
        String given = AttributeName.withoutTwin(name);
        String renamed = given.startsWith(prefix) ? given : prefix + given;
        if (!given.startsWith(prefix)
                && family.object(family.holders.get(0)).namespaceNames().contains(Names.namespace(given))) {
            throw new RefusedException(
                    file, "the new name must stay in " + prefix + ", or its uses would change their meaning");
        } else if (!SAFE_NAME.matcher(Names.local(renamed)).matches()) {
            throw new RefusedException(
                    file, "`" + name + "` will not do; use letters, digits and _, with - . / or :: between them");
        } else if (renamed.equals(family.name)) {
            throw new RefusedException(file, "that is its name already");
        } else if (AttributeName.isFixed(renamed)) {
            throw new RefusedException(file, "the name is taken: " + renamed + " has a part in loading or saving");
        }
        return renamed;
    }

    /** Plans the files parents first, each on what its parents will hold. */
    private record Planner(
            Snapshot snapshot, AttributeFamily family, String renamed, AttributeName spelling, List<Use> changed) {
        Proposal plan(int left) throws RefusedException {
            String description = "Rename " + family.name + " to " + renamed;
            Map<Address, List<Use>> bySite = changed.stream().collect(Collectors.groupingBy(Use::site));
            Set<DefinitionId> concerned = new HashSet<>(family.reach);
            for (Address site : bySite.keySet()) {
                concerned.add(site.definition());
                concerned.addAll(snapshot.graph().descendants(site.definition()));
            }
            FileRelatives relatives = snapshot.workspace().relatives();
            Map<DefinitionId, RenameStep.Versions> planned = new HashMap<>();
            List<FileChange> changes = new ArrayList<>();
            boolean indirect = false;
            for (DefinitionId id : family.parentsFirst(concerned)) {
                if (!family.isEditable(id)) {
                    continue;
                }
                OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, id);
                PerlObject before = file.edited().current();
                RenameStep step = new RenameStep(
                        before, relatives.refresh(before), namesIn(id), valuesIn(id, bySite), parentsOf(id, planned));
                Change.Outcome outcome = step.apply(description);
                indirect |= before.isIndirect();
                planned.put(id, new RenameStep.Versions(before, outcome.object()));
                if (!outcome.object().bytes().equals(before.bytes())) {
                    relatives.assume(outcome.object());
                    List<String> notes = changes.isEmpty() ? notes(id, left) : List.of();
                    Edit<PerlObject> edit =
                            new Edit<>(description, ignored -> new Edit.Result<>(outcome.object(), List.of()));
                    changes.add(new Rewrite<>(
                            file,
                            Preview.of(file.label(), step.differences(), notes),
                            (document, choices) -> document.apply(edit)));
                }
            }
            if (changes.isEmpty()) {
                throw new RefusedException(
                        family.object(family.holders.get(0)).file(),
                        "every object that has " + family.name + " is damaged, locked or outside what is open");
            }
            Proposal proposal = Proposal.of(description, changes);
            // An indirect file reads its parents from the disk, so it must not be saved without them.
            return indirect && changes.size() > 1 ? proposal.offering(Proposal.Offer.APPLY_AND_SAVE) : proposal;
        }

        private List<String> notes(DefinitionId first, int left) {
            List<String> notes = new ArrayList<>();
            if (left > 0) {
                notes.add(Words.count(left, "possible use") + (left == 1 ? " keeps" : " keep") + " the old name");
            }
            notes.add("descendants of " + snapshot.labelOf(first)
                    + " that are not open, and scripts that run it, are not changed");
            return notes;
        }

        private Map<String, String> namesIn(DefinitionId id) {
            return family.reach.contains(id)
                    ? Map.of(family.name, renamed, AttributeName.TWIN + family.name, AttributeName.TWIN + renamed)
                    : Map.of();
        }

        private Map<String, RenameStep.Versions> parentsOf(
                DefinitionId id, Map<DefinitionId, RenameStep.Versions> planned) {
            Map<String, RenameStep.Versions> parents = new TreeMap<>();
            for (String reference : family.object(id).parents()) {
                family.parentCalled(id, reference)
                        .map(planned::get)
                        .ifPresent(versions -> parents.put(reference, versions));
            }
            return parents;
        }

        /** A copy of a text changes as the text does where it was written. */
        private Map<String, Bytes> valuesIn(DefinitionId id, Map<Address, List<Use>> bySite) {
            Map<String, Bytes> values = new HashMap<>();
            for (String attribute : bySite.keySet().stream().map(Address::name).collect(Collectors.toSet())) {
                Bytes old = family.object(id).attributes().get(attribute);
                List<Use> uses = bySite.get(new Address(family.writerOf(id, attribute), attribute));
                if (old != null && uses != null) {
                    StringBuilder text = new StringBuilder(old.latin1());
                    for (int i = uses.size() - 1; i >= 0; i--) {
                        Mention mention = uses.get(i).mention();
                        text.replace(mention.start(), mention.end(), mention.replacement(spelling));
                    }
                    values.put(attribute, Bytes.ofLatin1(text.toString()));
                }
            }
            return values;
        }
    }
}
