package heirloom.model.scaffold;

import heirloom.model.RefusedException;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.UnreadableModule;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads from a parent's constructor what a subclass's fields must fit into. */
final class ParentShape {
    private static final Pattern BLESSED = Pattern.compile("\\bbless\\b[\\s(]*(\\\\?[$@%]\\w+|sub\\b|[{\\[])");

    private ParentShape() {}

    /** Returns nothing if the parent has no constructor, and refuses with the reason if no field can be added. */
    static Optional<Shape> of(PerlClass parent, Path file) throws RefusedException {
        List<Method> constructors = parent.definitions("new");
        String reason = parent.linear().stream()
                .flatMap(name -> parent
                        .hierarchy()
                        .unreadable(name)
                        .map(refusal -> "its ancestor " + UnreadableModule.describe(name, refusal))
                        .stream())
                .findFirst()
                .orElse("its constructor does not show what an instance is made of");
        if (constructors.isEmpty() && parent.lineage().size() == parent.linear().size()) {
            return Optional.empty();
        }
        for (Method constructor : constructors) {
            String text = constructor.text().latin1();
            Range range = constructor.sub().range();
            String generator = constructor.sub().generator();
            char kind = generator.equals("Class::Struct")
                    ? (text.contains("{") ? '{' : '[')
                    : isFrameworks(constructor) ? '{' : blessedIn(text);
            if (constructor.home().source().remarks(Remark.Kind.ONE_ARGUMENT_BLESS).stream()
                    .anyMatch(bless -> range.contains(bless.range().start()))) {
                reason = "its constructor blesses with one argument, and so never makes a subclass";
            } else if (generator.equals("class")) {
                reason = "only another `class` can add fields to it";
            } else if (kind == '{') {
                boolean alias = constructor.home().module().loaded().contains("Alias");
                return Optional.of(
                        has(parent, ShapeTemplates.PERMITS) ? Shape.AUTOLOAD : alias ? Shape.ALIAS : Shape.HASH);
            } else if (kind == '[' && has(parent, ShapeTemplates.SLOTS)) {
                return Optional.of(Shape.ARRAY);
            } else if (kind == 's' && has(parent, ShapeTemplates.FIELD)) {
                return Optional.of(Shape.CLOSURE);
            } else if (kind == ' ') {
                continue;
            } else {
                reason = kind == '['
                        ? "its instances are arrays, and it does not say which slots are free"
                        : kind == 's'
                                ? "its instances are closures, which only it can put fields in"
                                : "its instances are scalars, with no room for more";
            }
            break;
        }
        throw new RefusedException(file, "a subclass of " + parent.name() + " cannot have fields: " + reason);
    }

    private static boolean isFrameworks(Method constructor) {
        return Set.of("Moose::Object", "Moo::Object", "Mouse::Object", "Mojo::Base", "Class::Tiny::Object")
                .contains(constructor.home().name());
    }

    /** Returns the first character of what is blessed, {@code $} for a scalar, or a space if it cannot be told. */
    private static char blessedIn(String code) {
        Matcher blessed = BLESSED.matcher(code);
        if (!blessed.find()) {
            return ' ';
        }
        String what = blessed.group(1);
        if (what.startsWith("\\")) {
            return "{[$".charAt("%@$".indexOf(what.charAt(1)));
        } else if (!what.startsWith("$")) {
            return what.charAt(0);
        }
        Matcher made = Pattern.compile(Pattern.quote(what) + "\\s*=\\s*(sub\\b|[{\\[])")
                .matcher(code);
        return made.find() ? made.group(1).charAt(0) : code.contains(what + "->{") ? '{' : ' ';
    }

    private static boolean has(PerlClass parent, String method) {
        return !parent.definitions(method).isEmpty();
    }
}
