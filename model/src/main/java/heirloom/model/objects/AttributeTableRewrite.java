package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectFile.IndirectLine;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A change of family: the object takes on a whole new table of attributes, and its file follows, head and indirect
 * lines included. Statements whose values stay keep their bytes, unless the file changes between the two forms.
 *
 * @param target every attribute that the object is to have
 * @param parents those to load at each run, in order; none for a self-contained file
 * @param refreshHead whether {@code bootstrap::initialization} is new to the object, and so replaces the prelude
 */
public record AttributeTableRewrite(
        PerlObject base, Map<String, Bytes> target, List<LoadedParent> parents, boolean refreshHead) {
    private static final List<String> RUNTIME =
            List.of(Attributes.PRELUDE, "function::save", "function::serialize", "internal_function::internal::main");
    private static final Pattern INTERPOLATED = Pattern.compile("[$@\\\\`]");

    /** Keeps a compact copy of the target, as an update of a folder holds a plan for every object at once. */
    public AttributeTableRewrite {
        target = AttributeTable.copyOf(target);
    }

    /** Returns this as a change, which applies only to the version that it was planned on. */
    public Change asChange(String description, List<String> notes) {
        return Change.whole(description, object -> {
            if (!object.bytes().equals(base.bytes())) {
                throw new RefusedException(object.file(), "it has changed since this was planned; try again");
            }
            return new Change.Outcome(apply(), notes);
        });
    }

    /** Returns a copy for another file. It keeps the identity until that attribute is changed. */
    public static PerlObject relocate(PerlObject object, Path file) throws RefusedException {
        return new PerlObject(ObjectFile.parse(file, object.bytes()), object.loadedParents(), object.scheme());
    }

    public static String freshIdentity(PerlObject like) {
        return Identities.fresh(like.hash());
    }

    /** Says whether the object finds and runs its parents without a shell, as those on Heirloom's root do. */
    public static boolean needsNoShell(Map<String, Bytes> attributes) {
        return attributes.containsKey("meta::source");
    }

    /** Returns what an indirect file gets by loading this parent. */
    public static Map<String, Bytes> suppliedBy(LoadedParent parent) {
        return PerlObject.supply(List.of(parent));
    }

    private PerlObject apply() throws RefusedException {
        SortedMap<String, Bytes> stored = stored();
        Map<String, Bytes> before = base.storedAttributes();
        PerlObject result;
        if (base.isIndirect() == parents.isEmpty()) {
            result = Rewriter.rewriteAll(base, stored, order(stored));
        } else {
            Map<String, Bytes> written = new TreeMap<>(stored);
            written.entrySet().removeIf(entry -> entry.getValue().equals(before.get(entry.getKey())));
            Set<String> removed = new HashSet<>(before.keySet());
            removed.removeAll(stored.keySet());
            result = Rewriter.splice(base, written, removed);
        }
        ObjectFile file = ObjectFile.parse(base.file(), Bytes.ofLatin1(withFrame(result.syntax())));
        if (!file.stored().equals(stored)) {
            throw new RefusedException(base.file(), "the new file would not read back as it was meant");
        }
        result = new PerlObject(file, parents, base.scheme());
        if (result.missingAncestor().isPresent()) {
            // One of several missing parents was found again. The header waits for the last of them.
            return result;
        }
        check(result);
        return file.bytes().equals(base.bytes()) ? result : Rewriter.stamp(result);
    }

    /** An indirect file holds what its parents would not give back, and what it has been keeping as its own. */
    private SortedMap<String, Bytes> stored() {
        SortedMap<String, Bytes> stored = new TreeMap<>(Names.ORDER);
        stored.putAll(target);
        if (refreshHead
                && target.getOrDefault(Attributes.PRELUDE, Bytes.EMPTY).latin1().contains("\n# id:")) {
            // Or the object would make one up as it saves, and fail its own check.
            stored.computeIfAbsent(Attributes.IDENTITY, name -> Bytes.ofUtf8(freshIdentity(base)));
        }
        boolean trims = target.containsKey("internal_function::retrieve_trimmed")
                || base.namespaces().optionsFor(Attributes.PARENT).trim();
        stored.replaceAll(
                (name, value) -> trims && name.startsWith(Attributes.PARENT) ? Whitespace.strip(value) : value);
        Manifests manifests = Manifests.of(stored.subMap(Attributes.PARENT, "parent:;"));
        Map<String, Bytes> supplied = PerlObject.supply(parents);
        stored.entrySet().removeIf(entry -> {
            boolean passing = base.isIndirect() && base.syntax().statement(entry.getKey()) == null;
            return entry.getValue().equals(supplied.get(entry.getKey()))
                    && (passing
                            || manifests
                                            .member(entry.getKey(), entry.getValue(), "")
                                            .status()
                                    == Member.Status.INHERITED);
        });
        return stored;
    }

    private List<String> order(SortedMap<String, Bytes> stored) {
        Manifests manifests = Manifests.of(stored.subMap(Attributes.PARENT, "parent:;"));
        return stored.keySet().stream()
                .sorted(Placement.order(!parents.isEmpty(), manifests))
                .toList();
    }

    /** Returns the file's source with the head, indirect lines and trailer that its new attributes need. */
    private String withFrame(ObjectFile file) {
        ObjectFile.Layout layout = file.layout();
        String lineEnd = file.lineEndAt(0);
        Splices splices = new Splices();
        Bytes head = target.get(Attributes.PRELUDE);
        if (refreshHead && head != null) {
            splices.replace(new Span(0, layout.preludeEnd()), (head.latin1() + "\n").replace("\n", lineEnd));
            if (layout.mainCall() >= 0 && Prelude.readsData(head.latin1()) && !file.keepsFreeData()) {
                splices.replace(
                        new Span(layout.mainCall(), layout.dataStart()),
                        "internal::main();" + lineEnd + "__DATA__" + lineEnd);
            }
        }
        List<String> references = parents.stream().map(LoadedParent::reference).toList();
        if (!references.equals(file.loadedParents())) {
            for (IndirectLine line : layout.indirectLines()) {
                splices.replace(new Span(line.offset(), file.source().indexOf('\n', line.offset()) + 1), "");
            }
            for (String reference : references) {
                String spelled = INTERPOLATED
                        .matcher(Names.encode(reference))
                        .replaceAll(match ->
                                "\\\\x" + Integer.toHexString(match.group().charAt(0)));
                splices.insert(layout.preludeEnd(), "eval `" + spelled + " serialize -p`; die $@ if $@;" + lineEnd);
            }
        }
        return splices.applyTo(file.source());
    }

    private void check(PerlObject result) throws RefusedException {
        for (String name : RUNTIME) {
            if (base.attributes().containsKey(name) && !result.attributes().containsKey(name)) {
                throw new RefusedException(base.file(), "it would lose its runtime (" + name + "), and could not run");
            }
        }
        Optional<Problem> undefined = CheckedObject.newlyUndefined(result, base);
        if (undefined.isPresent()) {
            String member = undefined.get().member().orElse("");
            throw new RefusedException(
                    base.file(),
                    "it would lose namespace " + Names.namespace(member) + ", which " + member + " still uses");
        }
    }
}
