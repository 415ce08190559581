package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds a sub that overrides an inherited method and, for a start, only calls it. It is written as the class's others are. */
public final class Overriding {
    private static final Pattern INDENTED = Pattern.compile("\\{[ \t]*\r?\n(?:[ \t]*\r?\n)*+([ \t]+)\\S");

    private final PerlClass one;
    private final String name;
    private final Tokens tokens;
    private final List<SubText> subs;
    private final Parameters parameters;

    /** The code to imitate: the class's own subs, or with none, the inherited one. */
    private final String sample;

    private final String step;

    private Overriding(PerlClass one, String method) {
        this.one = one;
        name = Names.encode(method);
        tokens = new Tokens(one.module().source());
        subs = one.source().subs().values().stream()
                .flatMap(sub -> SubText.of(one.module(), tokens, sub).stream())
                .toList();
        Optional<Method> found = one.definitions(method).stream().findFirst();
        Optional<SubText> inherited = found.flatMap(above -> SubText.of(
                above.home().module(), new Tokens(above.home().module().source()), above.sub()));
        parameters = inherited
                .filter(sub -> found.orElseThrow().modifiers().isEmpty())
                .map(Parameters::of)
                .orElse(Parameters.UNKNOWN);
        SourceText text = new SourceText(one.module().source());
        List<Range> own =
                Stream.concat(subs.stream().map(sub -> sub.range), arounds()).toList();
        sample = own.isEmpty()
                ? inherited.map(SubText::text).orElse("")
                : own.stream().map(text::of).collect(Collectors.joining("\n"));
        step = Stream.concat(
                        own.stream().flatMap(range -> stepIn(one.module(), range).stream()),
                        inherited.flatMap(sub -> stepIn(sub.file, sub.range)).stream())
                .findFirst()
                .orElse("    ");
    }

    /** Returns the class's file with the override in it. */
    public static ModuleFile add(PerlClass one, String method) throws RefusedException {
        ModuleFile file = one.module();
        if (one.source().subs().containsKey(method)
                || one.ownMethodNames().contains(method)
                || !ModuleFile.isPackageName(method)) {
            throw new RefusedException(
                    file.path(), one.name() + " cannot override " + method + ", which it has itself");
        } else if (Set.of("BUILD", "DEMOLISH").contains(method)
                && one.linear().stream().anyMatch(above -> above.matches("(Moo|Moose|Mouse|Class::Tiny)::Object"))) {
            throw new RefusedException(
                    file.path(),
                    "each class's " + method
                            + " is called already, so a call of the parent's would run it twice; write the sub by hand");
        }
        Overriding stub = new Overriding(one, method);
        Optional<Range> around =
                stub.arounds().filter(range -> !method.equals("new")).reduce((first, second) -> second);
        SubPlace place = around.isPresent() ? SubPlace.after(file, around.get()) : SubPlace.in(one, stub.tokens);
        ModuleFile edited =
                file.withSource(Bytes.ofLatin1(place.insert(file.source(), stub.lines(around.isPresent(), place))));
        if (edited.named(one.name())
                .filter(after -> around.isPresent() || after.subs().containsKey(method))
                .isEmpty()) {
            throw new RefusedException(file.path(), "no place for the sub was found; add it by hand");
        }
        return edited;
    }

    /** Says whether it is declared by {@code class}, as under Object::Pad. */
    static boolean isFieldClass(PerlClass one) {
        return one.source().declarations().stream()
                .anyMatch(declaration -> declaration.style() == Declaration.Style.ATTRIBUTE);
    }

    private List<String> lines(boolean around, SubPlace place) {
        String self = parameters
                .invocant()
                .filter(own -> !own.equals("$orig"))
                .orElse(name.equals("new") ? "$class" : "$self");
        boolean method = !around
                && isFieldClass(one)
                && !self.equals("$class")
                && !parameters.named().contains("$self");
        self = method ? "$self" : self;
        boolean signature = (method || Pragmas.at(one, tokens, place.offset()).hasSignatures()) && !unpacks();
        List<String> arguments = new ArrayList<>(parameters.named());
        if (!parameters.complete()) {
            arguments.add(arguments.contains("@arguments") ? "@rest" : "@arguments");
        }
        String orig = arguments.contains("$orig") ? "$inherited" : "$orig";
        List<String> leading = method ? List.of() : around ? List.of(orig, self) : List.of(self);
        List<String> lines = new ArrayList<>();
        String head = around ? "around " + name + " => sub" : (method ? "method " : "sub ") + name;
        if (signature) {
            head += (Pattern.compile("(?m)^\\s*(?:sub|method) \\w+\\(")
                                    .matcher(sample)
                                    .find()
                            ? ""
                            : " ")
                    + list(leading, declared(arguments));
        }
        lines.addAll(
                !around
                                && Pattern.compile("\\A[^{\n]*\n\\s*\\{")
                                        .matcher(sample)
                                        .find()
                        ? List.of(head, "{")
                        : List.of(head + " {"));
        boolean shifts = !signature
                && (method
                        || (sample.contains("= shift;")
                                && !Pattern.compile("\\(\\s*\\$(?:self|class|orig)\\b[^)]*\\)\\s*=\\s*@_")
                                        .matcher(sample)
                                        .find()));
        if (shifts) {
            leading.forEach(variable -> lines.add(step + "my " + variable + " = shift;"));
            arguments = parameters.complete() ? arguments : List.of("@_");
            if (parameters.complete() && !arguments.isEmpty()) {
                lines.add(step + "my " + list(List.of(), arguments) + " = @_;");
            }
        } else if (!signature) {
            lines.add(step + "my " + list(leading, arguments) + " = @_;");
        }
        String callee = around ? orig : one.usesC3() ? "next::method" : "SUPER::" + name;
        lines.add(step + "return " + self + "->" + callee
                + (arguments.size() == 1 ? "(" + arguments.get(0) + ")" : list(List.of(), arguments)) + ";");
        lines.add(around ? "};" : "}");
        return lines;
    }

    /** A signature counts the arguments, so where the parent's sub does not, it must let callers give fewer and more. */
    private List<String> declared(List<String> arguments) {
        if (parameters.counted() || !parameters.complete()) {
            return arguments;
        }
        List<String> lenient = new ArrayList<>();
        arguments.forEach(argument -> lenient.add(argument.startsWith("$") ? argument + " = undef" : argument));
        if (arguments.stream().allMatch(argument -> argument.startsWith("$"))) {
            lenient.add("@");
        }
        return lenient;
    }

    /** Says whether the class takes its arguments from {@code @_}, even if it could have signatures. */
    private boolean unpacks() {
        return subs.stream().noneMatch(sub -> sub.signature().isPresent())
                && (!subs.isEmpty() || arounds().findAny().isPresent())
                && Pattern.compile("@_|\\bshift\\b").matcher(sample).find();
    }

    private String list(List<String> leading, List<String> rest) {
        String items = Stream.concat(leading.stream(), rest.stream()).collect(Collectors.joining(", "));
        return sample.contains("( $") && !items.isEmpty() ? "( " + items + " )" : "(" + items + ")";
    }

    /** Returns the class's own statements of the form {@code around name => sub ...}. */
    private Stream<Range> arounds() {
        List<Range> found = new ArrayList<>();
        int first =
                SubText.indexAt(tokens, one.source().heading().map(Range::end).orElse(0));
        for (int at = first; at < tokens.count() && !tokens.is(at, "}"); at = tokens.after(at)) {
            int end = at;
            while (tokens.is(at, "around")
                    && SubText.startsStatement(tokens, at)
                    && end < tokens.count()
                    && !tokens.is(end, ";")) {
                end = tokens.after(end);
            }
            if (end > at
                    && tokens.is(end, ";")
                    && tokens.is(tokens.after(at + 1), "=>")
                    && one.module().packageAt(tokens.start(at)).equals(one.source())) {
                found.add(new Range(tokens.start(at), tokens.end(end)));
            }
        }
        return found.stream().filter(range -> !SubPlace.opensHeredoc(one.module(), range));
    }

    private static Optional<String> stepIn(ModuleFile file, Range sub) {
        SourceText text = new SourceText(file.source());
        String outer = text.indentAt(sub.start());
        return INDENTED.matcher(text.of(sub))
                .results()
                .limit(1)
                .map(found -> found.group(1))
                .filter(inner -> inner.startsWith(outer) && !inner.equals(outer))
                .map(inner -> inner.substring(outer.length()))
                .findFirst();
    }
}
