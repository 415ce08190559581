package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.AttributeTableRewrite;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A plan as it is put together: the attributes that the object is to have, and what to tell the user. */
final class PlanBuilder {
    private static final String DEFINITION = "meta::type::";
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[\\p{Cntrl}!\"#$&'()*;<>?@\\[\\\\\\]`{|}]|^[-~]");

    private final String description;
    private final PerlObject object;
    private final Set<String> stored;
    private final Map<String, Bytes> target;
    private final Bookkeeping books;
    private boolean partial;
    private final List<Difference> entries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    PlanBuilder(String description, PerlObject object) {
        this.description = description;
        this.object = object;
        this.stored = object.storedAttributes().keySet();
        this.target = new HashMap<>(object.attributes());
        this.books = new Bookkeeping(target);
    }

    boolean isStored(String name) {
        return stored.contains(name);
    }

    void put(String name, Bytes value) {
        target.put(name, value);
    }

    void note(String note) {
        notes.add(note);
    }

    void add(Difference entry) {
        entries.add(entry);
        Optional<Bytes> value = switch (entry.type()) {
            case ADDED, CHANGED, REMOVED -> entry.theirs();
            case CONFLICT, KEPT -> entry.mine();
        };
        target.compute(entry.name(), (name, old) -> value.orElse(null));
    }

    /** Lists attributes that a new child has from its parent. */
    void describe(Set<String> names, String parent) {
        names.stream()
                .filter(name -> !name.startsWith(Bookkeeping.PARENT))
                .forEach(name -> entries.add(new Difference(
                        Difference.Type.ADDED,
                        name,
                        parent,
                        Optional.empty(),
                        Optional.ofNullable(target.get(name)),
                        "",
                        "")));
    }

    void record(String reference, Offer offer) {
        books.record(reference, offer);
    }

    void forget(String reference) {
        books.forget(reference);
    }

    /** Leaves a parent one name and one manifest. */
    void rename(ObjectParent parent, String reference, Optional<String> identity) {
        Bytes manifest = MergedManifest.text(object, parent);
        boolean listed = parent.names().stream().anyMatch(name -> target.containsKey(Bookkeeping.PARENT + name));
        // The new name comes first, or the record of the last update would go with the last old one.
        books.identify(reference, identity);
        parent.names().stream().filter(name -> !name.equals(reference)).forEach(books::forget);
        if (listed) {
            target.put(Bookkeeping.PARENT + reference, manifest);
        }
    }

    /** Takes in the offers, and finishes in the form that the object has. */
    Plan take(OfferCollector collector) throws RefusedException {
        List<Difference> decided = new Reconciliation(object, collector.parents(), collector.offers).entries();
        Set<String> removed = decided.stream()
                .filter(entry -> entry.type() == Difference.Type.REMOVED)
                .map(Difference::name)
                .collect(Collectors.toSet());
        Set<String> inUse = stored.stream()
                .filter(name -> !removed.contains(name))
                .map(Names::namespace)
                .collect(Collectors.toSet());
        for (Difference entry : decided) {
            boolean needed = entry.type() == Difference.Type.REMOVED
                    && entry.mine().isPresent()
                    && entry.name().startsWith(DEFINITION)
                    && inUse.contains(entry.name().substring(DEFINITION.length()));
            add(
                    needed
                            ? new Difference(
                                    Difference.Type.KEPT,
                                    entry.name(),
                                    entry.source(),
                                    entry.mine(),
                                    entry.theirs(),
                                    "",
                                    "dropped there, but its namespace is in use here")
                            : entry);
        }
        Map<String, LoadedParent> parents = new LinkedHashMap<>(collector.existing());
        collector.offers.forEach((reference, offer) -> {
            record(reference, offer);
            LoadedParent parent = new LoadedParent(reference, Optional.of(offer.parent()), "");
            parents.put(reference, parent);
            if (collector.isReplaced(parent)) {
                note("parent " + reference + " was another object; "
                        + offer.parent().file() + " is accepted in its place");
            }
        });
        Set<String> aliases = collector.parents().stream()
                .filter(parent -> collector.missing.containsKey(parent.name()))
                .flatMap(parent -> parent.otherNames().stream())
                .collect(Collectors.toSet());
        collector.missing.forEach((reference, reason) -> {
            partial = true;
            if (!aliases.contains(reference)) {
                note("parent " + reference + " is missing, and was left out: " + reason);
            }
            // Its manifest and identity are kept as the other parent has them, so that it can be found again later.
            if (collector.identities.containsKey(reference)) {
                books.identify(reference, Optional.of(collector.identities.get(reference)));
            }
            collector.offers.values().stream()
                    .map(offer -> offer.values().get(Bookkeeping.PARENT + reference))
                    .filter(Objects::nonNull)
                    .forEach(manifest -> target.putIfAbsent(Bookkeeping.PARENT + reference, manifest));
            parents.putIfAbsent(reference, new LoadedParent(reference, Optional.empty(), reason));
        });
        notes.addAll(SourceNotes.of(collector.sources()));
        boolean asked = target.containsKey(Bookkeeping.SAVE_INDIRECT)
                && object.parents().isEmpty();
        if (asked) {
            // A root may have the setting without effect. Gaining a parent must not turn its file indirect unasked.
            target.remove(Bookkeeping.SAVE_INDIRECT);
        }
        return build(object.isIndirect(), parents);
    }

    /** Finishes in the given form, and has the object's own next save keep to it. */
    Plan finish(boolean indirect, Map<String, LoadedParent> parents) throws RefusedException {
        if (indirect && !object.isIndirect()) {
            if (target.entrySet().stream()
                    .noneMatch(entry -> entry.getKey().contains("function::")
                            && entry.getValue().latin1().contains("save-indirect"))) {
                throw new RefusedException(
                        object.file(), "its runtime is from before there were indirect files; update it first");
            }
            target.put(Bookkeeping.SAVE_INDIRECT, Bytes.ofUtf8("1"));
        } else if (!indirect
                && (object.isIndirect()
                        || !target.keySet().equals(object.attributes().keySet()))) {
            target.remove(Bookkeeping.SAVE_INDIRECT);
        }
        return build(indirect, parents);
    }

    private Plan build(boolean indirect, Map<String, LoadedParent> parents) throws RefusedException {
        List<LoadedParent> loaded = new ArrayList<>();
        for (LoadedParent parent : parents.values()) {
            boolean isNew = !object.parents().contains(parent.reference());
            if (isNew || (indirect && !object.isIndirect())) {
                checkReference(parent, indirect);
            }
            loaded.add(parent);
        }
        loaded.sort(Comparator.comparing(LoadedParent::reference, Names.ORDER));
        if (indirect) {
            admitLoaded(loaded);
        }
        boolean newHead = entries.stream()
                .anyMatch(entry -> entry.name().equals(Bookkeeping.PRELUDE) && entry.type() == Difference.Type.CHANGED);
        return new Plan(
                description,
                List.copyOf(entries),
                List.copyOf(notes),
                partial,
                new AttributeTableRewrite(object, target, indirect ? loaded : List.of(), newHead));
    }

    /** An indirect file cannot lack what a parent has, so the plan lists whatever it is going to load. */
    private void admitLoaded(List<LoadedParent> parents) {
        Map<String, Difference> loaded = new HashMap<>();
        for (LoadedParent parent : parents) {
            AttributeTableRewrite.suppliedBy(parent).forEach((name, value) -> {
                if (!target.containsKey(name) && !Bookkeeping.keeps(name)) {
                    Optional<Bytes> mine =
                            Optional.ofNullable(object.attributes().get(name));
                    Difference.Type kind = mine.isEmpty()
                            ? Difference.Type.ADDED
                            : mine.get().equals(value) ? Difference.Type.KEPT : Difference.Type.CHANGED;
                    String remark = "an indirect file loads all that this parent has";
                    loaded.put(
                            name, new Difference(kind, name, parent.reference(), mine, Optional.of(value), "", remark));
                }
            });
        }
        entries.removeIf(entry -> loaded.containsKey(entry.name()));
        // They stay out of the target, so that the file does not store them.
        entries.addAll(loaded.values());
        entries.sort(Comparator.comparing(Difference::name, Names.ORDER));
    }

    /** Objects from other roots give a parent's name to a shell. */
    private void checkReference(LoadedParent parent, boolean indirect) throws RefusedException {
        String reference = parent.reference();
        boolean shell = !AttributeTableRewrite.needsNoShell(target);
        Optional<Problem> obstacle = parent.object().flatMap(ObjectInternals::obstacle);
        if (indirect && obstacle.isPresent()) {
            throw new RefusedException(
                    object.file(),
                    "an indirect file needs all its parents, and " + reference + " cannot be read in full: "
                            + obstacle.get().message());
        } else if (indirect && parent.object().isEmpty()) {
            throw new RefusedException(
                    object.file(), "an indirect file needs all its parents, and " + reference + " is missing");
        } else if (reference.chars().anyMatch(Character::isISOControl)
                || (shell && (SHELL_SYNTAX.matcher(reference).find() || (indirect && reference.contains(" "))))) {
            throw new RefusedException(
                    object.file(),
                    "the object would give the path " + reference
                            + " to a shell, which would misread it; rename or move the parent");
        } else if (shell && reference.contains(" ")) {
            note("the object's own update cannot reach a path with a space; use Heirloom's");
        } else if (shell && indirect && reference.startsWith(".")) {
            note("it looks for " + reference
                    + " from the current folder, so run it from its own, or put the parent on PATH and link it again");
        }
    }
}
