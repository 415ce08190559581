package heirloom.model.classes;

import heirloom.model.RefusedException;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Declaration.Style;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The smallest edit that gives a class one more parent, last, and has that parent loaded. */
final class ParentAdder {
    private static final Set<String> PRAGMAS = Set.of("strict", "warnings", "utf8", "feature", "v5");
    private static final Set<String> MOOSES = Set.of("Moose", "Moo", "Mouse");

    private final PerlClass child;
    private final PerlClass parent;
    private final SourceText text;
    private final String name;
    private final boolean sameFile;
    private final boolean loadable;

    ParentAdder(PerlClass child, PerlClass parent) {
        this.child = child;
        this.parent = parent;
        this.text = new SourceText(child.module().source());
        this.name = Names.encode(parent.name());
        this.sameFile = parent.file().equals(child.file());
        this.loadable = !sameFile && parent.module().isNamedFor(parent.name());
    }

    String source() throws RefusedException {
        List<Declaration> written = child.source().declarations().stream()
                .filter(one -> one.style() != Style.COMPONENTS)
                .toList();
        Optional<Declaration> last = child.links().stream()
                .map(Link::declaration)
                .filter(written::contains)
                .reduce((first, second) -> second)
                .or(() -> written.stream().reduce((first, second) -> second));
        if (last.isEmpty()) {
            return first();
        }
        Declaration declaration = last.get();
        Optional<Declaration> heading =
                written.stream().filter(one -> one.style() == Style.ATTRIBUTE).reduce((first, second) -> second);
        if (heading.isPresent()) {
            return attribute(heading.get());
        } else if (declaration.names().isEmpty() && declaration.style() == Style.ISA) {
            return loaded(
                    text.replace(declaration.list().start(), declaration.list().end(), "('" + name + "')"),
                    declaration);
        } else if (declaration.names().isEmpty()) {
            return newLine(declaration.statement(), Style.PARENT);
        }
        return switch (declaration.style()) {
            case ISA, PARENT_UNLOADED ->
                loaded(new ParentListEditor(text).append(declaration, parent.name()), declaration);
            case EXTENDS ->
                loadable
                        ? new ParentListEditor(text).append(declaration, parent.name())
                        : loaded(new ParentListEditor(text).append(declaration, parent.name()), declaration);
            case BASE, PARENT ->
                loadable
                        ? new ParentListEditor(text).append(declaration, parent.name())
                        : newLine(declaration.statement(), Style.PARENT);
            case MOJO -> mojo(declaration);
            case ROOT ->
                newLine(
                        declaration.statement(),
                        MOOSES.contains(Names.namespace(
                                        declaration.names().get(0).text()))
                                ? Style.EXTENDS
                                : Style.PARENT);
            default ->
                throw ParentEdit.byHand(
                        child, declaration.statement(), "its parent is one of the options that make the class");
        };
    }

    /** Follows the habit of the file's other packages, or else of the other classes. */
    private String first() throws RefusedException {
        Range heading = child.source()
                .heading()
                .orElseThrow(() -> ParentEdit.byHand(
                        child,
                        new Range(child.source().offset(), child.source().offset()),
                        "it has no `package` statement"));
        Style habit = Stream.concat(child.module().packages().stream(), Stream.of(parent.source()))
                .flatMap(one -> one.declarations().stream())
                .map(Declaration::style)
                .filter(Set.of(Style.ISA, Style.BASE, Style.PARENT)::contains)
                .findFirst()
                .orElse(Style.PARENT);
        Range anchor = heading;
        for (Remark use : child.source().remarks(Remark.Kind.IMPORT)) {
            if (PRAGMAS.contains(use.name())
                    && use.range().start() >= anchor.end()
                    && text.source()
                            .substring(anchor.end(), use.range().start())
                            .isBlank()) {
                anchor = use.range();
            }
        }
        return newLine(anchor, habit);
    }

    private String newLine(Range anchor, Style style) throws RefusedException {
        String quoted = "'" + name + "'";
        String statement = switch (style) {
            case ISA -> "our @ISA = (" + quoted + ");";
            case EXTENDS -> "extends " + quoted + ";";
            default ->
                !loadable
                        ? "use parent -norequire, " + quoted + ";"
                        : "use " + (style == Style.BASE ? "base " : "parent ") + quoted + ";";
        };
        String load = style == Style.ISA || !loadable ? load() : "";
        String source = text.after(anchor, statement);
        return load.isEmpty() ? source : new SourceText(source).after(anchor, load);
    }

    private String mojo(Declaration declaration) throws RefusedException {
        Word flag = declaration.names().get(0);
        boolean replaces = flag.form() == Word.Form.IMPLIED && parent.linear().contains(flag.text());
        if (!replaces) {
            return newLine(declaration.statement(), Style.PARENT);
        }
        // In qw(-base -signatures) a name needs no quotes.
        String source = text.replace(
                flag.start(), flag.end(), text.of(declaration.list()).startsWith("qw") ? name : "'" + name + "'");
        return loadable ? source : loaded(source, declaration);
    }

    private String attribute(Declaration heading) throws RefusedException {
        if (!heading.names().isEmpty()) {
            throw ParentEdit.byHand(child, heading.statement(), "a `class` can have only one parent");
        }
        String source = text.insert(heading.list().start(), " :isa(" + name + ")");
        return loadable ? source : loaded(source, heading);
    }

    private String loaded(String source, Declaration declaration) throws RefusedException {
        String load = load();
        return load.isEmpty()
                ? source
                : new SourceText(source).before(declaration.statement().start(), load);
    }

    /** Returns the statement that loads the parent's file, or nothing if none is needed. */
    private String load() throws RefusedException {
        if (sameFile) {
            return "";
        }
        String module = loadable
                ? parent.name()
                : parent.module().packages().stream()
                        .map(PackageSource::name)
                        .filter(parent.module()::isNamedFor)
                        .findFirst()
                        .orElseThrow(() -> new RefusedException(
                                parent.file(),
                                "Perl could not load " + parent.name()
                                        + ", as no package in this file is named like it"));
        return child.module().loaded().contains(module) ? "" : "use " + Names.encode(module) + " ();";
    }
}
