package heirloom.model.scaffold;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.UnreadableModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A class to be written.
 *
 * @param shape empty for the parent's, or without one a hash
 * @param counted whether it keeps the number of its live instances
 */
public record NewClass(String name, List<String> fields, List<String> parents, Optional<Shape> shape, boolean counted) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*(::\\w+)*");
    private static final Set<String> RESERVED_CLASSES = Set.of(
            "main", "SUPER", "CORE", "UNIVERSAL", "strict", "warnings", "parent", "Carp", "Alias", "Class::Struct");

    /** Perl or the class's own code gives these a meaning. */
    private static final Set<String> RESERVED_FIELDS = Set.of(
            "new",
            "can",
            "isa",
            "import",
            "unimport",
            "DOES",
            "VERSION",
            "AUTOLOAD",
            "DESTROY",
            "CLONE",
            "BEGIN",
            "END",
            "INIT",
            "CHECK",
            "UNITCHECK",
            "ARGV",
            "ENV",
            "INC",
            "SIG",
            "STDIN",
            "STDOUT",
            "STDERR",
            "_",
            "ref",
            "bless",
            "shift",
            "struct",
            "instance_count",
            ShapeTemplates.SLOTS,
            ShapeTemplates.FIELD,
            ShapeTemplates.PERMITS);

    /** Returns its file in a library's folder, if its name is one that a class can have. */
    public Path fileIn(Path folder) throws RefusedException {
        requireName(name, folder);
        if (RESERVED_CLASSES.contains(name)) {
            throw new RefusedException(folder, "Perl itself uses the name " + name);
        }
        return folder.resolve(ModuleFile.fileNameOf(name));
    }

    /** Returns the class's file, with its parents looked for beside it and in the library. */
    public ModuleFile write(Path folder, Library library) throws RefusedException {
        Path file = fileIn(folder);
        for (String parent : parents) {
            requireName(parent, file);
        }
        if (parents.contains(name) || Set.copyOf(parents).size() < parents.size()) {
            throw new RefusedException(file, "each parent must be another class, and be named once");
        }
        ModuleFile empty = ModuleFile.parse(
                file, Bytes.ofUtf8("package " + name + "; use parent qw(" + String.join(" ", parents) + ");"));
        Hierarchy hierarchy = Hierarchy.of(List.of(empty), library, Map.of());
        List<PerlClass> found = new ArrayList<>();
        for (String parent : parents) {
            Optional<Problem> refusal = hierarchy.unreadable(parent);
            if (refusal.isPresent()) {
                throw new RefusedException(file, "parent " + UnreadableModule.describe(parent, refusal.get()));
            }
            found.add(hierarchy
                    .find(parent)
                    .filter(one -> one.module().isNamedFor(parent))
                    .orElseThrow(() ->
                            new RefusedException(file, "parent " + parent + " was not found in a file of its own")));
        }
        return ModuleFile.parse(file, Bytes.ofUtf8(source(found, file)));
    }

    /** Says if a class that was written needs a module which is not installed, or cannot be read. */
    public static Optional<String> caveat(ModuleFile written, Library library) {
        try {
            return written.loaded().contains("Alias")
                            && library.find("Alias", written).isEmpty()
                    ? Optional.of("the Alias module is not installed, and Perl will need it (Debian: libalias-perl)")
                    : Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(
                    "Perl will need the Alias module, but " + UnreadableModule.describe("Alias", e.problem()));
        }
    }

    private String source(List<PerlClass> found, Path file) throws RefusedException {
        boolean empty = !found.isEmpty() && fields.isEmpty() && !counted;
        Optional<Shape> inherited = Optional.empty();
        for (PerlClass parent : fields.isEmpty() ? List.<PerlClass>of() : found) {
            inherited = inherited.isPresent() ? inherited : ParentShape.of(parent, file);
        }
        boolean derived =
                found.stream().anyMatch(parent -> !parent.definitions("new").isEmpty());
        ShapeTemplates layout =
                new ShapeTemplates(derived && fields.isEmpty() ? Shape.HASH : chosen(inherited, file), fields, derived);
        checkFields(layout, found, file);
        List<String> parts = new ArrayList<>(
                List.of("package " + name + ";\n", "use strict;\nuse warnings;\n" + uses(layout, empty)));
        parts.add("our $VERSION = '0.01';\n");
        if (!empty) {
            parts.add(layout.declarations() + (counted ? "my $instance_count = 0;\n" : ""));
            parts.addAll(layout.shape() == Shape.STRUCT ? struct(layout) : List.of(constructor(layout)));
            parts.addAll(layout.shape() == Shape.STRUCT ? List.of() : layout.subs());
            parts.addAll(destructor(layout, found));
        }
        parts.addAll(List.of("1;\n", "__END__\n", pod(layout, empty)));
        parts.removeIf(String::isEmpty);
        return String.join("\n", parts);
    }

    private Shape chosen(Optional<Shape> inherited, Path file) throws RefusedException {
        Shape wanted = shape.or(() -> inherited).orElse(Shape.HASH);
        if (wanted == Shape.STRUCT && !parents.isEmpty()) {
            if (inherited.filter(Shape::isHash).isPresent()) {
                return Shape.HASH;
            }
            throw new RefusedException(file, "Class::Struct does not let a struct have parents; choose another shape");
        }
        boolean fits = inherited
                .map(above -> above == wanted || (above.isHash() && (wanted == Shape.HASH || wanted == Shape.ALIAS)))
                .orElse(true);
        if (!fits) {
            throw new RefusedException(
                    file,
                    "its parent's instances have the shape `"
                            + inherited.orElseThrow().word() + "`, so it cannot have the shape `" + wanted.word()
                            + "`");
        }
        return wanted;
    }

    private void checkFields(ShapeTemplates layout, List<PerlClass> found, Path file) throws RefusedException {
        Set<String> seen = new HashSet<>();
        for (String field : fields) {
            String key = layout.shape() == Shape.ALIAS ? ShapeTemplates.upper(field) : field;
            if (!field.matches("[A-Za-z_]\\w*")) {
                throw new RefusedException(file, "`" + field + "` cannot name a field; use letters, digits and _");
            } else if (RESERVED_FIELDS.contains(field) || RESERVED_FIELDS.contains(key) || key.equals("ISA")) {
                throw new RefusedException(
                        file, "`" + field + "` cannot name a field, as Perl or the class needs that name");
            } else if (!seen.add(key)
                    || found.stream()
                            .anyMatch(parent -> !parent.definitions(field).isEmpty())) {
                throw new RefusedException(file, "there is already a field or an inherited method `" + field + "`");
            }
        }
    }

    private String uses(ShapeTemplates layout, boolean empty) {
        String inherits = parents.isEmpty() ? "" : "use parent qw(" + String.join(" ", parents) + ");\n";
        return inherits
                + switch (empty ? Shape.HASH : layout.shape()) {
                    case STRUCT ->
                        "use Class::Struct qw(struct);\n"
                                + (counted ? "use parent -norequire, '" + name + "::_Fields';\n" : "");
                    case AUTOLOAD -> layout.derived() ? "" : "use Carp ();\n";
                    case ALIAS -> "use Alias ();\n";
                    default -> "";
                };
    }

    /** Class::Struct writes {@code new} itself, so a class that counts inherits from a struct and adds to that. */
    private List<String> struct(ShapeTemplates layout) {
        String call = "struct( '" + name + (counted ? "::_Fields" : "") + "', { "
                + layout.each(field -> field + " => '$'", ", ") + " } );\n";
        return counted ? List.of(call, constructor(new ShapeTemplates(Shape.HASH, List.of(), true))) : List.of(call);
    }

    private String constructor(ShapeTemplates layout) {
        String start = layout.derived()
                ? "    my ( $invocant, @arguments ) = @_;\n    my $class = ref $invocant || $invocant;\n    my $self  = $class->SUPER::new(@arguments);\n"
                        + (layout.fields().isEmpty() ? "" : "    my %given = @arguments % 2 ? () : @arguments;\n")
                : "    my ( $invocant, %given ) = @_;\n    my $class = ref $invocant || $invocant;\n"
                        + layout.creation();
        return "sub new {\n" + start + layout.initialisation() + (counted ? "    $instance_count++;\n" : "")
                + "    return $self;\n}\n";
    }

    private List<String> destructor(ShapeTemplates layout, List<PerlClass> found) {
        if (!counted) {
            return layout.shape() == Shape.AUTOLOAD && !layout.derived()
                    ? List.of("# Or AUTOLOAD would be asked for it.\nsub DESTROY { return }\n")
                    : List.of();
        }
        boolean above =
                found.stream().anyMatch(parent -> !parent.definitions("DESTROY").isEmpty());
        return List.of(
                "sub instance_count { return $instance_count }\n",
                "sub DESTROY {\n" + (above ? "    my ($self) = @_;\n" : "") + "    $instance_count--;\n    return"
                        + (above ? " $self->SUPER::DESTROY" : "") + ";\n}\n");
    }

    private String pod(ShapeTemplates layout, boolean empty) {
        String given = layout.each(field -> field + " => $" + field, ", ");
        String text = "=head1 NAME\n\n" + name + " - "
                + (parents.isEmpty() ? "a new class" : "a kind of " + String.join(" and ", parents))
                + "\n\n=head1 SYNOPSIS\n\n    my $object = " + name + "->new"
                + (given.isEmpty() ? "" : "( " + given + " )") + ";\n\n";
        if (!empty) {
            text += "=head1 METHODS\n\n=head2 new\n\nMakes an instance. Each field can be given by name.\n\n"
                    + layout.each(
                            field -> "=head2 " + field + "\n\nReturns the " + field
                                    + ", after setting it if a value is given.\n\n",
                            "")
                    + (counted
                            ? "=head2 instance_count\n\nReturns how many instances are alive, those of subclasses included.\n\n"
                            : "");
        }
        return text + "=cut\n";
    }

    private static void requireName(String name, Path place) throws RefusedException {
        if (!NAME.matcher(name).matches()) {
            throw new RefusedException(
                    place, "`" + name + "` cannot name a class; write it like Animal or Zoo::Keeper");
        }
    }
}
