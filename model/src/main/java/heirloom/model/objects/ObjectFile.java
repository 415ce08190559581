package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.support.Lazy;
import heirloom.model.text.Lines;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bytes of an object's file and an index into them. It knows the syntax, and nothing of parents or hashes. */
public final class ObjectFile {
    /** How many leading bytes {@link #mayBeObject} needs. */
    public static final int HEAD_LENGTH = 256;

    private final Path path;
    private final SharedSource source;
    private final Layout layout;

    private final Lazy<Map<Header.Field, Span>> headerFields = new Lazy<>(() -> Header.fieldsIn(prelude()));

    /** A line that loads a parent at each run; {@code reference} is that parent as the line spells it. */
    record IndirectLine(String reference, int offset) {}

    /**
     * Where the parts are.
     *
     * @param formDefiner the prelude from the sub that defines namespaces on, which relatives have in common
     * @param foreign the offsets of code between statements that is kept but not understood
     * @param mainCall the offset of the call that starts the object, or -1 where its last attribute does that
     * @param dataStart the offset after the {@code __END__} or {@code __DATA__} line
     */
    record Layout(
            int preludeEnd,
            Bytes formDefiner,
            List<IndirectLine> indirectLines,
            StatementTable statements,
            List<Integer> foreign,
            int mainCall,
            int dataStart,
            Bytes freeData) {}

    ObjectFile(Path path, SharedSource source, Layout layout) {
        this.path = path;
        this.source = source;
        this.layout = layout;
    }

    /** Reads a file's bytes, running none of them. */
    public static ObjectFile parse(Path path, Bytes bytes) throws RefusedException {
        return parse(path, bytes, true);
    }

    /** Sharing values with other files saves memory, and is not worth its time for a file that is looked at once. */
    public static ObjectFile parse(Path path, Bytes bytes, boolean sharing) throws RefusedException {
        String source = bytes.latin1();
        try {
            return new ObjectReader(path, source).read(sharing);
        } catch (RefusedException e) {
            throw ConflictMarkers.behind(e, source);
        }
    }

    /** Says whether a file that starts with these bytes is worth reading in full. */
    public static boolean mayBeObject(Bytes head) {
        return Prelude.startsLikeOne(head.latin1());
    }

    public Path path() {
        return path;
    }

    public Bytes bytes() {
        return Bytes.ofLatin1(source());
    }

    /** Returns the attributes written in this file. Of two statements with one name, the last counts. */
    public SortedMap<String, Bytes> stored() {
        return layout.statements().values();
    }

    /** Returns the parents that the file loads at each run, in order; none if it is self-contained. */
    public List<String> loadedParents() {
        return layout.indirectLines().stream().map(IndirectLine::reference).toList();
    }

    /** Returns every parent that the file names, in a manifest or an indirect line. */
    public List<String> namedParents() {
        return Stream.concat(
                        loadedParents().stream(),
                        statements().stream()
                                .map(Statement::name)
                                .filter(name -> name.startsWith(Attributes.PARENT))
                                .map(Names::local))
                .distinct()
                .toList();
    }

    /** Says whether the head looks for parents as Heirloom does, rather than leaving that to a shell. */
    public boolean searchesForParents() {
        return prelude().contains("package meta::source");
    }

    /** Returns the stored {@code data::permanent-identity}. */
    public Optional<String> identity() {
        return value(Attributes.IDENTITY).map(value -> value.toString().strip());
    }

    /** Returns the {@code istate:} of the header, by which children tell one version of a parent from another. */
    public Optional<String> headerIstate() {
        return Header.of(this).value(Header.Field.ISTATE);
    }

    /** Returns the identity that this file recorded for a parent. */
    public Optional<String> parentIdentity(String reference) {
        return cached("cache::parent-identification", reference);
    }

    /** Returns the names of the parents for which this file recorded an identity. */
    public List<String> parentsWithIdentity(String identity) {
        List<String> named = namedParents();
        return Names.decode(value("cache::parent-identification")
                        .orElse(Bytes.EMPTY)
                        .latin1())
                .lines()
                .filter(row -> row.endsWith(identity) && row.lastIndexOf(' ') == row.length() - identity.length() - 1)
                .map(row -> row.substring(0, Math.max(0, row.lastIndexOf(' '))))
                .filter(named::contains)
                .toList();
    }

    /** Returns the manifest that this file stores for a parent, which is empty if it has none. */
    public Manifest manifest(String reference) {
        return Manifest.parse(value(Attributes.PARENT + reference).orElse(Bytes.EMPTY));
    }

    /** Returns the line at which an attribute is stored, or 0 if it is not. */
    public int lineOf(String name) {
        Statement statement = statement(name);
        return statement == null ? 0 : lines().at(statement.whole().start());
    }

    /** Returns the istate that a parent had at this file's last update from it. */
    public Optional<String> parentIstate(String identity) {
        return cached("cache::parent-state", identity);
    }

    private Optional<String> cached(String cache, String key) {
        return Names.decode(value(cache).orElse(Bytes.EMPTY).latin1())
                .lines()
                .filter(row -> row.lastIndexOf(' ') == key.length() && row.startsWith(key))
                .map(row -> row.substring(key.length() + 1))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    Optional<Bytes> value(String name) {
        return Optional.ofNullable(stored().get(name));
    }

    @Nullable
    Statement statement(String name) {
        return layout.statements().named(name);
    }

    List<Statement> statements() {
        return layout.statements();
    }

    Layout layout() {
        return layout;
    }

    String source() {
        return source.text();
    }

    Map<Header.Field, Span> headerFields() {
        return headerFields.get();
    }

    String prelude() {
        return source().substring(0, layout.preludeEnd());
    }

    /** Whether the object reads the bytes after {@code __DATA__}; older ones would drop them at their next save. */
    boolean keepsFreeData() {
        return Prelude.readsData(prelude());
    }

    Bytes freeData() {
        return layout.freeData();
    }

    /** Returns the line ending of the line at this offset. */
    String lineEndAt(int offset) {
        String text = source();
        int end = text.indexOf('\n', offset);
        end = end < 0 ? text.lastIndexOf('\n') : end;
        return end > 0 && text.charAt(end - 1) == '\r' ? "\r\n" : "\n";
    }

    Lines lines() {
        return new Lines(source());
    }

    static int lineAt(String source, int offset) {
        int line = 1;
        for (int at = source.indexOf('\n'); at >= 0 && at < offset; at = source.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }
}
