package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds a sub that overrides an inherited method and, for a start, only calls it. */
public final class Overriding {
    private Overriding() {}

    public static ModuleFile add(ModuleFile file, String className, String method) throws RefusedException {
        PackageSource source = file.named(className)
                .orElseThrow(() -> new RefusedException(file.path(), "it no longer has " + className));
        if (source.subs().containsKey(method) || !ModuleFile.isPackageName(method)) {
            throw new RefusedException(file.path(), className + " cannot override " + method + ", which it has itself");
        }
        Range heading = source.heading()
                .orElseThrow(() -> new RefusedException(
                        file.path(), className + " has no `package` statement to add a sub under"));
        SourceText text = new SourceText(file.source());
        // After the last sub that stands by itself, or else after what sets the class up.
        Range anchor = Stream.of(
                        Stream.of(heading),
                        source.subs().values().stream()
                                .filter(sub -> !sub.isGenerated())
                                .map(Sub::range),
                        Stream.of(Remark.Kind.IMPORT, Remark.Kind.PACKAGE_VARIABLE)
                                .flatMap(kind -> source.remarks(kind).stream())
                                .map(Remark::range))
                .flatMap(ranges -> ranges)
                .filter(range -> file.packageAt(range.start()).equals(source)
                        && !text.of(range).contains("<<"))
                .max(Comparator.comparingInt(Range::end))
                .orElse(heading);
        String name = Names.encode(method);
        boolean fields = source.declarations().stream()
                .anyMatch(declaration -> declaration.style() == Declaration.Style.ATTRIBUTE);
        List<String> lines = fields
                ? List.of("method " + name + " {", "    return $self->SUPER::" + name + "(@_);", "}")
                : List.of(
                        "sub " + name + " {",
                        "    my ( $self, @arguments ) = @_;",
                        "    return $self->SUPER::" + name + "(@arguments);",
                        "}");
        String end = text.lineEndAt(anchor.end());
        String indent = text.indentAt(anchor.start());
        int next = text.blanksEnd(anchor.end());
        int at = text.source().startsWith("#", next) ? text.source().indexOf(end, next) : anchor.end();
        String sub = end + lines.stream().map(line -> end + indent + line).collect(Collectors.joining());
        ModuleFile edited = file.withSource(
                Bytes.ofLatin1(text.insert(at < 0 ? text.source().length() : at, sub)));
        if (edited.named(className)
                .filter(after -> after.subs().containsKey(method))
                .isEmpty()) {
            throw new RefusedException(file.path(), "no place for the sub was found; add it by hand");
        }
        return edited;
    }
}
