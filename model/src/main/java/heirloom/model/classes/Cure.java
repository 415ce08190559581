package heirloom.model.classes;

import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The edit that mends a problem, where there is only one thing to do about it. */
public record Cure(String description, String source) {
    private static final Set<String> CLASS_NAMES = Set.of("$class", "$pkg", "$package");
    private static final Set<String> INVOCANT_NAMES = Set.of("$self", "$this", "$that", "$proto", "$invocant");
    private static final Set<String> ARGUMENT_ENDS =
            Set.of(";", "}", ")", "]", ",", "=>", "if", "unless", "or", "and", "for", "foreach", "while", "until");

    /** Returns the cure for one of a class's own diagnostics. */
    public static Optional<Cure> of(PerlClass one, Diagnostic found) {
        if (!one.diagnostics().contains(found)) {
            return Optional.empty();
        }
        return switch (found.code()) {
            case "one-argument-bless" ->
                offsetOf(one, Remark.Kind.ONE_ARGUMENT_BLESS, found).flatMap(at -> bless(one, at));
            case "lexical-isa" -> offsetOf(one, Remark.Kind.LEXICAL_ISA, found).flatMap(at -> isa(one.module(), at));
            case "autoload-without-destroy" -> destroy(one);
            default -> Optional.empty();
        };
    }

    private static Optional<Integer> offsetOf(PerlClass one, Remark.Kind kind, Diagnostic found) {
        Lines lines = one.module().lines();
        return one.source().remarks(kind).stream()
                .map(remark -> remark.range().start())
                .filter(at -> lines.at(at) == found.problem().line() && lines.columnAt(at) == found.column())
                .findFirst();
    }

    private static Optional<Cure> bless(PerlClass one, int offset) {
        Tokens tokens = new Tokens(one.module().source());
        int bless = SubText.indexAt(tokens, offset);
        int first = bless + (tokens.is(bless + 1, "(") ? 2 : 1);
        int end = first;
        while (end < tokens.count() && !ARGUMENT_ENDS.contains(tokens.text(end))) {
            if (tokens.is(end, ":")) {
                return Optional.empty();
            }
            end = tokens.after(end);
        }
        int at = tokens.end(end - 1);
        return end == first
                ? Optional.empty()
                : one.source().subs().values().stream()
                        .filter(sub -> sub.range().contains(offset))
                        .flatMap(sub -> SubText.of(one.module(), tokens, sub).stream())
                        .findFirst()
                        .flatMap(sub -> classIn(sub, bless))
                        .map(name -> new Cure(
                                "Bless into the class that is asked for",
                                new SourceText(one.module().source()).insert(at, ", " + name)));
    }

    /** Returns an expression for the class that a sub was called on, unless it may be a plain function. */
    private static Optional<String> classIn(SubText sub, int bless) {
        Tokens tokens = sub.tokens;
        boolean constructor = tokens.is(sub.first + 1, "new");
        Optional<String> invocant = Parameters.of(sub).invocant();
        if (invocant.isEmpty()) {
            boolean untouched = !Pattern.compile("\\b(?:shift|splice)\\b|@_\\s*=[^=]")
                            .matcher(sub.text())
                            .find()
                    && sub.signature().isEmpty()
                    && IntStream.range(sub.open, bless).noneMatch(at -> tokens.is(at, "sub"));
            return Optional.of("$_[0]").filter(first -> constructor && untouched);
        }
        String name = invocant.get();
        long given = IntStream.range(sub.open, bless)
                .filter(at -> tokens.is(at, name) && (tokens.is(at - 1, "my") || tokens.is(at + 1, "=")))
                .filter(at -> !tokens.is(at + 2, "shift") && !tokens.is(at + 2, "ref"))
                .count();
        if (given > 0 || !(constructor || CLASS_NAMES.contains(name) || INVOCANT_NAMES.contains(name))) {
            return Optional.empty();
        }
        return Optional.of(constructor && CLASS_NAMES.contains(name) ? name : "ref(" + name + ") || " + name);
    }

    private static Optional<Cure> isa(ModuleFile file, int offset) {
        SourceText text = new SourceText(file.source());
        return Pattern.compile("\\bmy(?=\\s*(?:@ISA\\b|\\(\\s*@ISA\\s*\\)))")
                .matcher(file.source())
                .region(text.lineStart(offset), file.source().length())
                .results()
                .filter(my -> my.start() <= offset && offset <= file.source().indexOf("@ISA", my.start()))
                .findFirst()
                .map(my -> new Cure("Declare @ISA with `our`", text.replace(my.start(), my.end(), "our")));
    }

    private static Optional<Cure> destroy(PerlClass one) {
        return Optional.ofNullable(one.source().subs().get("AUTOLOAD"))
                .map(Sub::range)
                .filter(range -> !SubPlace.opensHeredoc(one.module(), range))
                .map(range -> new Cure(
                        "Add an empty DESTROY",
                        SubPlace.after(one.module(), range).insert(one.module().source(), List.of("sub DESTROY { }"))));
    }
}
