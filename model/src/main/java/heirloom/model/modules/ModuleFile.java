package heirloom.model.modules;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import heirloom.model.support.Lazy;
import heirloom.model.support.SlashPaths;
import heirloom.model.text.Lines;
import heirloom.model.text.SourceEncoding;
import heirloom.model.text.TextForm;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Perl source file and the packages in it. Immutable. Offsets count bytes, so an edit leaves every other as it is. For
 * a file in UTF-16 they count those of its text in UTF-8, and only {@link #stored} is what the disk holds.
 */
public final class ModuleFile {
    /** The name under which the whole text appears as a member. */
    public static final String SOURCE = "source";

    private static final Set<Declaration.Style> LOADING = Set.of(
            Declaration.Style.BASE, Declaration.Style.PARENT, Declaration.Style.MOJO, Declaration.Style.ATTRIBUTE);

    private final Path path;
    private final String source;
    private final SourceEncoding encoding;
    private final List<PackageSource> packages;
    private final NavigableMap<Integer, PackageBuilder> regions;
    private final List<Token> pod;
    private final Optional<Tokens.Stop> stop;
    private final IncludePath includePath = new IncludePath();
    private final Lines lines;
    private final String slashedPath;
    private final Lazy<Path> root = new Lazy<>(this::findRoot);
    private final Lazy<List<String>> loaded = new Lazy<>(this::findLoaded);

    private ModuleFile(Path path, String source, SourceEncoding encoding) {
        this.path = path;
        this.encoding = encoding;
        this.source = source;
        lines = new Lines(source);
        slashedPath = "/" + SlashPaths.of(path.toAbsolutePath());
        Tokens tokens = new Tokens(source);
        FilePackages read = ModuleReader.read(tokens, includePath);
        List<PackageSource> found = read.all().stream()
                .map(PackageBuilder::source)
                .filter(one -> !one.isEmpty())
                .toList();
        packages = found.isEmpty() ? List.of(read.named("main", 0).source()) : found;
        regions = read.regions();
        pod = tokens.pod();
        stop = tokens.stop();
    }

    /** Reads a file's bytes, running none of them. What cannot be read is a {@link #stop}, not a refusal. */
    public static ModuleFile parse(Path path, Bytes bytes) throws RefusedException {
        SourceEncoding encoding = SourceEncoding.of(bytes);
        return read(path, encoding.decode(path, bytes).latin1(), encoding);
    }

    /** Returns the file with another {@link #source}, in the encoding that it has. */
    public ModuleFile withSource(Bytes edited) throws RefusedException {
        return read(path, encoding.decode(path, encoding.encode(edited)).latin1(), encoding);
    }

    private static ModuleFile read(Path path, String source, SourceEncoding encoding) throws RefusedException {
        if (source.startsWith("\u00ff\u00fe") || source.startsWith("\0") || source.startsWith("\0", 1)) {
            throw new RefusedException(
                    Problem.error(path, 1, "the file is in UTF-32, or is not text; convert it to UTF-8"));
        } else if (source.indexOf('\n') < 0 && source.indexOf('\r') != source.lastIndexOf('\r')) {
            throw new RefusedException(
                    Problem.error(path, 1, "its lines end in CR alone, which Perl cannot read; convert them to LF"));
        }
        return new ModuleFile(path, source, encoding);
    }

    /** Returns a package's file from the root of its library, such as {@code A/B.pm}. */
    public static String fileNameOf(String packageName) {
        return packageName.replace("::", "/") + ".pm";
    }

    /** Says whether Perl would take this as a package's name, and so whether it is safe in code and in a path. */
    public static boolean isPackageName(String name) {
        return !name.isEmpty()
                && !Character.isDigit(name.charAt(0))
                && Stream.of(name.split("::", -1))
                        .allMatch(part -> !part.isEmpty()
                                && part.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c)));
    }

    public Path path() {
        return path;
    }

    /** Returns the {@link #source}, which is what offsets count in and what is edited. */
    public Bytes bytes() {
        return Bytes.ofLatin1(source);
    }

    /** Returns the bytes of the file, as they are read and saved. */
    public Bytes stored() {
        return encoding.encode(bytes());
    }

    public SourceEncoding encoding() {
        return encoding;
    }

    /** Says whether it is a script or a test: a file that no {@code use} loads, and so no part of another's program. */
    public boolean isScript() {
        return !SourceNames.isModule(path);
    }

    /** Returns one char for each byte. */
    public String source() {
        return source;
    }

    /** Returns at least one: a file without any has {@code main}. */
    public List<PackageSource> packages() {
        return packages;
    }

    public Optional<PackageSource> named(String name) {
        return packages.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    /** Returns the package that is in force at an offset. */
    public PackageSource packageAt(int offset) {
        return Objects.requireNonNull(regions.floorEntry(offset)).getValue().source();
    }

    /** Says whether this is the file that {@code require} would load for a package. */
    public boolean isNamedFor(String packageName) {
        return slashedPath.endsWith("/" + fileNameOf(packageName));
    }

    /** Returns the folder from which Perl would load this file, going by its packages' names. */
    public Path root() {
        return root.get();
    }

    /** Returns the modules that it loads, in any of its packages. */
    public List<String> loaded() {
        return loaded.get();
    }

    /** Says whether the file changes {@code @INC}. */
    public boolean addsFolders() {
        return !includePath.isEmpty();
    }

    /** Returns the folders that the file has put before Perl's own by the time it loads a module, in order. */
    public List<LibraryFolder> foldersBefore(String module) {
        return includePath.isEmpty() ? List.of() : includePath.folders(firstUse(module), true);
    }

    /** Returns those that it has put after Perl's own. */
    public List<LibraryFolder> foldersAfter(String module) {
        return includePath.isEmpty() ? List.of() : includePath.folders(firstUse(module), false);
    }

    /** Returns where the file first loads a module while it compiles, if it does. */
    private OptionalInt firstUse(String module) {
        Stream<Range> uses = everyPackage()
                .flatMap(one -> one.remarks(Remark.Kind.IMPORT).stream())
                .filter(use -> use.name().equals(module))
                .map(Remark::range);
        Stream<Range> parents = everyPackage()
                .flatMap(one -> one.declarations().stream())
                .filter(declaration -> LOADING.contains(declaration.style())
                        && declaration.names().stream()
                                .anyMatch(name -> name.text().equals(module)))
                .map(Declaration::statement);
        return Stream.concat(uses, parents).mapToInt(Range::start).min();
    }

    private Stream<PackageSource> everyPackage() {
        return Stream.concat(packages.stream(), Stream.of(packageAt(0)));
    }

    private List<String> findLoaded() {
        return everyPackage()
                .flatMap(one ->
                        Stream.concat(one.remarks(Remark.Kind.IMPORT).stream(), one.remarks(Remark.Kind.LOAD).stream()))
                .map(Remark::name)
                .distinct()
                .toList();
    }

    private Path findRoot() {
        Path folder = path.toAbsolutePath().normalize();
        int depth = packages.stream()
                .map(PackageSource::name)
                .filter(this::isNamedFor)
                .mapToInt(name -> name.split("::", -1).length)
                .max()
                .orElse(1);
        for (int i = 0; i < depth; i++) {
            folder = folder.resolveSibling("");
        }
        return folder;
    }

    /** Returns where reading stopped, if the file is not whole. */
    public Optional<Problem> stop() {
        return stop.map(at -> Problem.error(
                path,
                lineAt(at.offset()),
                "reading stopped: " + at.cause() + "; what follows may be missing or misread"));
    }

    /** Returns the offset of the {@link #stop}. */
    public Optional<Integer> stopOffset() {
        return stop.map(Tokens.Stop::offset);
    }

    /** Returns the documentation, as POD. */
    public String pod() {
        String raw = pod.stream().map(token -> token.text(source)).collect(Collectors.joining("\n"));
        return TextForm.strictUtf8(Bytes.ofLatin1(raw)).orElse(raw);
    }

    public Lines lines() {
        return lines;
    }

    /** Returns the line of an offset, from 1. */
    public int lineAt(int offset) {
        return lines.at(offset);
    }
}
