package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.text.MarkedText;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Merges two objects by attribute, and an attribute that both changed by line. */
final class AttributeMerge implements FileMerge {
    private final Versions<PerlObject> objects;
    private final Surroundings surroundings;
    private final PerlObject skeleton;
    private final Map<String, Bytes> agreed = new HashMap<>();
    private final Map<String, Versions<Bytes>> conflicts = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    private AttributeMerge(Versions<PerlObject> objects, Surroundings surroundings, PerlObject skeleton) {
        this.objects = objects;
        this.surroundings = surroundings;
        this.skeleton = skeleton;
    }

    /** Refuses unless the result can be written, both with our side of each conflict and with markers. */
    static AttributeMerge of(Versions<PerlObject> objects, Surroundings surroundings) throws RefusedException {
        AttributeMerge merge = new AttributeMerge(objects, surroundings, skeleton(objects));
        merge.mergeFrame();
        objects.all().stream()
                .flatMap(object -> object.storedAttributes().keySet().stream())
                .distinct()
                .filter(name -> !BookkeepingMerge.keeps(name))
                .sorted(Names.ORDER)
                .forEach(merge::mergeAttribute);
        merge.copyInUpdates();
        merge.keepNeededNamespaces();
        if (!merge.conflicts.isEmpty()) {
            merge.marked(new MarkedText.Style(MarkedText.USUAL_SIZE, true));
        }
        return merge;
    }

    /** Returns an attribute that Perl would stop at for lack of its namespace, though it does on neither side. */
    static Optional<String> undefinedUse(PerlObject merged, Versions<PerlObject> objects) {
        List<Optional<Problem>> faults = objects.sides().stream()
                .map(side -> CheckedObject.newlyUndefined(merged, side))
                .toList();
        return faults.stream().allMatch(Optional::isPresent)
                ? faults.get(0).flatMap(Problem::member)
                : Optional.empty();
    }

    @Override
    public Map<String, Versions<Bytes>> conflicts() {
        Map<String, Versions<Bytes>> narrowed = new LinkedHashMap<>();
        conflicts.forEach((name, versions) -> narrowed.put(name, TextMerges.narrowed(name, versions)));
        return narrowed;
    }

    @Override
    public Map<String, Optional<Bytes>> incoming() {
        Map<String, Optional<Bytes>> incoming = new TreeMap<>(Names.ORDER);
        Map<String, Bytes> ours = objects.ours().orElseThrow().storedAttributes();
        Stream.concat(ours.keySet().stream(), agreed.keySet().stream())
                .filter(name -> !Frame.has(name) && !BookkeepingMerge.keeps(name) && !conflicts.containsKey(name))
                .filter(name -> !Objects.equals(ours.get(name), agreed.get(name)))
                .forEach(name -> incoming.put(name, Optional.ofNullable(agreed.get(name))));
        return incoming;
    }

    @Override
    public Optional<PerlObject> ours() {
        return objects.ours();
    }

    @Override
    public Outcome settled(Map<String, Optional<Bytes>> choices) throws RefusedException {
        PerlObject object = assemble(parts(versions -> versions.ours(), choices));
        Optional<String> use = undefinedUse(object, objects);
        if (use.isPresent()) {
            throw new RefusedException(
                    object.file(),
                    "Perl could not load the result: " + use.get() + " needs namespace " + Names.namespace(use.get())
                            + ", which would not be defined");
        }
        Outcome stamped = MergedHeader.stamp(object, objects);
        return new Outcome(
                stamped.bytes(),
                Stream.concat(notes.stream(), stamped.notes().stream()).toList());
    }

    /** The header is that of our side of each conflict, so taking ours throughout gives a sound file. */
    @Override
    public Bytes marked(MarkedText.Style wanted) throws RefusedException {
        Map<String, Bytes> ours = parts(Versions::ours, Map.of());
        Map<String, Bytes> theirs = parts(Versions::theirs, Map.of());
        Map<String, Versions<Bytes>> open = new HashMap<>(conflicts);
        // A manifest's row says which side's value was inherited, and so goes with the choice of that value.
        for (String name : BookkeepingMerge.names(objects)) {
            if (!Objects.equals(ours.get(name), theirs.get(name))) {
                open.put(
                        name,
                        new Versions<>(
                                objects.baseKnown(),
                                stored(name).base(),
                                Optional.ofNullable(ours.get(name)),
                                Optional.ofNullable(theirs.get(name))));
            }
        }
        PerlObject settled =
                surroundings.read(MergedHeader.stamp(assemble(ours), objects).bytes());
        Map<String, Bytes> missing = new HashMap<>(theirs);
        missing.keySet().removeIf(name -> ours.containsKey(name) || !open.containsKey(name));
        MarkedText.Style style =
                wanted.clearOf(objects.all().stream().map(PerlObject::bytes).toList());
        return ConflictWriter.write(splice(settled, missing, Set.of()), open, style);
    }

    @Override
    public Optional<String> whyByLine() {
        return Optional.empty();
    }

    /** Returns the side whose file the other's changes are made in: the one with changes that only its own bytes hold. */
    private static PerlObject skeleton(Versions<PerlObject> objects) throws RefusedException {
        PerlObject ours = objects.ours().orElseThrow();
        Versions<List<String>> asides =
                objects.part(object -> Optional.of(Frame.asides(object)).filter(all -> !all.isEmpty()));
        if (asides.bothChanged()) {
            throw new RefusedException(ours.file(), "both sides changed comments or code between its attributes");
        }
        Versions<String> form = objects.part(object ->
                Optional.of(object.isIndirect() + " " + object.syntax().layout().formDefiner()));
        boolean oursWillDo = asides.ours().equals(asides.theirs())
                ? form.changed().equals(form.ours())
                : asides.changed().equals(asides.ours());
        return oursWillDo ? ours : objects.theirs().orElseThrow();
    }

    private void mergeFrame() {
        Map<Header.Field, String> header = MergedHeader.values(objects);
        for (Frame part : Frame.values()) {
            Versions<Bytes> versions = objects.part(object -> Optional.of(part.of(object, header)));
            if (objects.baseKnown() && objects.base().isEmpty() && part == Frame.DATA) {
                versions = new Versions<>(true, Optional.of(Bytes.EMPTY), versions.ours(), versions.theirs());
            }
            Optional<Bytes> asSet = part == Frame.PARENT_LINES && versions.bothChanged()
                    ? Frame.mergeParentLines(versions)
                    : Optional.empty();
            if (asSet.isPresent()) {
                agreed.put(part.title, asSet.get());
            } else {
                merge(part.title, versions);
            }
        }
    }

    /** What an indirect file does not store it still has, from its parents; so that is what an override changed. */
    private void mergeAttribute(String name) {
        Versions<Bytes> stored = stored(name);
        merge(name, stored.bothChanged() ? objects.part(object -> valueIn(object, name)) : stored);
    }

    /** A parent's value counts unless the manifest shows that the parent has changed since that version. */
    private static Optional<Bytes> valueIn(PerlObject object, String name) {
        return object.syntax()
                .value(name)
                .or(() -> object.member(name)
                        .filter(member -> member.status() != Member.Status.DIVERGENT)
                        .map(Member::value));
    }

    private void merge(String name, Versions<Bytes> versions) {
        if (!versions.bothChanged()) {
            versions.changed().ifPresent(value -> agreed.put(name, value));
            return;
        }
        TextMerges.byLine(name, versions)
                .flatMap(TextMerges::clean)
                .ifPresentOrElse(value -> agreed.put(name, asSaved(name, value)), () -> conflicts.put(name, versions));
    }

    /** One side may have made the file self-contained, while the other took an update that shows only in its manifests. */
    private void copyInUpdates() {
        Optional<PerlObject> base = objects.base().filter(PerlObject::isIndirect);
        Optional<PerlObject> loading =
                objects.sides().stream().filter(PerlObject::isIndirect).findFirst();
        Optional<PerlObject> whole =
                objects.sides().stream().filter(side -> !side.isIndirect()).findFirst();
        if (base.isEmpty() || loading.isEmpty() || whole.isEmpty()) {
            return;
        }
        for (Member member : loading.get().members()) {
            String name = member.name();
            boolean untouched = whole.get()
                    .member(name)
                    .map(copy -> copy.status() == Member.Status.INHERITED)
                    .orElse(!base.get().manifests().lists(name));
            boolean updated = member.status() == Member.Status.INHERITED
                    && base.get().manifests().member(name, member.value(), "").status() != Member.Status.INHERITED;
            if (untouched && updated && !conflicts.containsKey(name)) {
                agreed.put(name, member.value());
            }
        }
    }

    /** One side may have removed a namespace that the other has begun to use. */
    private void keepNeededNamespaces() throws RefusedException {
        Map<String, Optional<Bytes>> kept = new HashMap<>();
        conflicts().forEach((name, versions) -> kept.put(name, versions.ours().or(versions::theirs)));
        Optional<String> use = undefinedUse(assemble(parts(Versions::ours, kept)), objects);
        if (use.isEmpty()) {
            return;
        }
        String namespace = Names.namespace(use.get());
        for (PerlObject side : objects.sides()) {
            Optional<Statement> definition = side.namespaces()
                    .definedAt(namespace)
                    .filter(index -> index >= 0)
                    .map(side.syntax().statements()::get)
                    .filter(statement -> !agreed.containsKey(statement.name()));
            if (definition.isPresent()) {
                agreed.put(definition.get().name(), definition.get().value());
                notes.add(definition.get().name() + " stays although one side removed it, because " + use.get()
                        + " needs it");
                keepNeededNamespaces();
                return;
            }
        }
        throw new RefusedException(skeleton.file(), "the two sides disagree about namespace " + namespace);
    }

    /** Returns every part of the merged file, given the user's choices and the side that has the other conflicts. */
    private Map<String, Bytes> parts(
            Function<Versions<Bytes>, Optional<Bytes>> side, Map<String, Optional<Bytes>> choices) {
        Map<String, Bytes> parts = new HashMap<>(agreed);
        conflicts()
                .forEach((name, versions) -> choices.getOrDefault(name, side.apply(versions))
                        .ifPresent(value -> parts.put(name, asSaved(name, value))));
        parts.putAll(new BookkeepingMerge(objects, parts, conflicts.keySet(), surroundings).merged());
        return parts;
    }

    private PerlObject assemble(Map<String, Bytes> parts) throws RefusedException {
        Map<String, Bytes> attributes = new HashMap<>(parts);
        Splices frame = new Splices();
        for (Frame part : Frame.values()) {
            frame.replace(
                    part.in(skeleton),
                    parts.getOrDefault(part.title, Bytes.EMPTY).latin1());
            attributes.remove(part.title);
        }
        PerlObject framed =
                surroundings.read(Bytes.ofLatin1(frame.applyTo(skeleton.syntax().source())));
        Map<String, Bytes> present = framed.storedAttributes();
        Set<String> removed = new HashSet<>(present.keySet());
        removed.removeAll(attributes.keySet());
        attributes.entrySet().removeIf(entry -> entry.getValue().equals(present.get(entry.getKey())));
        return splice(framed, attributes, removed);
    }

    /** Writes the {@code meta::} attributes first, as they say where the others can go. */
    private static PerlObject splice(PerlObject object, Map<String, Bytes> written, Set<String> removed)
            throws RefusedException {
        Map<String, Bytes> meta = new HashMap<>();
        Map<String, Bytes> others = new HashMap<>();
        written.forEach((name, value) -> (name.startsWith(Attributes.META) ? meta : others).put(name, value));
        return Rewriter.splice(Rewriter.splice(object, meta, Set.of()), others, removed);
    }

    private Versions<Bytes> stored(String name) {
        return objects.part(object -> object.syntax().value(name));
    }

    private Bytes asSaved(String name, Bytes value) {
        return Frame.has(name) || stored(name).sides().contains(value) ? value : skeleton.asSaved(name, value);
    }
}
