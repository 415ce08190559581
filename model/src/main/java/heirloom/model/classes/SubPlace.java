package heirloom.model.classes;

import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.syntax.Tokens;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a class's file takes one more sub, and the indentation that it gets there. */
record SubPlace(int offset, String indent, String lineEnd) {
    /** After the last sub that stands by itself, or else after what sets the class up. */
    static SubPlace in(PerlClass one, Tokens tokens) throws RefusedException {
        ModuleFile file = one.module();
        PackageSource source = one.source();
        Range heading = source.heading()
                .orElseThrow(() -> new RefusedException(
                        file.path(), one.name() + " has no `package` statement to add a sub under"));
        Set<Integer> outermost = new HashSet<>();
        for (int at = SubText.indexAt(tokens, heading.end());
                at < tokens.count() && !tokens.is(at, "}");
                at = tokens.after(at)) {
            outermost.add(tokens.start(at));
        }
        Range anchor = Stream.of(
                        source.subs().values().stream()
                                .filter(sub -> !sub.isGenerated())
                                .map(Sub::range),
                        source.declarations().stream().map(Declaration::statement),
                        Stream.of(Remark.Kind.IMPORT, Remark.Kind.PACKAGE_VARIABLE, Remark.Kind.FIELD)
                                .flatMap(kind -> source.remarks(kind).stream())
                                .map(Remark::range))
                .flatMap(ranges -> ranges)
                .filter(range -> outermost.contains(range.start())
                        && file.packageAt(range.start()).equals(source)
                        && ";}".indexOf(file.source().charAt(range.end() - 1)) >= 0
                        && !opensHeredoc(file, range))
                .max(Comparator.comparingInt(Range::end))
                .orElse(heading);
        return after(file, anchor);
    }

    static SubPlace after(ModuleFile file, Range anchor) {
        SourceText text = new SourceText(file.source());
        String end = text.lineEndAt(anchor.end());
        int next = text.blanksEnd(anchor.end());
        int at = text.source().startsWith("#", next) ? text.source().indexOf(end, next) : anchor.end();
        return new SubPlace(at < 0 ? text.source().length() : at, text.indentAt(anchor.start()), end);
    }

    /** Says whether the lines after a statement may belong to a heredoc. */
    static boolean opensHeredoc(ModuleFile file, Range range) {
        int end = file.source().indexOf('\n', range.end());
        return file.source()
                .substring(new SourceText(file.source()).lineStart(range.end()), end < 0 ? range.end() : end)
                .contains("<<");
    }

    /** Returns the source with these lines here, after a blank one. */
    String insert(String source, List<String> lines) {
        return new SourceText(source)
                .insert(
                        offset,
                        lineEnd
                                + lines.stream()
                                        .map(line -> lineEnd + indent + line)
                                        .collect(Collectors.joining()));
    }
}
