package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Definition;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.support.Lazy;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A self-modifying Perl object as Perl would see it once loaded, worked out without running it. Immutable; get one
 * from {@link heirloom.model.workspace.ObjectStore}, and a changed one from a {@link Change}.
 */
public final class PerlObject implements Definition {
    /** The name under which the bytes after {@code __DATA__} appear as a member. No attribute can have it. */
    public static final String FREE_DATA = "__DATA__";

    private final ObjectFile file;
    private final List<LoadedParent> loadedParents;
    private final Optional<StateScheme> assumedScheme;
    private final Lazy<SortedMap<String, Bytes>> attributes = new Lazy<>(this::overlay);
    private final Lazy<SortedMap<String, Bytes>> bequest = new Lazy<>(this::findBequest);
    private final Lazy<Namespaces> namespaces = new Lazy<>(this::findNamespaces);
    private final Lazy<Manifests> manifests = new Lazy<>(() -> Manifests.of(attributesUnder(Attributes.PARENT)));
    private final Lazy<Bytes> offeredManifest = new Lazy<>(() -> Offer.of(this).writeManifest());
    private final Lazy<Optional<StateScheme>> scheme = new Lazy<>(this::findScheme);
    private final Lazy<List<Member>> members = new Lazy<>(this::findMembers);
    private final Lazy<Optional<String>> missingAncestor = new Lazy<>(this::findMissingAncestor);
    private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(() -> CheckedObject.diagnostics(this));
    private final Lazy<List<Problem>> problems = new Lazy<>(() -> Diagnostic.problems(diagnostics()));

    PerlObject(ObjectFile file, List<LoadedParent> loadedParents, Optional<StateScheme> assumedScheme) {
        this.file = file;
        this.loadedParents = List.copyOf(loadedParents);
        this.assumedScheme = assumedScheme;
    }

    @Override
    public Path file() {
        return file.path();
    }

    @Override
    public String name() {
        return String.valueOf(file.path().getFileName());
    }

    /** Returns the attributes, and before them the free data if the object keeps any. */
    @Override
    public List<Member> members() {
        return members.get();
    }

    @Override
    public Optional<Member> member(String name) {
        List<Member> all = members();
        int first = all.size() - attributes().size();
        return name.equals(FREE_DATA)
                ? all.stream().limit(first).findFirst()
                : Names.find(all.subList(first, all.size()), name);
    }

    @Override
    public List<Problem> problems() {
        return problems.get();
    }

    /** Returns the whole file. */
    public Bytes bytes() {
        return file.bytes();
    }

    /** Returns every attribute by its full name, sorted by bytes. Those of an indirect file include its parents'. */
    public SortedMap<String, Bytes> attributes() {
        return attributes.get();
    }

    /** Returns only the attributes that are written in the file. */
    public SortedMap<String, Bytes> storedAttributes() {
        return file.stored();
    }

    /** Returns the bytes after {@code __DATA__}, or nothing if the object's generation does not keep them. */
    public Optional<Bytes> freeData() {
        return file.keepsFreeData() ? Optional.of(file.freeData()) : Optional.empty();
    }

    /** Returns the identity that stays with the object through renames and edits. */
    public Optional<String> identity() {
        return file.identity();
    }

    /** Returns the parents that have a manifest, sorted. An object lists every ancestor as a parent. */
    @Override
    public List<String> parents() {
        return attributesUnder(Attributes.PARENT).keySet().stream()
                .map(Names::local)
                .toList();
    }

    @Override
    public List<String> namespaceNames() {
        List<String> names = new ArrayList<>(namespaces().defined());
        attributes().keySet().forEach(name -> names.add(Names.namespace(name)));
        return names.stream().distinct().sorted(Names.ORDER).toList();
    }

    /** Says whether the file stores only its own attributes, and loads the rest from its parents at each run. */
    public boolean isIndirect() {
        return !loadedParents.isEmpty();
    }

    /**
     * Returns the hash that {@code perl FILE state} prints.
     *
     * @throws RefusedException if a parent is missing, or only running the object's code could tell
     */
    public String state() throws RefusedException {
        return requireScheme().state(this);
    }

    List<Diagnostic> diagnostics() {
        return diagnostics.get();
    }

    ObjectFile syntax() {
        return file;
    }

    List<LoadedParent> loadedParents() {
        return loadedParents;
    }

    Header header() {
        return Header.of(file);
    }

    Namespaces namespaces() {
        return namespaces.get();
    }

    Manifests manifests() {
        return manifests.get();
    }

    Bytes offeredManifest() {
        return offeredManifest.get();
    }

    Optional<StateScheme> scheme() {
        return scheme.get();
    }

    Hash hash() {
        return scheme().map(StateScheme::hash)
                .or(() -> StateScheme.knownHash(attributes()))
                .orElse(Hash.SHA_256);
    }

    StateScheme requireScheme() throws RefusedException {
        Optional<String> missing = missingAncestor();
        if (missing.isPresent()) {
            throw new RefusedException(file(), "its state cannot be computed while " + missing.get());
        }
        return scheme().orElseThrow(() -> new RefusedException(
                file(),
                "its state cannot be computed without running it: function::state is of an unknown or very early kind"
                        + (header().has(Header.Field.STATE)
                                ? ", and no known algorithm gives the header's hash"
                                : "")));
    }

    /** Returns what keeps an indirect file from loading, as a clause. */
    Optional<String> missingAncestor() {
        return missingAncestor.get();
    }

    /** Returns the attributes whose names start with a namespace and its {@code ::}. */
    SortedMap<String, Bytes> attributesUnder(String prefix) {
        return attributes().subMap(prefix, prefix.substring(0, prefix.length() - 1) + ';');
    }

    /** Returns the value as the object would write it. */
    Bytes asSaved(String name, Bytes value) {
        return namespaces().optionsFor(name).trim() ? Whitespace.strip(value) : value;
    }

    /** Returns this object with other bytes in its file. */
    PerlObject withSource(String source) throws RefusedException {
        return source.equals(file.source())
                ? this
                : new PerlObject(ObjectFile.parse(file(), Bytes.ofLatin1(source)), loadedParents, scheme());
    }

    /** Returns the parents that an indirect file loads and that were found. */
    List<PerlObject> foundParents() {
        return loadedParents.stream()
                .flatMap(parent -> parent.object().stream())
                .toList();
    }

    private Optional<String> findMissingAncestor() {
        for (LoadedParent parent : loadedParents) {
            Optional<String> missing = parent.object().isEmpty()
                    ? Optional.of("parent " + parent.reference() + " is missing: " + parent.remark())
                    : parent.object().get().missingAncestor();
            if (missing.isPresent()) {
                return missing;
            }
        }
        return Optional.empty();
    }

    private SortedMap<String, Bytes> overlay() {
        if (!isIndirect()) {
            return file.stored();
        }
        return Collections.unmodifiableSortedMap(new AttributeOverlay(supply(loadedParents), file.stored()));
    }

    /** Returns what loading these parents gives, later ones over earlier ones. */
    static SortedMap<String, Bytes> supply(List<LoadedParent> parents) {
        List<SortedMap<String, Bytes>> bequests = parents.stream()
                .flatMap(loaded -> loaded.object().stream())
                .map(parent -> parent.bequest.get())
                .toList();
        if (bequests.size() == 1) {
            return bequests.get(0);
        }
        SortedMap<String, Bytes> values = new TreeMap<>(Names.ORDER);
        for (Map<String, Bytes> bequest : bequests) {
            values.putAll(bequest);
        }
        return Collections.unmodifiableSortedMap(values);
    }

    private SortedMap<String, Bytes> findBequest() {
        SortedMap<String, Bytes> values = new TreeMap<>(Names.ORDER);
        attributes().forEach((name, value) -> {
            if (!namespaces().optionsFor(name).virtual()) {
                values.put(name, asSaved(name, value));
            }
        });
        return Collections.unmodifiableSortedMap(values);
    }

    private Namespaces findNamespaces() {
        return Namespaces.of(file, foundParents());
    }

    private Optional<StateScheme> findScheme() {
        return StateScheme.recognise(attributes())
                .or(() -> assumedScheme)
                .or(() -> foundParents().stream()
                        .filter(parent -> StateScheme.sameCode(parent.attributes(), attributes()))
                        .flatMap(parent -> parent.scheme().stream())
                        .findFirst())
                .or(() -> StateScheme.reproduce(this));
    }

    private List<Member> findMembers() {
        List<Member> found = new ArrayList<>();
        freeData().ifPresent(data -> found.add(new Member(FREE_DATA, data, Member.Status.OWN, Optional.empty(), "")));
        attributes()
                .forEach((name, value) ->
                        found.add(manifests().member(name, value, namespaces().extensionFor(name))));
        return List.copyOf(found);
    }
}
